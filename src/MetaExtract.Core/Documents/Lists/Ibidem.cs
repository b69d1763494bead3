using System.Text.RegularExpressions;

namespace MetaExtract.Documents.Lists;

internal static partial class Ibidem
{
    public static bool StartsWithIbid(string text) => Ibid().Match(text) is { Success: true, Index: 0 };

    [GeneratedRegex(@"(?i)\b(?:ibid(?:em)?|ibíd(?:em)?|ebd|ebenda|там же)\b\.?")]
    private static partial Regex Ibid();
}
