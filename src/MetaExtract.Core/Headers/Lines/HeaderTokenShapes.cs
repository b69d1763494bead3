using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>The case and length of a word or number, or a sign itself. The saved models know these shapes.</summary>
internal static class HeaderTokenShapes
{
    public const string Initial = "X";
    public const string ShortCapitals = "XX";
    public const string LongCapitals = "XXXX";
    public const string ShortLowerCase = "xx";
    public const string Year = "year";
    public const string OneOrTwoDigits = "9";

    /// <summary>Few enough to be a person's name.</summary>
    public const string ShortIdeographs = "short ideographs";

    public static string Of(HeaderToken token) =>
        (token.Token.Kind, token.Text.Length) switch
        {
            (TokenKind.Word, _) => OfWord(token),
            (TokenKind.Number, _) when Years.InFeatures.OfHeaders.Contains(token.Folded) => Year,
            (TokenKind.Number, <= 2) => OneOrTwoDigits,
            (TokenKind.Number, <= 4) => "999",
            (TokenKind.Number, _) => "99999",
            (TokenKind.Punctuation, _) => token.IsFootnoteSign ? "*" : token.Folded,
            (TokenKind.Ideographs, <= 4) => ShortIdeographs,
            var (kind, _) => kind.ToString(),
        };

    private static string OfWord(HeaderToken word) =>
        (word.IsCapitalised, word.Text.Length) switch
        {
            (false, 1) => "x",
            (false, <= 3) => ShortLowerCase,
            (false, _) => "xxxx",
            _ when word.HasLowerCase => "Xx",
            (_, 1) => Initial,
            (_, <= 3) => ShortCapitals,
            _ => LongCapitals,
        };
}
