namespace MetaExtract.Text;

internal static class Bullets
{
    /// <summary>The last three are Word's, which come from the fonts Symbol and Wingdings.</summary>
    private const string Signs = "•◦▪▫‣⁃●○■□◆◇►▶➢➤·∙\uF0B7\uF0A7\uF0D8";

    /// <summary>The line without its bullet. A long dash is none, because it can stand for the same author.</summary>
    public static string Strip(string line) =>
        line.AsSpan().TrimStart() switch
        {
            [var sign, .. var rest] when Signs.Contains(sign) => rest.TrimStart().ToString(),
            ['-' or '*' or '+' or '–', var space, .. var rest]
                when char.IsWhiteSpace(space) && rest.TrimStart() is not ['-' or '–', ..] => rest.TrimStart()
                .ToString(),
            ['o', '\t', .. var rest] => rest.TrimStart().ToString(),
            _ => line,
        };
}
