using System.Text.RegularExpressions;

namespace MetaExtract.Lists;

/// <summary>The signs and words by which an entry points to the one before it.</summary>
internal static partial class Ibidem
{
    public static bool StartsWithIbid(string text) =>
        Ibid().Match(text, 0, Math.Min(text.Length, 16)) is { Success: true, Index: 0 };

    public static bool PointsBack(string text) => StartsWithIbid(text) || SameAuthors().IsMatch(text);

    /// <summary>A rule of any dashes or underscores, or "idem" in Latin, German or Russian. A lone short dash needs punctuation or a year after it.</summary>
    [GeneratedRegex(
        @"\G\s*(?:[-–—―─_](?: ?[-–—―─_]){1,40}|[—―⸺⸻]|[-–](?= ?[.,:]| ?\(?\d{4})"
            + @"|(?i:idem|eadem|iidem|derselbe|dieselbe|он же|она же)\b|(?:Id|Ead|[Dd]ers|[Dd]ies)\.(?=[,:]| \p{Lu}| \())"
    )]
    public static partial Regex SameAuthors();

    /// <summary>"Ibid." in Latin, Spanish, German, Italian and Russian, and the lawyers' "Id. at".</summary>
    [GeneratedRegex(@"\b(?:[Ii]b[ií]d(?:em)?|IBID|[Ee]bd|[Ee]benda|Ivi|[Тт]ам же|Id(?=\. at \d|\.$))\b\.?")]
    public static partial Regex Ibid();
}
