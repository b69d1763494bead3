using System.Globalization;
using System.Text.RegularExpressions;
using MetaExtract.Languages;
using MetaExtract.References;
using MetaExtract.Text;

namespace MetaExtract.Linking;

/// <summary>
/// A title, ready to be compared. A slip in a word leaves it the same; another word or number makes it another title.
/// </summary>
internal sealed partial class WorkTitle
{
    /// <summary>Titles are compared this far, which bounds the cost of a comparison.</summary>
    private const int MostWords = 60;
    private const int MostLetters = 400;

    /// <summary>A subtitle is sought after this many marks.</summary>
    private const int MostSubtitleMarks = 4;

    /// <summary>So many characters of a title are enough to find it in its reference.</summary>
    private const int Opening = 10;

    /// <summary>Titles with fewer of their letters in common are not even close.</summary>
    private const double LeastSimilarity = 0.8;

    private const int LettersForSlip = 5;

    private static readonly string[] Numerals =
        "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx".Split(' ');

    private static readonly HashSet<string> Responses = Wording.Set(WordList.Responses);
    private static readonly HashSet<string> Optional = Wording.Set(WordList.OptionalInTitles);

    private readonly string[] words;
    private readonly string title;
    private readonly string reference;
    private readonly int responses;

    private WorkTitle(string title, string reference, string[] words)
    {
        (this.title, this.reference, this.words) = (title, reference, words);
        var letters = string.Concat(words);
        Letters = letters[..Math.Min(letters.Length, MostLetters)];
        Digits = string.Concat(Letters.Where(char.IsDigit));
        responses = words.Count(Responses.Contains);
    }

    /// <summary>Without spaces, articles and "and".</summary>
    public string Letters { get; }

    public string Digits { get; }

    /// <summary>Whether it takes up another work's title, as an erratum or a reply does.</summary>
    public bool IsResponse => responses > 0;

    /// <summary>The letters of the reference from the title on.</summary>
    private string Onwards => field ??= LettersOf(reference[StartInReference..]);

    private int StartInReference =>
        Math.Max(0, reference.IndexOf(title[..Math.Min(title.Length, Opening)], StringComparison.Ordinal));

    /// <summary>The letters before each mark at which a subtitle may start.</summary>
    private string[] MainTitles => field ??= [.. SubtitleMarks.Select(mark => LettersOf(title[..mark.Index]))];

    private IEnumerable<Match> SubtitleMarks =>
        SubtitleMark().Matches(title[..Math.Min(title.Length, MostLetters)]).Take(MostSubtitleMarks);

    public static WorkTitle? From(Reference cited) =>
        cited.Title is { } title && Significant(title) is { Length: > 0 } words ? new(title, cited.Text, words) : null;

    public static Likeness Compare(WorkTitle? first, WorkTitle? second)
    {
        if (first is null || second is null)
        {
            return Likeness.Unknown;
        }

        var (shorter, longer) = first.Letters.Length <= second.Letters.Length ? (first, second) : (second, first);
        if (first.Letters == second.Letters)
        {
            return Likeness.Same;
        }

        // Where the longer title stands in both references, the parser only ended them at different places.
        var isPart = shorter.IsPartOf(longer);
        var sameDigits = first.Digits == second.Digits;
        if (isPart && sameDigits && shorter.Onwards.StartsWith(longer.Letters, StringComparison.Ordinal))
        {
            return Likeness.Same;
        }

        if (first.responses != second.responses || !(isPart || sameDigits))
        {
            return Likeness.Different;
        }

        if (isPart)
        {
            return Likeness.Close;
        }

        if (EditDistance.IsSimilar(first.Letters, second.Letters, LeastSimilarity))
        {
            return DifferBySlips(first.words, second.words) ? Likeness.Same : Likeness.Close;
        }

        return shorter.IsMainTitleOf(longer, slips: 1) ? Likeness.Close : Likeness.Different;
    }

    /// <summary>Whether this is the other title less a subtitle, which must not number a part.</summary>
    public bool IsMainTitleOf(WorkTitle other, int slips = 0) =>
        other.Digits == Digits
        && other.MainTitles.Any(main =>
            Math.Abs(main.Length - Letters.Length) <= slips && EditDistance.Distance(main, Letters) <= slips
        );

    /// <summary>A colon, a stop, a dash between words or a parenthesis.</summary>
    [GeneratedRegex(@"[:.?!(：]|\s[-–]\s|—")]
    private static partial Regex SubtitleMark();

    private static string[] Significant(string title) =>
        [.. Wording.Words(title).Where(word => !Optional.Contains(word)).Take(MostWords).Select(Arabic)];

    private static string LettersOf(string text) => string.Concat(Significant(text));

    private static string Arabic(string word) =>
        word[0] is 'i' or 'v' or 'x' && Array.IndexOf(Numerals, word) is >= 0 and var index
            ? (index + 1).ToString(CultureInfo.InvariantCulture)
            : word;

    /// <summary>
    /// One edit for each word that differs, of five letters or more: "colour" is "color", but "women" is not "men",
    /// nor "rats" "cats".
    /// </summary>
    private static bool DifferBySlips(string[] first, string[] second)
    {
        var onlyFirst = Array.FindAll(first, word => !second.Contains(word));
        var onlySecond = Array.FindAll(second, word => !first.Contains(word));
        var (left, right) = (string.Concat(onlyFirst), string.Concat(onlySecond));
        var differingWords = Math.Min(onlyFirst.Length, onlySecond.Length);
        var allowed = Math.Min(differingWords, Math.Max(left.Length, right.Length) / LettersForSlip);
        return allowed > 0 && left.Length <= MostLetters && EditDistance.Distance(left, right) <= allowed;
    }

    /// <summary>Whether the other title holds this one, up to the end of a word.</summary>
    private bool IsPartOf(WorkTitle other) =>
        other.Letters.Contains(Letters, StringComparison.Ordinal) && other.words.Contains(words[^1]);
}
