using System.Text;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>What the words that open a line announce.</summary>
internal enum Heading
{
    None,
    Abstract,
    Keywords,

    /// <summary>Subject codes, which look like keywords.</summary>
    Classification,
    Introduction,

    /// <summary>A part of a structured abstract, or a section of the body.</summary>
    Part,

    /// <summary>A second summary, for lay readers or as a list.</summary>
    Digest,

    /// <summary>The kind of article, as journals print it above the title.</summary>
    Genre,
    Title,
    Authors,
    Contact,
    History,
    Published,
    Citation,

    /// <summary>People who are not the authors.</summary>
    Others,
    Note,
}

/// <summary>Knows the headings of a first page in the main languages of scholarship, so that a model trained on English reads them all.</summary>
internal static class Headings
{
    private const int MostLetters = 40;

    private static readonly Dictionary<string, Heading> Known = new (Heading Kind, string[] Phrases)[]
    {
        (Heading.Abstract, HeaderWords.AbstractHeadings),
        (Heading.Keywords, HeaderWords.KeywordsHeadings),
        (Heading.Classification, HeaderWords.ClassificationHeadings),
        (Heading.Introduction, HeaderWords.IntroductionHeadings),
        (Heading.Part, HeaderWords.PartHeadings),
        (Heading.Digest, HeaderWords.DigestHeadings),
        (Heading.Genre, HeaderWords.GenreHeadings),
        (Heading.Title, HeaderWords.TitleHeadings),
        (Heading.Authors, HeaderWords.AuthorsHeadings),
        (Heading.Contact, HeaderWords.ContactHeadings),
        (Heading.History, HeaderWords.HistoryHeadings),
        (Heading.Published, HeaderWords.PublishedHeadings),
        (Heading.Citation, HeaderWords.CitationHeadings),
        (Heading.Others, HeaderWords.OthersHeadings),
        (Heading.Note, HeaderWords.NoteHeadings),
    }
        .SelectMany(row => row.Phrases.Select(phrase => KeyValuePair.Create(Letters(phrase), row.Kind)))
        .DistinctBy(entry => entry.Key)
        .ToDictionary();

    /// <summary>The longest heading that opens the text, after any number or sign, and the text after it. Letters may be spaced out.</summary>
    public static (Heading Kind, string After) Opening(string text)
    {
        var (kind, end) = (Heading.None, 0);
        var letters = new StringBuilder();
        for (
            var at = text.StartsWith("I. ", StringComparison.Ordinal) ? 3 : 0;
            at < text.Length && letters.Length < MostLetters;
            at++
        )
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
            var endsWord = at + 1 == text.Length || !char.IsLetter(text[at + 1]) || Characters.IsIdeograph(text[at]);
            if (endsWord && Known.TryGetValue(letters.ToString(), out var found))
            {
                (kind, end) = (found, at + 1);
            }
        }

        return (kind, text[end..]);
    }

    /// <summary>As <see cref="Opening"/>, but only for a heading that stands apart: not "Abstract algebra is" or "results show".</summary>
    public static (Heading Kind, string After) Leading(string text)
    {
        var (kind, after) = Opening(text);
        var rest = after.TrimStart(" :：.—–-·|]】".ToCharArray());
        var apart =
            rest.Length == 0
            || !char.IsLower(rest[0])
            || after.AsSpan(0, after.Length - rest.Length).ContainsAnyExcept(' ', '-')
            || kind
                is not (Heading.Abstract or Heading.Part or Heading.Introduction or Heading.Digest or Heading.Title);
        apart &= kind != Heading.Genre || rest.Length == 0;
        var runsOn =
            char.IsLower(text.FirstOrDefault(char.IsLetter))
            && rest.Any(char.IsLetter)
            && kind is not (Heading.Authors or Heading.Contact or Heading.History);
        return kind != Heading.None && apart && !runsOn ? (kind, rest) : (Heading.None, text);
    }

    private static string Letters(string phrase) => Folding.Fold(string.Concat(phrase.Where(char.IsLetter)));
}
