using System.Text.RegularExpressions;
using MetaExtract.Dictionaries;
using MetaExtract.Readers;

namespace MetaExtract.Lists;

/// <summary>Tells the notes that cite a work from those that only comment.</summary>
internal static partial class Footnotes
{
    /// <summary>Whether "see" or the like follows the note's number.</summary>
    public static bool OpensWithSignal(string note) =>
        Signal().Match(note) is { Success: true } signal && signal.Index == ListLabel.Of(note)?.End;

    /// <summary>The citations in the notes. "Miller 1998, 12" only points into a list, and so does an "ibid." after it.</summary>
    public static IEnumerable<(Line First, string Text)> Citations(
        IEnumerable<(Line First, string Text)> notes,
        Lexicon lexicon
    )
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
        return (Signal().Match(opening).Index == 0 ? starts.Append(0) : starts.Prepend(0))
            .Select(start => text[start..])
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
        var hasPlace =
            (traits.Signs & ~(Signs.Year | Signs.Label)) != 0
            || outline.Count(',') + outline.Count('.') + outline.Count(':') + outline.Count('(') >= 4;
        return name is ['W' or 'I' or 'U' or 'C' or 'Z' or '"', ..]
            && name.Count('w') <= 2
            && 2 * name.Count('w') < name.Length + 1
            && !name.Contains('Y')
            && (traits.Signs & (Signs.Year | Signs.Link)) != 0
            && hasPlace;
    }

    /// <summary>Only names and a year, perhaps with pages, of one work or several.</summary>
    [GeneratedRegex(
        @"^(?:[\p{L}/&’'-]{1,60} ){1,4}(?:al\.,? )?\(?\d{4}[a-z]?\)?(?:[,:] ?(?:(?:pp?|S)\. ?)?\d{1,4}(?:[-–]\d{1,4})?(?: ?ff?\.)?)?\)?"
            + @"(?:\.?$|; (?:[^\d]{1,40}\d{4}[^;]{0,16}(?:; |$))+$)"
    )]
    private static partial Regex NameAndYear();

    /// <summary>"See also, e.g.,", "cf.", "quoted in" and their like in German, French, Spanish, Italian and Russian.</summary>
    [GeneratedRegex(
        @"(?i)\b(?:see|cf\.|cfr\.|compare|(?:quoted|cited) in|vgl\.|siehe|dazu|hierzu|zit(?:\.|iert) nach|voir|véase|ver|vedi|см\.:?)"
            + @"(?:,? (?:also|generally|especially|esp\.|for (?:example|instance)|e\.g\.|aussi|también"
            + @"|auch|etwa|dazu|hierzu|nur|bereits|ferner|ausführlich|grundlegend|insbesondere|insb\.|z\. ?B\.)){0,3}[,:]? +"
    )]
    private static partial Regex Signal();
}
