using System.Text;
using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>Recognises the headings of a first page, such as "Abstract" and "Mots-clés".</summary>
internal sealed class HeaderHeadings(Vocabulary words)
{
    private const int MostLetters = 40;

    /// <summary>The number of a first section, which is a letter too.</summary>
    private const string RomanOne = "I. ";

    /// <summary>What may stand between a heading and its text.</summary>
    private static readonly char[] Separators = [.. " :：.—–-·|]】"];

    private static readonly (Heading Kind, WordList Phrases)[] ListsByKind =
    [
        (Heading.Abstract, WordList.AbstractHeadings),
        (Heading.Keywords, WordList.KeywordsHeadings),
        (Heading.Classification, WordList.ClassificationHeadings),
        (Heading.Introduction, WordList.IntroductionHeadings),
        (Heading.Part, WordList.PartHeadings),
        (Heading.Digest, WordList.DigestHeadings),
        (Heading.Genre, WordList.GenreHeadings),
        (Heading.Title, WordList.TitleHeadings),
        (Heading.Authors, WordList.AuthorsHeadings),
        (Heading.Contact, WordList.ContactHeadings),
        (Heading.History, WordList.HistoryHeadings),
        (Heading.Published, WordList.PublishedHeadings),
        (Heading.Citation, WordList.CitationHeadings),
        (Heading.Others, WordList.OtherPeopleHeadings),
        (Heading.Note, WordList.FrontNoteHeadings),
    ];

    /// <summary>By their letters alone. A phrase that is in two lists is of the first kind.</summary>
    private readonly Dictionary<string, Heading> known = ListsByKind
        .SelectMany(row => words.Entries(row.Phrases).Select(phrase => KeyValuePair.Create(Letters(phrase), row.Kind)))
        .DistinctBy(entry => entry.Key)
        .ToDictionary();

    /// <summary>For rules: the headings of every language file.</summary>
    public static HeaderHeadings All { get; } = new(Vocabulary.All);

    /// <summary>For features: only the headings that the line model was trained with.</summary>
    public static HeaderHeadings InModel { get; } = new(HeaderWords.InModels);

    /// <summary>
    /// The longest heading that opens the text, after any number or sign, and the text after it.
    /// Its letters may be spaced out, as in "A B S T R A C T".
    /// </summary>
    public (Heading Kind, string After) Opening(string text)
    {
        var (kind, end) = (Heading.None, 0);
        var letters = new StringBuilder();
        var start = text.StartsWith(RomanOne, StringComparison.Ordinal) ? RomanOne.Length : 0;
        for (var at = start; at < text.Length && letters.Length < MostLetters; at++)
        {
            // The initials of "O. Z. Smith" spell no heading.
            if (letters.Length > 0 && text[at] is '.' or ',')
            {
                break;
            }

            if (!char.IsLetter(text[at]))
            {
                continue;
            }

            letters.Append(Folding.Fold(text[at]));
            if (EndsWord(text, at) && known.TryGetValue(letters.ToString(), out var found))
            {
                (kind, end) = (found, at + 1);
            }
        }

        return (kind, text[end..]);
    }

    /// <summary>As <see cref="Opening"/>, but only for a heading that stands apart from the text after it.</summary>
    public (Heading Kind, string After) Leading(string text)
    {
        var (kind, after) = Opening(text);
        if (kind == Heading.None)
        {
            return (Heading.None, text);
        }

        var rest = after.TrimStart(Separators);
        var separator = after[..^rest.Length];
        var isHeading = StandsApart(kind, separator, rest) && !IsInMidSentence(kind, text, rest);
        return isHeading ? (kind, rest) : (Heading.None, text);
    }

    /// <summary>"Abstract: we show" and "Abstract We show" have a heading; "Abstract algebra is" has none.</summary>
    private static bool StandsApart(Heading kind, string separator, string rest) =>
        kind switch
        {
            _ when rest.Length == 0 => true,
            Heading.Genre => false,
            Heading.Abstract or Heading.Part or Heading.Introduction or Heading.Digest or Heading.Title =>
                !char.IsLower(rest[0]) || separator.AsSpan().ContainsAnyExcept(' ', '-'),
            _ => true,
        };

    /// <summary>
    /// "results. We then…" goes on from the line above. "by", "email" and "received" need no capital.
    /// </summary>
    private static bool IsInMidSentence(Heading kind, string text, string rest) =>
        char.IsLower(text.FirstOrDefault(char.IsLetter))
        && rest.Any(char.IsLetter)
        && kind is not (Heading.Authors or Heading.Contact or Heading.History);

    private static bool EndsWord(string text, int at) =>
        at + 1 == text.Length || !char.IsLetter(text[at + 1]) || Characters.IsIdeograph(text[at]);

    private static string Letters(string phrase) => Folding.Fold(string.Concat(phrase.Where(char.IsLetter)));
}
