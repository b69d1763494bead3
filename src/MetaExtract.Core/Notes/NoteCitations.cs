using System.Text.RegularExpressions;
using MetaExtract.Dictionaries;
using MetaExtract.Pages;
using MetaExtract.Text;
using static MetaExtract.Pages.Outlines;
using static MetaExtract.Pages.WordPatterns;

namespace MetaExtract.Notes;

/// <summary>Tells the notes that cite a work from those that only comment.</summary>
internal static class NoteCitations
{
    /// <summary>"Ludwig van der Berg" has two words in lower case. A sentence has more.</summary>
    private const int MostLowerCaseWordsInName = 2;

    /// <summary>So many of the signs that end a field show a citation, where no pages or initials do.</summary>
    private const int FewestFieldEnds = 4;

    private static readonly char[] FieldEnds = [',', '.', ':', '('];

    private static readonly Verdict Cites = new(LineRole.Reference, "A note that cites a work");
    private static readonly Verdict Comments = new(LineRole.Footnote, "A note that cites no work");
    private static readonly Verdict Points = new(LineRole.Footnote, "A short note that points into the list");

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

    /// <summary>
    /// Marks each note, and gives the citations. "Miller 1998, 12" is none, nor is an "ibid." after it.
    /// </summary>
    /// <param name="role">The role of a note that gives no citation.</param>
    public static List<JoinedLines> Mark(IEnumerable<JoinedLines> notes, LineRole role)
    {
        List<JoinedLines> citations = [];
        var pointsIntoList = false;
        foreach (var note in notes)
        {
            var citation = CitationIn(note.Text);
            var text = NoteSignals.WithoutFirst(citation ?? note.Text[(ListLabel.Of(note.Text)?.End ?? 0)..]);
            var isShortNote = NameAndYear.IsMatch(text);
            pointsIntoList = isShortNote || (pointsIntoList && (citation is null || Ibidem.StartsWithIbid(text)));
            if (citation is not null && !pointsIntoList)
            {
                MarkedLine.MarkAll(note.Lines, Cites);
                citations.Add(note with { Text = citation });
            }
            else
            {
                var verdict = citation is null && !isShortNote ? Comments : Points;
                MarkedLine.MarkAll(note.Lines, verdict with { Role = role });
            }
        }

        return citations;
    }

    /// <summary>
    /// The citation in a note, without its number or the words that lead up to it. Null if it has none.
    /// </summary>
    public static string? CitationIn(string note)
    {
        var text = note.Trim();
        text = ListLabel.Of(text) is { Number: <= ListLabel.HighestNote, End: var end } ? text[end..] : text;
        return NoteSignals.CitationStarts(text).Select(start => text[start..]).FirstOrDefault(IsCitation);
    }

    private static bool IsCitation(string text)
    {
        if (text.Length > 0 && (Ibidem.PointsBack(text) || Links.StartsAt(text)))
        {
            return true;
        }

        var traits = new LineTraits(text, DictionaryStore.Lexicon);
        return OpensWithNameOrTitle(traits) && traits.HasAny(Signs.Year | Signs.Link) && HasFields(traits);
    }

    /// <summary>
    /// Up to the first comma or full stop: "Thomas S" does; "The count was repeated in 1998" does not.
    /// </summary>
    private static bool OpensWithNameOrTitle(LineTraits traits)
    {
        var opening = traits.Start(LineTraits.Longest).Split(FieldEnds, 2)[0];
        var lowerCaseWords = opening.Count(LowerCaseWord);
        return opening is [CapitalisedWord or Initial or UpperCaseWord or FewCapitals or Ideographs or Quote, ..]
            && lowerCaseWords <= Math.Min(MostLowerCaseWordsInName, opening.Length / 2)
            && !opening.Contains(Year);
    }

    /// <summary>Pages, a volume, initials or a link; or else much punctuation.</summary>
    private static bool HasFields(LineTraits traits) =>
        traits.HasAny(~(Signs.Year | Signs.Label))
        || traits.Start(LineTraits.Longest).Count(FieldEnds.Contains) >= FewestFieldEnds;
}
