using System.Text.RegularExpressions;
using MetaExtract.Pages;
using static MetaExtract.Pages.WordPatterns;

namespace MetaExtract.Lists;

/// <summary>Knows, from its words alone, text that has the names and years of a reference and is none.</summary>
internal static partial class NonReferenceText
{
    private const int LongestFooter = 79;

    /// <summary>Running text is longer than this, and opens with several words in lower case.</summary>
    private const int ShortestRunningText = 201;
    private const int OpeningWords = 12;
    private const int FewestLowerCaseOpeningWords = 5;

    private static readonly Regex DateFooter = Pattern(
        $$"""
        (?i) ^ \W{0,3}
        (?: {{AnyOf(ListWords.Last)}} [ ] )? {{AnyOf(ListWords.Updated)}}  # Last updated
        (?: [ ] {{AnyOf(ListWords.UpdatedBy)}} [ ] [^\d]{1,40}? )? [:,]?   # by J. Holm,
        (?: [ ] {{AnyOf(ListWords.UpdatedOn)}} )?                          # on
        (?: [ ] \p{L}{3,10} \.? )? [ ] \d{1,4}                             # March 1
        (?: \W{1,2}                                                        # more numbers, each perhaps after a month
            (?: \p{L}{3,10} \W{1,2}
              | {{AnyOf(ListWords.AroundMonth)}} [ ] \p{L}{4,10} [ ] {{AnyOf(ListWords.AroundMonth)}} [ ]
            )?
            \d{1,4}
        ){0,5}
        \W{0,3} $
        """
    );

    private static readonly Regex PageFooter = Pattern(
        $$"""^ \W{0,3} {{AnyCaseOf(ListWords.PageFooters)}} \W{0,3} $"""
    );

    private static readonly Regex CopyrightFooter = Pattern(
        $$"""^ (?: {{AnyCaseOf(ListWords.Copyright)}} [ ] )? © [ ]? \d{4}"""
    );

    private static readonly Regex Caption = Pattern(
        $$"""
        ^ (?: {{AnyOf(ListWords.Captions)}} [ ] [A-Z]?\d{1,2} [.:]  # Table A2.
            | {{AnyOf(ListWords.CaptionSources)}} :                 # Source:
          ) [ ]
        """
    );

    private static readonly Regex Biography = Pattern(
        $$"""
        ^ (?: {{AnyOf(ListWords.PersonTitles)}} [ ] ){0,2}                     # Prof. Dr.
        \p{Lu}[\p{L}-]+                                                        # Anna
        (?: [ ] (?: \p{Lu}\. | {{AnyOf(ListWords.NameParticles)}} ) ){0,3}     # K. von
        (?: [ ] \p{Lu}[\p{L}’'-]+ ){1,3}                                       # Holm
        (?: (?: ,[ ] | [ ]\( )                                                 # , geb. 1971
            (?: {{AnyOf(ListWords.LifeFacts)}} | {{AnyOf(ListWords.Degrees)}}\b | \*[ ]?\d{4} )
            (?! [ ] \d{1,3} (?![\d.]) )                                        # but "Jg. 12" is a journal's volume
          | (?: [ ] \( [^()]{1,60} \) )? [ ] {{AnyOf(ListWords.LifeVerbs)}}    # (Member, IEEE) is
            [ ] [^.]{0,60} {{AnyCaseOf(ListWords.PostStems)}}                  # Senior Lecturer
        )
        """
    );

    private static readonly Regex Address = Pattern($"^{AnyOf(ListWords.AddressOpenings)}");

    private static readonly Regex HowToCite = Pattern(
        $$"""
        ^ {{AnyCaseOf(ListWords.HowToCite)}}  # How to cite
        (?: [ ] \p{L}+ ){0,3}                 # this article
        [ ]? (?: : [ ]* | $ )
        """
    );

    private static readonly Regex ManuscriptDates = Pattern(
        $$"""
        ^ {{AnyOf(ListWords.Received)}} :? [ ]      # Received
        (?: {{AnyOf(ListWords.ReceivedOn)}} [ ] )?  # on
        (?: \p{Lu}\p{Ll}+ [ ] )? \d                 # March 1
        """
    );

    /// <summary>"Last updated 2024-03-01", "Page 2 of 3", "© 2024 University Library".</summary>
    public static bool IsFooter(string text) =>
        text.Length <= LongestFooter
        && (DateFooter.IsMatch(text) || PageFooter.IsMatch(text) || CopyrightFooter.IsMatch(text));

    /// <summary>"Table 1. Members by city, 1990-2010", "Source: Census 2011."</summary>
    public static bool StartsCaption(string text) => Caption.IsMatch(text);

    /// <summary>"Anna Holm is Senior Lecturer in Sociology", "Jürgen Berg, Dr. phil., geb. 1971".</summary>
    public static bool StartsBiography(string text) => Biography.IsMatch(text);

    /// <summary>"Address for correspondence: …".</summary>
    public static bool StartsAddress(string text) => Address.IsMatch(text);

    /// <summary>"How to cite this article: Holm, K. (2016) …", which cites the paper itself.</summary>
    public static bool StartsHowToCite(string text) => HowToCite.IsMatch(text);

    /// <summary>The same words on a line of their own, above the citation.</summary>
    public static bool IsOnlyHowToCite(string text) => HowToCite.Match(text).Length == text.Length;

    /// <summary>"Received 12 March 2018, accepted …".</summary>
    public static bool StartsManuscriptDates(string text) => ManuscriptDates.IsMatch(text);

    /// <summary>"2 Findings", "Primary sources:". A few words without punctuation.</summary>
    public static bool IsWordedAsHeading(string text) => Heading().IsMatch(text);

    /// <summary>"(Miller 1998)" or "(2011: 45)", as sentences cite and entries do not.</summary>
    public static bool HasInTextCitation(string text) => InTextCitation().IsMatch(text);

    /// <summary>Sentences from the first words on, unlike an entry that has a comment after it.</summary>
    public static bool IsRunningText(string text) =>
        text.Length >= ShortestRunningText
        && ListLabel.Of(text) is null
        && new TextShape(text).IsProse
        && OpensInLowerCase(text)
        && HasInTextCitation(text);

    private static bool OpensInLowerCase(string text)
    {
        var opening = text.Split(' ', OpeningWords + 1).SkipLast(1);
        return opening.Count(word => word is [var first, ..] && char.IsLower(first)) >= FewestLowerCaseOpeningWords;
    }

    [GeneratedRegex(
        """
            \( (?: \p{L} [^()\d]{1,60} [ ] \d{4}[a-z]? [;:,)]  # (Miller 1998)
                 | \d{4} [:,] [ ]? (?:p\.[ ]?)? \d             # (2011: 45
               )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex InTextCitation();

    [GeneratedRegex(@"^(?:\d{1,2}(?:\.\d{1,2})*\.? )?\p{Lu}[\p{L} ’'-]{2,50}:?$")]
    private static partial Regex Heading();
}
