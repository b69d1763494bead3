using MetaExtract.Text;

namespace MetaExtract.Pages;

/// <summary>
/// What a piece of text looks like from its punctuation and numbers alone, in any language. Any one answer may be
/// wrong: the answers serve to vote on what a file or a column is. Three of them are ever stricter tests for a
/// reference: <see cref="IsReference"/>, <see cref="IsFullReference"/> and <see cref="StandsAlone"/>.
/// </summary>
internal readonly struct TextShape(string text)
{
    private const int FewestWordsOfProse = 20;

    /// <summary>Prose has fewer breaks than this for each word, and a reference without a year at least this.</summary>
    private const double BreaksInProse = 0.25;
    private const double BreaksInUndatedReference = 0.15;

    /// <summary>With more words in lower case than this, and this share of them, punctuation does not count.</summary>
    private const int ManyLowerCaseWords = 150;
    private const double ShareInLowerCase = 0.25;

    /// <summary>Text of this many words is prose even if it starts or ends as a reference does.</summary>
    private const int TooManyWordsForReference = 80;

    private const int FewestWordsOfFullReference = 4;

    /// <summary>In characters, and in words.</summary>
    private const int LongestCaption = 120;
    private const int MostWordsOfCaption = 12;

    private static readonly string[] Identifiers = ["doi:", "arxiv:", "pmid", "isbn"];

    private readonly TextCounts counts = new(text);
    private readonly bool hasLink = HoldsLinkOrIdentifier(text);

    public bool IsDated => counts.Years > 0;

    /// <summary>A URL, or an identifier such as a DOI.</summary>
    public bool HasLink => hasLink;

    /// <summary>Sentences: "The method that we describe here reads each sentence in turn and gives …".</summary>
    public bool IsProse =>
        counts.Words >= FewestWordsOfProse && (HasLittlePunctuation || HasManyLowerCaseWords) && !IsWordyReference;

    /// <summary>A few words with little punctuation: "Reading list for PHYS 101, autumn 2024".</summary>
    public bool IsCaption =>
        text.Length <= LongestCaption && counts.Words <= MostWordsOfCaption && counts.Breaks < 2 && !hasLink;

    /// <summary>A caption with one number at most, or only years: "Week 3", "Works 1940-1980".</summary>
    public bool IsHeading => IsCaption && (counts.Numbers < 2 || counts.Numbers == counts.Years);

    /// <summary>It could be one: "Annual report 2015", "Plato. Republic.", a bare DOI.</summary>
    public bool IsReference => !IsProse && (hasLink || (IsDated ? IsMoreThanADatedSentence : IsPunctuatedLikeFields));

    /// <summary>It has a year and several fields, as a list of names, a title or an address has not.</summary>
    public bool IsFullReference => IsReference && IsDated && counts.Words >= FewestWordsOfFullReference && HasFields;

    /// <summary>It also starts with a name, so it is not the rest of the line above: "Kuhn, T. (1962). …".</summary>
    public bool StandsAlone => IsFullReference && counts.OpensWithName && !StartsInLowerCase;

    private bool HasLittlePunctuation => counts.Breaks < BreaksInProse * counts.Words;

    /// <summary>A paragraph of measurements has as much punctuation as a reference.</summary>
    private bool HasManyLowerCaseWords =>
        counts.LowerCaseWords > ManyLowerCaseWords && counts.LowerCaseWords > ShareInLowerCase * counts.Words;

    /// <summary>A long title leaves a reference with little punctuation, but it starts or ends as one.</summary>
    private bool IsWordyReference =>
        counts.Words < TooManyWordsForReference
        && (counts.OpensWithName ? counts.Numbers > 0 || hasLink : EndsInPagesAfterYear);

    private bool EndsInPagesAfterYear =>
        IsDated && counts.Numbers > 1 && text.AsSpan().TrimEnd('.') is [.., >= '0' and <= '9'];

    /// <summary>Not a bare year, and not "It was repeated in 1998."</summary>
    private bool IsMoreThanADatedSentence =>
        counts.Words > 1 && (counts.Breaks > 1 || text is not [.., '.' or '。' or '?' or '!']);

    /// <summary>"Plato. Republic.", but not "Buy milk, eggs, and bread."</summary>
    private bool IsPunctuatedLikeFields =>
        counts.Breaks > 1
        && counts.Breaks >= BreaksInUndatedReference * counts.Words
        && !StartsInLowerCase
        && counts.Words - counts.LowerCaseWords > 1;

    /// <summary>Three breaks; or two after a name; or one, with a number besides the year.</summary>
    private bool HasFields =>
        counts is { Breaks: >= 3 } or { Breaks: 2, OpensWithName: true } or { Breaks: >= 1, Numbers: >= 2 };

    private bool StartsInLowerCase => text is [var first, ..] && char.IsLower(first);

    /// <summary>Whether lines that belong together are one broken reference, and not several or none.</summary>
    public static bool IsOneReference(IReadOnlyList<string> lines) =>
        lines.Count(line => new TextShape(line).IsDated && !Links.StartsAt(line)) == 1
        && new TextShape(string.Join(' ', lines)).StandsAlone;

    private static bool HoldsLinkOrIdentifier(string text) =>
        text.Contains("://", StringComparison.Ordinal)
        || (text.Length > 0 && Links.StartsAt(text))
        || Array.Exists(Identifiers, name => text.Contains(name, StringComparison.OrdinalIgnoreCase));
}
