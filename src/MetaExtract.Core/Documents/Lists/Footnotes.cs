using System.Text.RegularExpressions;
using MetaExtract.Dictionaries;

namespace MetaExtract.Documents.Lists;

/// <summary>Tells the notes that cite a work from those that only comment.</summary>
internal static partial class Footnotes
{
    /// <summary>The lines of each footnote of a PDF: numbered, low on the page, and smaller than the text.</summary>
    public static List<List<Line>> Printed(List<Line> lines)
    {
        var textSize = lines.CountBy(line => line.FontSize).Where(pair => 5 * pair.Value > lines.Count).Select(pair => pair.Key).DefaultIfEmpty().Max();
        List<List<Line>> notes = [];
        var isOpen = false;
        foreach (var line in lines)
        {
            var isSmall = line.IsTypeset && line.Top > 0.3 && line.FontSize < 0.95 * textSize;
            if (isSmall && ListLabel.Of(line.Text) is { Number: < 1000 } label && (line.Superscripts is [{ Start.Value: 0 }, ..]
                || (isOpen ? label.Number == ListLabel.Of(notes[^1][0].Text)?.Number + 1 : line.StartsBlock)))
            {
                notes.Add([line]);
                isOpen = true;
            }
            else if (isOpen &= isSmall && !line.StartsBlock)
            {
                notes[^1].Add(line);
            }
        }

        return notes;
    }

    /// <summary>Whether numbered notes stand under the text of page after page, which a list in small type at the end does not.</summary>
    public static bool RunThrough(List<List<Line>> notes, List<Line> lines)
    {
        var pages = notes.DistinctBy(note => note[0].Page).Select(note => note[0]).ToList();
        var largest = lines.Where(line => line.Text.Length > 30).GroupBy(line => line.Page)
            .ToDictionary(page => page.Key, page => page.Max(line => line.FontSize));
        return pages.Count(first => first.Top > 0.5 && largest.GetValueOrDefault(first.Page) > first.FontSize) >= Math.Max(3, largest.Count / 2);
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

    /// <summary>"See also, e.g.,", "cf.", "quoted in" and their like in German, French, Spanish, Italian and Russian.</summary>
    [GeneratedRegex(@"(?i)\b(?:see|cf\.|cfr\.|compare|(?:quoted|cited) in|vgl\.|siehe|voir|véase|ver|vedi|см\.:?)"
        + @"(?:,? (?:also|generally|especially|esp\.|for (?:example|instance)|e\.g\.|auch|etwa|dazu|aussi|también)){0,3}[,:]? +")]
    private static partial Regex Signal();
}
