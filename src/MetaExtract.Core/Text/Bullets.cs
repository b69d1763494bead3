namespace MetaExtract.Text;

internal static class Bullets
{
    /// <summary>The last three are Word's, which come from the fonts Symbol and Wingdings.</summary>
    private const string Signs = "•◦▪▫‣⁃●○■□◆◇►▶➢➤·∙\uF0B7\uF0A7\uF0D8";

    /// <summary>The line without its bullet. A long dash is none, because it can stand for the same author.</summary>
    public static string Strip(string line)
    {
        var text = line.AsSpan().TrimStart();
        return StartsWithBullet(text) ? text[1..].TrimStart().ToString() : line;
    }

    private static bool StartsWithBullet(ReadOnlySpan<char> text) =>
        text switch
        {
            ['-' or '*' or '+' or '–', var space, .. var rest] => char.IsWhiteSpace(space) && !StartsWithDash(rest),
            ['o', '\t', ..] => true,
            [var sign, ..] => Signs.Contains(sign),
            _ => false,
        };

    private static bool StartsWithDash(ReadOnlySpan<char> text) => text.TrimStart() is ['-' or '–', ..];
}
