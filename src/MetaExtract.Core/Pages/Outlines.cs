using MetaExtract.Text;

namespace MetaExtract.Pages;

/// <summary>
/// Gives each token one character, so that "Smith, J. K. (1998)" has the outline "W,I.I.(Y)". Punctuation stands for
/// itself. Saved models have learnt these characters, so a change here needs new models.
/// </summary>
internal static class Outlines
{
    public const char Initial = 'I';

    /// <summary>Two or three capitals: "JK".</summary>
    public const char FewCapitals = 'C';

    public const char UpperCaseWord = 'U';
    public const char CapitalisedWord = 'W';
    public const char LowerCaseWord = 'w';
    public const char Year = 'Y';
    public const char Number = '9';
    public const char LettersAndDigits = 'x';
    public const char Link = 'L';
    public const char Ideographs = 'Z';
    public const char Quote = '"';
    public const char Dash = '-';
    public const char OtherSign = '*';

    /// <summary>Before the first token, and after the last.</summary>
    public const char Edge = '$';

    public static char Of(TokenKind kind, ReadOnlySpan<char> token) =>
        kind switch
        {
            TokenKind.Word => OfWord(token),
            TokenKind.Number or TokenKind.Mixed when IsYear(token) => Year,
            TokenKind.Number => Number,
            TokenKind.Mixed => LettersAndDigits,
            TokenKind.Link => Link,
            TokenKind.Ideographs => Ideographs,
            _ => OfSign(token[0]),
        };

    private static char OfWord(ReadOnlySpan<char> word) =>
        !char.IsUpper(word[0]) ? LowerCaseWord
        : word.Length == 1 ? Initial
        : !char.IsUpper(word[^1]) ? CapitalisedWord
        : word.Length <= 3 ? FewCapitals
        : UpperCaseWord;

    /// <summary>"1998" or "1998a", from 1600 to 2039. The models were trained with the third digit unchecked.</summary>
    private static bool IsYear(ReadOnlySpan<char> token) =>
        token is ['1', >= '6' and <= '9', _, _, ..] or ['2', '0', < '4', _, ..]
        && char.IsDigit(token[3])
        && (token.Length == 4 || (token.Length == 5 && char.IsLower(token[4])));

    private static char OfSign(char sign) =>
        sign switch
        {
            '“' or '”' or '„' or '«' or '»' or '‘' or '’' or '\'' => Quote,
            '．' or '。' => '.',
            '，' or '、' => ',',
            _ when sign == '_' || Characters.IsDash(sign) => Dash,
            _ => char.IsAscii(sign) ? sign : OtherSign,
        };
}
