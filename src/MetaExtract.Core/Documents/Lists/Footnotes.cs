using System.Text.RegularExpressions;
using MetaExtract.Dictionaries;

namespace MetaExtract.Documents.Lists;

/// <summary>Tells the notes that cite a work from those that only comment.</summary>
internal static partial class Footnotes
{
    /// <summary>The lines of each footnote of a PDF: numbered, low on the page, and smaller than the text or else marked in it.</summary>
    public static List<List<Line>> Printed(List<Line> lines)
    {
        var (textSize, marks) = (TextSize(lines), Marks(lines));
        List<List<Line>> notes = [];
        var isOpen = false;
        foreach (var line in lines)
        {
            var isRaised = line.Superscripts is [{ Start.Value: 0 }, ..];
            var isSmall = line.IsTypeset && line.FontSize < 0.95 * textSize;
            if (line is { IsTypeset: true, Top: > 0.3 } && ListLabel.Of(line.Text) is { Number: < 1000 } label && (isSmall
                ? isRaised || (isOpen ? label.Number == ListLabel.Of(notes[^1][0].Text)?.Number + 1 : line.StartsBlock)
                : (isRaised || line.Top > 0.6) && label.Style == ' ' && !line.Bold && line.FontSize <= textSize && IsMarked(line, marks)))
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

    /// <summary>The notes in small type whose numbers are raised in the text of their own page, which those of a list seldom are.</summary>
    public static List<List<Line>> Marked(List<List<Line>> notes, List<Line> lines)
    {
        var (textSize, marks) = (TextSize(lines), Marks(lines));
        return notes.FindAll(note => note[0].FontSize < textSize && IsMarked(note[0], marks));
    }

    /// <summary>Whether numbered notes stand under the text of page after page, which a list in small type at the end does not.</summary>
    public static bool RunThrough(List<List<Line>> notes, List<Line> lines)
    {
        var pages = notes.DistinctBy(note => note[0].Page).Select(note => note[0]).ToList();
        var largest = lines.Where(line => line.Text.Length > 30).GroupBy(line => line.Page)
            .ToDictionary(page => page.Key, page => page.Max(line => line.FontSize));
        var marked = Marked(notes, lines);
        return pages.Count(first => first.Top > 0.5 && largest.GetValueOrDefault(first.Page) > first.FontSize) >= Math.Max(3, largest.Count / 2)
            || (marked.Count >= 0.8 * notes.Count && marked.DistinctBy(note => note[0].Page).Count() > 1);
    }

    /// <summary>Whether each is marked on its page and one starts with "see" or the like: so even a few in the text's size are no list.</summary>
    public static bool AreRemarks(List<List<Line>> notes, List<Line> lines)
    {
        var marks = Marks(lines);
        return notes.TrueForAll(note => IsMarked(note[0], marks))
            && notes.Exists(note => Signal().Match(note[0].Text) is { Success: true } signal && signal.Index == ListLabel.Of(note[0].Text)?.End);
    }

    /// <summary>The citations in the notes. "Miller 1998, 12" only points into a list, and so does an "ibid." after it.</summary>
    public static IEnumerable<(Line First, string Text)> Citations(IEnumerable<(Line First, string Text)> notes, Lexicon lexicon)
    {
        var isPointer = false;
        foreach (var (first, note) in notes)
        {
            var citation = Citation(note, lexicon);
            var text = Signal().Replace(citation ?? note[(ListLabel.Of(note)?.End ?? 0)..], "", 1);
            isPointer = NameAndYear().IsMatch(text) || (isPointer && (citation is null || Ibidem.StartsWithIbid(text)));
            if (citation is not null && !isPointer)
            {
                yield return (first, citation);
            }
        }
    }

    /// <summary>The citation in a note, without its number or the words that lead up to it; null if there is none.</summary>
    public static string? Citation(string note, Lexicon lexicon)
    {
        var text = note.Trim();
        text = ListLabel.Of(text) is { Number: < 1000, End: var end } ? text[end..] : text;
        var opening = text[..Math.Min(text.Length, 400)];
        var starts = Signal().Matches(opening).Select(signal => signal.Index + signal.Length);
        return (Signal().Match(opening).Index == 0 ? starts.Append(0) : starts.Prepend(0)).Select(start => text[start..])
            .FirstOrDefault(rest => IsCitation(rest, lexicon));
    }

    private static double TextSize(List<Line> lines) =>
        lines.CountBy(line => line.FontSize).Where(pair => 5 * pair.Value > lines.Count).Select(pair => pair.Key).DefaultIfEmpty().Max();

    private static HashSet<(int Page, int? Number)> Marks(List<Line> lines) =>
        [.. lines.SelectMany(line => line.Superscripts.Where(raised => raised.Start.Value > 0)
            .Select(raised => (line.Page, ListLabel.Of(line.Text.AsSpan(raised))?.Number)))];

    private static bool IsMarked(Line note, HashSet<(int Page, int? Number)> marks) => marks.Contains((note.Page, ListLabel.Of(note.Text)?.Number));

    /// <summary>A citation starts with a name, has a year or a link, and has few words in lower case before its first comma or full stop.</summary>
    private static bool IsCitation(string text, Lexicon lexicon)
    {
        if (text.Length > 0 && (Ibidem.PointsBack(text) || Text.Links.StartsAt(text)))
        {
            return true;
        }

        var traits = new LineTraits(text, lexicon);
        var outline = traits.Outline(400);
        var name = outline[..(outline.IndexOfAny([',', '.', ':', '(']) is >= 0 and var stop ? stop : outline.Length)];
        var hasPlace = (traits.Signs & ~(Signs.Year | Signs.Label)) != 0
            || outline.Count(',') + outline.Count('.') + outline.Count(':') + outline.Count('(') >= 4;
        return name is ['W' or 'I' or 'U' or 'C' or 'Z' or '"', ..] && name.Count('w') <= 2 && 2 * name.Count('w') < name.Length + 1 && !name.Contains('Y')
            && (traits.Signs & (Signs.Year | Signs.Link)) != 0 && hasPlace;
    }

    /// <summary>Only names and a year, perhaps with pages, of one work or several.</summary>
    [GeneratedRegex(@"^(?:[\p{L}/&’'-]{1,60} ){1,4}(?:al\.,? )?\(?\d{4}[a-z]?\)?(?:[,:] ?(?:(?:pp?|S)\. ?)?\d{1,4}(?:[-–]\d{1,4})?(?: ?ff?\.)?)?\)?"
        + @"(?:\.?$|; (?:[^\d]{1,40}\d{4}[^;]{0,16}(?:; |$))+$)")]
    private static partial Regex NameAndYear();

    /// <summary>"See also, e.g.,", "cf.", "quoted in" and their like in German, French, Spanish, Italian and Russian.</summary>
    [GeneratedRegex(@"(?i)\b(?:see|cf\.|cfr\.|compare|(?:quoted|cited) in|vgl\.|siehe|dazu|hierzu|zit(?:\.|iert) nach|voir|véase|ver|vedi|см\.:?)"
        + @"(?:,? (?:also|generally|especially|esp\.|for (?:example|instance)|e\.g\.|aussi|también"
        + @"|auch|etwa|dazu|hierzu|nur|bereits|ferner|ausführlich|grundlegend|insbesondere|insb\.|z\. ?B\.)){0,3}[,:]? +")]
    private static partial Regex Signal();
}
