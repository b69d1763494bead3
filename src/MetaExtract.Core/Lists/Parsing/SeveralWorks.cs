using System.Text.RegularExpressions;
using MetaExtract.Notes;
using MetaExtract.References;
using static MetaExtract.Pages.WordPatterns;

namespace MetaExtract.Lists.Parsing;

/// <summary>Parses an entry that may cite several works, as in physics, or two that have run together.</summary>
internal sealed partial class SeveralWorks
{
    /// <summary>In characters. Past this no cut is tried, since each try parses the whole work again.</summary>
    private const int LongestWork = 5000;

    /// <summary>The group "cut" is the text between two works. See also <see cref="PossibleBoundary"/>.</summary>
    private static readonly Regex Boundary = Pattern(
        $$"""
        [\d)\]]                                                     # a work ends in a number or a bracket
        (?<cut>
            \.? ; [ ]?                                              # a semicolon,
            (?: {{AnyOf(ListWords.BeforeFurtherWork)}}[ ] | \(?[b-z]\)[ ]? )?
            (?= \p{Lu}                                              # before a name,
              | {{AnyOf(ListWords.FurtherWorkParticles)}}[ ]
              | {{AnyOf(ListWords.FurtherWorkOpenings)}}            # "ibid."
              | (?<=[ ]) \d{1,4} , [ ]? \d{1,6} [ ]? \(\d{4}\)      # or "68, 123 (1999)";
            )
          | \. [ ] \(?[b-z]\) [ ]?                                  # or a letter such as "(b)";
          | \. [ ] (?= (?:\p{Lu}\.[- ]?){1,3} \p{Lu}\p{Ll}+         # or a full stop before "P. W. Higgs,"
                       (?: , | [ ]{{AnyOf(ListWords.And)}}[ ] | [ ]{{AnyOf(ListWords.AfterFirstAuthor)}} ) )
        )
        (?! (?i:doi|pmid|pmc|isbn|issn|url|http|arxiv)              # An identifier belongs to the work in front,
          | {{AnyCaseOf(ListWords.SameWorkStems)}}                  # and so does an erratum or a translation.
        )
        |
        \. (?<= \p{Ll}{2}\. | [\d)]\. )                             # Or a sentence ends,
        (?<! \b {{AnyCaseOf(ListWords.Editor)}} )                   # not in "Hrsg."
        (?<! \b {{AnyCaseOf(NoteWords.Signals)}} )                  # or "cf.",
        (?<cut> [ ] )                                               # and another entry runs on:
        (?= \p{Lu}[\p{L}’'-]+ ,[ ] \p{Lu} [\p{L}.,;&/’' -]{0,120}   # Holm, K. & Berg, J.
            (?: \( \p{L}{2,5} \.? \) \.? [ ] )?                     # (eds.)
            (?: \( \d{4}[a-z]? \) [.:,]? | \d{4}[a-z]? : ) [ ] \S   # (1981). Tides, or 1981: Tides
        )
        """
    );

    private readonly Entry entry;
    private readonly ReferenceParser parser;

    private SeveralWorks(Entry entry, ReferenceParser parser) => (this.entry, this.parser) = (entry, parser);

    /// <summary>A cut stands only between two whole citations, so semicolons between authors cut nothing.</summary>
    public static Reference[] Parse(Entry entry, ReferenceParser parser) =>
        entry.Text.Length <= Limits.ReferenceLength && HasBoundary(entry.Text)
            ? new SeveralWorks(entry, parser).Cut()
            : [parser.Parse(entry.Text, entry.Source)];

    /// <summary>A boundary starts at most two characters before the sign that gives it away, as in "5.;".</summary>
    private static bool HasBoundary(string text)
    {
        var possible = PossibleBoundary().EnumerateMatches(text);
        return possible.MoveNext() && Boundary.IsMatch(text, Math.Max(0, possible.Current.Index - 2));
    }

    private Reference[] Cut()
    {
        List<Group> cuts = [.. Boundary.Matches(entry.Text).Select(match => match.Groups["cut"])];
        List<Reference> works = [];
        var start = 0;

        // The text from the start to the next cut, if it has been parsed already.
        Reference? current = null;
        foreach (var (i, cut) in cuts.Index())
        {
            var afterCut = cut.Index + cut.Length;
            var nextCut = i + 1 < cuts.Count ? cuts[i + 1].Index : entry.Text.Length;
            var right = cut.Index - start < LongestWork ? ParsePart(afterCut, nextCut) : null;
            var left = right is not null && IsFurtherWork(right) ? current ?? ParsePart(start, cut.Index) : null;
            current = null;
            if (left is not null && IsWhole(left))
            {
                works.Add(left);
                (start, current) = (afterCut, right);
            }
        }

        return [.. works, current ?? ParsePart(start, entry.Text.Length)];
    }

    private Reference ParsePart(int start, int end)
    {
        var text = entry.Text;
        var part = end - start == text.Length ? text : text[start..end].Trim();
        var letter = FirstPartLetter().Match(part).Groups["letter"];
        if (end == text.Length || !letter.Success)
        {
            return parser.Parse(part, entry.Source);
        }

        // The letter is blanked and not removed, so that the offsets hold.
        var blanked = part.Remove(letter.Index, letter.Length).Insert(letter.Index, new string(' ', letter.Length));
        return parser.Parse(blanked, entry.Source) with { Text = part };
    }

    private static bool IsWhole(Reference work) => IsDatedAndPlaced(work) || IsPreprint(work) || IsInJournal(work);

    /// <summary>A year, and something to find the work by: a volume, a report's number, a publisher.</summary>
    private static bool IsDatedAndPlaced(Reference work)
    {
        var hasOwnPlace = (work.Volume ?? work.ReportNumber ?? work.Genre) is not null;
        var isInBook = work.Authors is not null && (work.Publisher ?? work.Location ?? work.Pages) is not null;
        return work.Year is not null && (hasOwnPlace || isInBook);
    }

    /// <summary>"E. Witten, arXiv:hep-th/9802150".</summary>
    private static bool IsPreprint(Reference work) =>
        work.ArXiv is not null && (work.Authors is not null || work.Collaboration is not null);

    /// <summary>"Phys. Rev. 145, 1156", even without a year.</summary>
    private static bool IsInJournal(Reference work) =>
        work is { ContainerTitle: not null, Volume: not null, Pages: not null };

    private static bool IsFurtherWork(Reference work) =>
        IsWholeFromItsAuthors(work) || IsOnlyJournalAndNumbers(work) || IsInSameJournal(work);

    private static bool IsWholeFromItsAuthors(Reference work) =>
        work.Spans is [{ Label: FieldLabels.Author or FieldLabels.Collaboration }, ..] && IsWhole(work);

    /// <summary>"Phys. Rev. 145, 1156 (1966)", by the authors of the work before.</summary>
    private static bool IsOnlyJournalAndNumbers(Reference work) =>
        work is { Title: null, Volume: not null, Pages: not null, Year: not null };

    /// <summary>"4, 3184 (1971)" or "ibid. 4, 3184 (1971)".</summary>
    private static bool IsInSameJournal(Reference work) =>
        work.Year is not null && (char.IsDigit(work.Text[0]) || Ibidem.PointsBack(work.Text));

    /// <summary>
    /// Matches wherever <see cref="Boundary"/> does, and in few other entries. Without words, it is much faster.
    /// </summary>
    [GeneratedRegex(
        """
            ; (?<= [\d)\]] \.? ; ) (?! \d )                               # 5; but not 2004;12
            |
            \. [ ] (?<= [\d)\]] \.[ ] )                                   # 5.
            (?: \(?[b-z]\) | (?:\p{Lu}\.[- ]?){1,3} \p{Lu}\p{Ll} )        # before "(b)" or "P. W. Higgs"
            |
            \. [ ] (?<= (?: \p{Ll}{2} | [\d)] ) \.[ ] )                   # The end of a sentence,
            \p{Lu}[\p{L}’'-]+ ,[ ] \p{Lu} \D{0,140} \d{4}[a-z]? [):]      # before "Holm, K. (1981)"
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex PossibleBoundary();

    /// <summary>The "(a)" of "[3] (a) Smith".</summary>
    [GeneratedRegex(@"^\W?\d{1,4}\W{0,3} (?<letter>\(?a\))")]
    private static partial Regex FirstPartLetter();
}
