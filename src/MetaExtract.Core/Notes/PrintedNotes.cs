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

    /// <summary>From one line of a note to the next, in heights of a line.</summary>
    private const double WidestSpacing = 2;

    /// <summary>In points. One type may be measured a little differently from line to line.</summary>
    private const double SizeTolerance = 0.25;

    private readonly List<MarkedLine> lines;

    /// <summary>The numbers that are raised in the text of each page.</summary>
    private readonly HashSet<(int Page, int? Number)> marks;

    public PrintedNotes(List<MarkedLine> lines)
    {
        this.lines = lines;
        var commonSizes = lines
            .CountBy(line => line.FontSize)
            .Where(size => LinesPerTextLine * size.Value > lines.Count);
        TextSize = commonSizes.Select(size => size.Key).DefaultIfEmpty().Max();
        var looseMarks = Enumerable.Range(0, lines.Count).Where(IsLooseMark).Select(i => lines[i]);
        marks =
        [
            .. lines.Where(line => line.Superscripts.Count > 0).SelectMany(MarksIn),
            .. looseMarks.Select(line => (line.Page, NumberOf(line))),
        ];
        Find();
    }

    public double TextSize { get; }

    /// <summary>The lines of each note. A numbered list in small type is among them too.</summary>
    public List<List<MarkedLine>> All { get; } = [];

    /// <summary>Whether the number of a note is raised in the text of its page.</summary>
    public bool IsMarked(Line note) => marks.Contains((note.Page, NumberOf(note)));

    public static int? NumberOf(Line note) => ListLabel.Of(note.Text)?.Number;

    private static IEnumerable<(int Page, int? Number)> MarksIn(Line line) =>
        line
            .Superscripts.Where(raised => raised.Start.Value > 0)
            .Select(raised => (line.Page, ListLabel.Of(line.Text.AsSpan(raised))?.Number));

    /// <summary>A mark may be read as a line of its own. A note's number would have small text beside it.</summary>
    private bool IsLooseMark(int at)
    {
        var line = lines[at];
        if (!IsSmall(line) || line.Text.AsSpan().ContainsAnyExceptInRange('0', '9'))
        {
            return false;
        }

        var next = lines.ElementAtOrDefault(at + 1);
        var leadsText = next is not null && IsSmall(next) && next.Text.Any(char.IsLetter) && IsJustUnder(line, next);
        return !leadsText;
    }

    private void Find()
    {
        // Whether the line before belongs to the last note.
        var isOpen = false;
        foreach (var (i, line) in lines.Index())
        {
            if (IsLooseMark(i))
            {
                isOpen = false;
            }
            else if (StartsNote(line, isOpen))
            {
                All.Add([line]);
                isOpen = true;
            }
            else
            {
                isOpen = (isOpen && ContinuesNote(line, All[^1])) || ResumesLastNote(i);
                if (isOpen)
                {
                    All[^1].Add(line);
                }
            }
        }
    }

    /// <param name="isUnderNote">The line before belongs to a note.</param>
    private bool StartsNote(Line line, bool isUnderNote)
    {
        if (!line.IsTypeset || ListLabel.Of(line.Text) is not { Number: <= ListLabel.HighestNote } label)
        {
            return false;
        }

        if (!IsSmall(line))
        {
            return line.Top > HighestNote && StartsNoteInTextType(line, label);
        }

        var opensNotes = line.StartsRaised || (line.StartsBlock && !isUnderNote);
        var countsOn = HasNextNumber(line) && (isUnderNote || HasSizeOfLastNote(line));
        return countsOn || (line.Top > HighestNote && opensNotes);
    }

    /// <summary>The number after that of the last note, in the same style.</summary>
    private bool HasNextNumber(Line line) =>
        All is [.., [var last, ..]] && ListLabel.Of(line.Text)?.Follows(ListLabel.Of(last.Text)!.Value) == true;

    /// <summary>A line in small capitals measures less than the rest of its note, so any of its lines counts.</summary>
    private bool HasSizeOfLastNote(Line line) =>
        All is [.., var last] && last.Exists(other => Math.Abs(line.FontSize - other.FontSize) < SizeTolerance);

    /// <summary>In the type of the text, only the mark on the same page tells a note from a numbered heading.</summary>
    private bool StartsNoteInTextType(Line line, ListLabel label) =>
        (line.StartsRaised || line.Top > HighestPlainNote)
        && label.Style == LabelStyle.Bare
        && !line.Bold
        && line.FontSize <= TextSize
        && IsMarked(line);

    private bool ContinuesNote(Line line, List<MarkedLine> note) =>
        line.StartsBlock
            ? IsSmall(line) && IsJustUnder(note[^1], line)
            : line.Page == note[^1].Page && (IsSmall(line) || line.FontSize == note[0].FontSize);

    /// <summary>Also true of a line that stands beside it.</summary>
    private static bool IsJustUnder(Line above, Line line)
    {
        var spacing = PageGeometry.Drop(above, line) / Math.Max(above.FontSize, line.FontSize);
        return line.Page == above.Page && spacing is > -1 and < WidestSpacing;
    }

    /// <summary>
    /// A long note goes on under the text of the next page. There its lines have no number, and lead straight to the
    /// next note. If none follows on that page, the note must have broken off in the middle of a sentence.
    /// </summary>
    private bool ResumesLastNote(int at)
    {
        var line = lines[at];
        if (All is not [.., [.., var last]] || line.Page != last.Page + 1 || !IsSmall(line) || !HasSizeOfLastNote(line))
        {
            return false;
        }

        var end = at + 1;
        while (end < lines.Count && lines[end].Page == line.Page && IsSmall(lines[end]))
        {
            if (HasNextNumber(lines[end]))
            {
                return !lines[end].StartsBlock || BreaksOff(last);
            }

            end++;
        }

        var endsPage = end == lines.Count || lines[end].Page != line.Page;
        return endsPage && line.Top > HighestNote && BreaksOff(last);
    }

    private static bool BreaksOff(Line line) => line.Text.TrimEnd() is not [.., '.' or '?' or '!'];

    private bool IsSmall(Line line) => line.IsTypeset && line.FontSize < SmallType * TextSize;
}
