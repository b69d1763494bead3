using System.Text.RegularExpressions;
using MetaExtract.Dictionaries;
using MetaExtract.Pages;
using MetaExtract.Readers;
using static MetaExtract.Pages.WordPatterns;

namespace MetaExtract.Notes;

/// <summary>Tells the notes that cite a work from those that only comment.</summary>
internal static class NoteCitations
{
    /// <summary>Only names and a year, perhaps with pages, of one work or several.</summary>
    private static readonly Regex NameAndYear = Pattern(
        $$"""
        ^ (?: [\p{L}/&’'-]{1,60} [ ] ){1,4} (?: {{AnyOf(NoteWords.EtAl)}} ,? [ ] )?   # Baum et al.
        \(? \d{4}[a-z]? \)?                                                         # (1970)
        (?: [,:] [ ]? (?: {{AnyOf(NoteWords.ShortNotePage)}} [ ]? )?                # , pp.
            \d{1,4} (?:[-–]\d{1,4})? (?: [ ]? {{AnyOf(NoteWords.FollowingPages)}} \. )?  # 165 ff.
        )? \)?
        (?: \.? $ | ; [ ] (?: [^\d]{1,40} \d{4} [^;]{0,16} (?:;[ ]|$) )+ $ )        # ; Kuhn 1962, 12.
        """
    );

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
            var text = NoteSignals.WithoutFirst(citation ?? note[(ListLabel.Of(note)?.End ?? 0)..]);
            isPointer = NameAndYear.IsMatch(text) || (isPointer && (citation is null || Ibidem.StartsWithIbid(text)));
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
        return NoteSignals
            .CitationStarts(text)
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
}
