using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Notes;

/// <summary>
/// Finds the footnotes of a PDF: numbered, low on the page, and smaller than the text or marked in it.
/// </summary>
internal sealed class PrintedNotes
{
    /// <summary>The size of the text is the largest that more than one line in five has.</summary>
    private const int LinesPerTextLine = 5;

    /// <summary>Small type is less than this share of the text's size.</summary>
    private const double SmallType = 0.95;

    /// <summary>
    /// How far down the page a note starts: any note, and one that has neither small type nor a raised number.
    /// </summary>
    private const double HighestNote = 0.3;
    private const double HighestPlainNote = 0.6;

    /// <summary>Notes stand under the text if they start in the lower half, and a long line has larger type.</summary>
    private const double MiddleOfPage = 0.5;
    private const int ShortestLineOfText = 31;
    private const int FewestPagesWithNotes = 3;

    private const double ShareMarked = 0.8;

    private readonly List<MarkedLine> lines;
    private readonly double textSize;

    /// <summary>The numbers that are raised in the text of each page.</summary>
    private readonly HashSet<(int Page, int? Number)> marks;

    public PrintedNotes(List<MarkedLine> lines)
    {
        this.lines = lines;
        var commonSizes = lines
            .CountBy(line => line.FontSize)
            .Where(size => LinesPerTextLine * size.Value > lines.Count);
        textSize = commonSizes.Select(size => size.Key).DefaultIfEmpty().Max();
        marks = [.. lines.SelectMany(MarksIn)];
        All = Find();
        Marked = All.FindAll(note => note[0].FontSize < textSize && IsMarked(note[0]));
    }

    /// <summary>The lines of each note. A numbered list in small type is among them too.</summary>
    public List<List<MarkedLine>> All { get; }

    /// <summary>The notes in small type whose numbers are raised on their own page, as a list's seldom are.</summary>
    public List<List<MarkedLine>> Marked { get; }

    /// <summary>Whether the notes come page after page, as a list in small type at the end does not.</summary>
    public bool RunThroughPaper() => StandUnderTextOfHalfThePages() || AreMarkedOnSeveralPages();

    /// <summary>Each is marked on its page and one starts with "see": even a few such notes are no list.</summary>
    public bool AreRemarks() =>
        All.TrueForAll(note => IsMarked(note[0])) && All.Exists(note => NoteSignals.FollowsNumber(note[0].Text));

    private static IEnumerable<(int Page, int? Number)> MarksIn(Line line) =>
        line
            .Superscripts.Where(raised => raised.Start.Value > 0)
            .Select(raised => (line.Page, ListLabel.Of(line.Text.AsSpan(raised))?.Number));

    private bool StandUnderTextOfHalfThePages()
    {
        var largestType = lines
            .Where(line => line.Text.Length >= ShortestLineOfText)
            .GroupBy(line => line.Page)
            .ToDictionary(page => page.Key, page => page.Max(line => line.FontSize));
        var firstOfEachPage = All.Select(note => note[0]).DistinctBy(line => line.Page);
        return firstOfEachPage.Count(IsUnderText) >= Math.Max(FewestPagesWithNotes, largestType.Count / 2);

        bool IsUnderText(Line note) =>
            note.Top > MiddleOfPage && largestType.GetValueOrDefault(note.Page) > note.FontSize;
    }

    private bool AreMarkedOnSeveralPages() =>
        Marked.Count >= ShareMarked * All.Count && Marked.DistinctBy(note => note[0].Page).Count() > 1;

    private List<List<MarkedLine>> Find()
    {
        List<List<MarkedLine>> notes = [];
        List<MarkedLine>? open = null;
        foreach (var line in lines)
        {
            if (StartsNote(line, open?[0]))
            {
                open = [line];
                notes.Add(open);
            }
            else if (open is not null && ContinuesNote(line, open[0]))
            {
                open.Add(line);
            }
            else
            {
                open = null;
            }
        }

        return notes;
    }

    /// <param name="noteAbove">The first line of the note that ends just above, if one does.</param>
    private bool StartsNote(Line line, Line? noteAbove)
    {
        var isLowOnPage = line is { IsTypeset: true, Top: > HighestNote };
        if (!isLowOnPage || ListLabel.Of(line.Text) is not { Number: <= ListLabel.HighestNote } label)
        {
            return false;
        }

        return IsSmall(line) ? StartsSmallNote(line, label, noteAbove) : StartsNoteInTextType(line, label);
    }

    /// <summary>Its number is raised, or is the next after the note above, or opens the block of notes.</summary>
    private static bool StartsSmallNote(Line line, ListLabel label, Line? noteAbove) =>
        line.StartsRaised
        || (noteAbove is null ? line.StartsBlock : label.Number == ListLabel.Of(noteAbove.Text)?.Number + 1);

    /// <summary>In the type of the text, only the mark on the same page tells a note from a numbered heading.</summary>
    private bool StartsNoteInTextType(Line line, ListLabel label) =>
        (line.StartsRaised || line.Top > HighestPlainNote)
        && label.Style == LabelStyle.Bare
        && !line.Bold
        && line.FontSize <= textSize
        && IsMarked(line);

    private bool ContinuesNote(Line line, Line first) =>
        !line.StartsBlock && (IsSmall(line) || line.FontSize == first.FontSize);

    private bool IsSmall(Line line) => line.IsTypeset && line.FontSize < SmallType * textSize;

    private bool IsMarked(Line note) => marks.Contains((note.Page, ListLabel.Of(note.Text)?.Number));
}
