using System.Text.RegularExpressions;
using MetaExtract.Dictionaries;

namespace MetaExtract.Documents.Lists;

/// <summary>Tells the notes that cite a work from those that only comment.</summary>
internal static partial class Footnotes
{
    /// <summary>The citation in a note, without the words that lead up to it; null if there is none.</summary>
    public static string? Citation(string note, Lexicon lexicon)
    {
        var text = note.Trim();
        var label = ListLabel.Of(text) is { Number: < 1000, End: var end } ? text[..end] : "";
        text = text[label.Length..];
        var opening = text[..Math.Min(text.Length, 400)];
        return Signal().Matches(opening).Select(signal => text[(signal.Index + signal.Length)..]).Append(text).FirstOrDefault(rest => IsCitation(rest, lexicon)) is { } citation
            ? label + citation
            : null;
    }

    /// <summary>A citation starts with a name, has a year or a link, and has few words in lower case before its first comma or full stop.</summary>
    private static bool IsCitation(string text, Lexicon lexicon)
    {
        if (text.Length > 0 && (Ibidem.StartsWithIbid(text) || Text.Links.StartsAt(text)))
        {
            return true;
        }

        var traits = new LineTraits(text, lexicon);
        var outline = traits.Outline(400);
        var name = outline[..(outline.IndexOfAny([',', '.', ':', '(']) is >= 0 and var stop ? stop : outline.Length)];
        var hasPlace = (traits.Signs & ~(Signs.Year | Signs.Label)) != 0 || outline.Count(',') + outline.Count('.') + outline.Count(':') + outline.Count('(') >= 4;
        return name is ['W' or 'I' or 'U' or 'C' or 'Z' or '"', ..] && name.Count('w') <= 2 && 2 * name.Count('w') < name.Length + 1 && !name.Contains('Y')
            && (traits.Signs & (Signs.Year | Signs.Link)) != 0 && hasPlace;
    }

    /// <summary>"See also, e.g.,", "cf.", "quoted in" and their like in German, French, Spanish, Italian and Russian.</summary>
    [GeneratedRegex(@"(?i)\b(?:see|cf\.|cfr\.|compare|(?:quoted|cited) in|vgl\.|siehe|voir|véase|ver|vedi|см\.:?)(?:,? (?:also|generally|especially|esp\.|for (?:example|instance)|e\.g\.|auch|etwa|dazu|aussi|también)){0,3}[,:]? +")]
    private static partial Regex Signal();
}
