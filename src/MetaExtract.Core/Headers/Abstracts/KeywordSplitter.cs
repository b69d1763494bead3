using System.Text.RegularExpressions;

namespace MetaExtract.Headers;

/// <summary>Splits a list of keywords at the strongest separator that it uses.</summary>
internal static partial class KeywordSplitter
{
    /// <summary>"mud, sand and silt; dredging" is two keywords. Without any separator, each line is one.</summary>
    public static IEnumerable<string> Split(HeaderLine[] lines, HeaderText text)
    {
        string[] texts = [.. lines.Select(line => line.TextAfter(Heading.Keywords))];
        var list = text.Join(texts) ?? "";
        var keywords = SeparatorOf(list)?.Split(list) ?? texts;
        return keywords.Select(keyword => text.Join([keyword.Trim().TrimEnd('.', '。')])).OfType<string>();
    }

    private static Regex? SeparatorOf(string list)
    {
        var commonerMark = Dash().Count(list) > Comma().Count(list) ? Dash() : Comma();
        Regex[] strongestFirst = [SemicolonOrBullet(), commonerMark, SlashOrStop()];
        return Array.Find(strongestFirst, separator => separator.IsMatch(list));
    }

    [GeneratedRegex(@"[;；·•∙⋅|]")]
    private static partial Regex SemicolonOrBullet();

    /// <summary>A comma or an ideographic one, but not that of "1,3-diol".</summary>
    [GeneratedRegex(@"[，、]|,(?!\d)|(?<!\d),")]
    private static partial Regex Comma();

    [GeneratedRegex(@" [-–] |—")]
    private static partial Regex Dash();

    /// <summary>A slash between spaces, or a full stop after a whole word.</summary>
    [GeneratedRegex(@" / |(?<=\w\w) ?\. ")]
    private static partial Regex SlashOrStop();
}
