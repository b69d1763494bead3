using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>Tells a title from its translation, where one of the two is English.</summary>
internal static class TitleTranslation
{
    // The votes of a word: above 0 for English, below 0 for any other language.
    private const int EnglishWordVote = 2;
    private const int ForeignWordVote = -1;

    /// <summary>Without any votes, a title of this many words is taken for English.</summary>
    private const int FewestWordsForEnglish = 6;

    /// <summary>A shorter word with an accent or in another script may be a symbol, such as "µm".</summary>
    private const int ShortestAccentedWord = 3;

    // What it takes to cut a translation from a title when there is no gap between them.
    private const int ShortestLastWord = 5;
    private const double LeastWidthRatio = 0.75;
    private const double MostWidthRatio = 1.33;
    private const int FewestForeignWords = 2;

    private static readonly WordSet English = new(string.Join(' ', HeaderWords.EnglishSmallWords));
    private static readonly WordSet Foreign = new(string.Join(' ', HeaderWords.ForeignSmallWords));

    /// <summary>Lines that end in a colon or a hyphen are unfinished, so what follows them is no translation.</summary>
    public static bool AreInTwoLanguages(IReadOnlyList<HeaderLine> first, IReadOnlyList<HeaderLine> second) =>
        first[^1].Profile.Ending is not (":" or "-") && Englishness(first) * Englishness(second) < 0;

    /// <summary>The title without a translation that follows it in the same block.</summary>
    public static HeaderLine[] CutOff(HeaderLine[] title)
    {
        for (var cut = 1; cut < title.Length; cut++)
        {
            if (AreTitleAndTranslation(title[..cut], title[cut..]))
            {
                return title[..cut];
            }
        }

        return title;
    }

    private static bool AreTitleAndTranslation(HeaderLine[] first, HeaderLine[] second)
    {
        var startsAnew =
            char.IsUpper(second[0].Text[0]) && first[^1].Profile.Tokens[^1].Text.Length >= ShortestLastWord;
        var areAlikeInWidth = (double)first.Width() / second.Width() is > LeastWidthRatio and < MostWidthRatio;
        var foreignWords = Tokens([.. first, .. second]).Count(token => Foreign.Has(token.Token));
        return startsAnew && areAlikeInWidth && foreignWords >= FewestForeignWords && AreInTwoLanguages(first, second);
    }

    /// <summary>Above 0 for English, below 0 for any other language, and 0 if nothing tells.</summary>
    private static int Englishness(IReadOnlyList<HeaderLine> lines)
    {
        var votes = Tokens(lines).Sum(Vote);
        return votes == 0 && lines.WordCount() >= FewestWordsForEnglish ? 1 : votes;
    }

    private static int Vote(HeaderToken token) =>
        English.Has(token.Token) ? EnglishWordVote
        : Foreign.Has(token.Token) || HasForeignLetters(token) ? ForeignWordVote
        : 0;

    private static bool HasForeignLetters(HeaderToken token) =>
        token.IsLetters && token.Text.Length >= ShortestAccentedWord && !token.Text.All(char.IsAscii);

    private static IEnumerable<HeaderToken> Tokens(IReadOnlyList<HeaderLine> lines) =>
        lines.SelectMany(line => line.Profile.Tokens);
}
