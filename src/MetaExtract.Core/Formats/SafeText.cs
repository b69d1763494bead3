namespace MetaExtract.Formats;

/// <summary>
/// Replaces what a format cannot hold, one character for one, so that offsets stay right.
/// A control character becomes a space. Half a surrogate pair, which is no character, becomes U+FFFD.
/// </summary>
internal static class SafeText
{
    /// <summary>Without line breaks or tabs either.</summary>
    public static string OneLine(string text) => Clean(text, keepLines: false);

    /// <summary>With only the characters that XML allows.</summary>
    public static string Lines(string text) => Clean(text, keepLines: true);

    private static bool IsTabOrLineBreak(char c) => c is '\t' or '\r' or '\n' or '\u2028' or '\u2029';

    private static string Clean(string text, bool keepLines)
    {
        char[]? cleaned = null;
        for (var i = text.AsSpan().IndexOfAnyExceptInRange(' ', '~'); i >= 0 && i < text.Length; i++)
        {
            var c = text[i];
            if (char.IsSurrogatePair(text, i))
            {
                i++;
            }
            else if (char.IsSurrogate(c) || c >= '\uFFFE')
            {
                (cleaned ??= text.ToCharArray())[i] = '\uFFFD';
            }
            else if (IsTabOrLineBreak(c) ? !keepLines : char.IsControl(c))
            {
                (cleaned ??= text.ToCharArray())[i] = ' ';
            }
        }

        return cleaned is null ? text : new string(cleaned);
    }
}
