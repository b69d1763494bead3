using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Notes;

/// <summary>Finds the footnotes of a PDF: numbered, low on the page, and smaller than the text or else marked in it.</summary>
internal sealed class PrintedNotes
{
    private readonly List<Line> lines;
    private readonly double textSize;

    /// <summary>The numbers that are raised in the text of each page.</summary>
    private readonly HashSet<(int Page, int? Number)> marks;

    public PrintedNotes(List<Line> lines)
    {
        this.lines = lines;
        textSize = lines
            .CountBy(line => line.FontSize)
            .Where(pair => 5 * pair.Value > lines.Count)
            .Select(pair => pair.Key)
            .DefaultIfEmpty()
            .Max();
        marks =
        [
            .. lines.SelectMany(line =>
                line.Superscripts.Where(raised => raised.Start.Value > 0)
                    .Select(raised => (line.Page, ListLabel.Of(line.Text.AsSpan(raised))?.Number))
            ),
        ];
        All = Find();
        Marked = All.FindAll(note => note[0].FontSize < textSize && IsMarked(note[0]));
    }

    /// <summary>The lines of each note.</summary>
    public List<List<Line>> All { get; }

    /// <summary>The notes in small type whose numbers are raised in the text of their own page, which those of a list seldom are.</summary>
    public List<List<Line>> Marked { get; }

    /// <summary>Whether numbered notes stand under the text of page after page, which a list in small type at the end does not.</summary>
    public bool RunThrough()
    {
        var pages = All.DistinctBy(note => note[0].Page).Select(note => note[0]).ToList();
        var largest = lines
            .Where(line => line.Text.Length > 30)
            .GroupBy(line => line.Page)
            .ToDictionary(page => page.Key, page => page.Max(line => line.FontSize));
        return pages.Count(first => first.Top > 0.5 && largest.GetValueOrDefault(first.Page) > first.FontSize)
                >= Math.Max(3, largest.Count / 2)
            || (Marked.Count >= 0.8 * All.Count && Marked.DistinctBy(note => note[0].Page).Count() > 1);
    }

    /// <summary>Whether each is marked on its page and one starts with "see" or the like: so even a few in the text's size are no list.</summary>
    public bool AreRemarks() =>
        All.TrueForAll(note => IsMarked(note[0])) && All.Exists(note => NoteSignals.FollowsNumber(note[0].Text));

    private List<List<Line>> Find()
    {
        List<List<Line>> notes = [];
        var isOpen = false;
        foreach (var line in lines)
        {
            var isRaised = line.Superscripts is [{ Start.Value: 0 }, ..];
            var isSmall = line.IsTypeset && line.FontSize < 0.95 * textSize;
            if (
                line is { IsTypeset: true, Top: > 0.3 }
                && ListLabel.Of(line.Text) is { Number: < 1000 } label
                && (
                    isSmall
                        ? isRaised
                            || (isOpen ? label.Number == ListLabel.Of(notes[^1][0].Text)?.Number + 1 : line.StartsBlock)
                        : (isRaised || line.Top > 0.6)
                            && label.Style == ' '
                            && !line.Bold
                            && line.FontSize <= textSize
                            && IsMarked(line)
                )
            )
            {
                notes.Add([line]);
                isOpen = true;
            }
            else if (isOpen = isOpen && !line.StartsBlock && (isSmall || line.FontSize == notes[^1][0].FontSize))
            {
                notes[^1].Add(line);
            }
        }

        return notes;
    }

    private bool IsMarked(Line note) => marks.Contains((note.Page, ListLabel.Of(note.Text)?.Number));
}
