using System.Runtime.CompilerServices;

namespace MetaExtract.Readers.Pdf;

internal enum Lexeme
{
    End,
    Number,
    Name,
    String,
    Operator,
}

/// <summary>
/// Splits a content stream (ISO 32000, 7.8.2) without allocating.
/// The brackets of arrays and dictionaries are passed over.
/// </summary>
internal ref struct ContentLexer(ReadOnlySpan<byte> content)
{
    private readonly ReadOnlySpan<byte> content = content;
    private int at;

    /// <summary>An operator, a number, a name without its slash, or a string with its opening bracket.</summary>
    public ReadOnlySpan<byte> Value { get; private set; }

    /// <summary>Where <see cref="Value"/> starts in the stream.</summary>
    public readonly int Start => at - Value.Length;

    /// <summary>How far the stream has been read.</summary>
    public readonly int End => at;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lexeme Next()
    {
        while (at < content.Length)
        {
            var start = at;
            switch ((char)content[at++])
            {
                case <= ' ' or '[' or ']' or '{' or '}' or '>' or ')':
                    break;
                case '%':
                    SkipTo(content[at..].IndexOfAny("\r\n"u8));
                    break;
                case '<' when at < content.Length && content[at] == '<':
                    at++;
                    break;
                case '<':
                    SkipTo(content[at..].IndexOf((byte)'>'));
                    return Found(Lexeme.String, start);
                case '(':
                    SkipLiteralString();
                    return Found(Lexeme.String, start);
                case '/':
                    SkipWord();
                    return Found(Lexeme.Name, start + 1);
                case (>= '0' and <= '9') or '-' or '+' or '.':
                    SkipWord();
                    return Found(Lexeme.Number, start);
                default:
                    SkipWord();
                    return Found(Lexeme.Operator, start);
            }
        }

        return Lexeme.End;
    }

    public void Skip(int bytes) => at += bytes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SkipWord()
    {
        var end = at;
        while (end < content.Length && !IsDelimiter((char)content[end]))
        {
            end++;
        }

        at = end;
    }

    /// <summary>Most bytes are digits, so they are ruled out first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsDelimiter(char c) =>
        !char.IsAsciiDigit(c)
        && (
            c <= ' '
                ? c is ' ' or '\n' or '\r' or '\t' or '\f' or '\0'
                : c is '(' or ')' or '<' or '>' or '[' or ']' or '{' or '}' or '/' or '%'
        );

    /// <summary>Stops at the closing bracket. A string may hold brackets in pairs, or after a backslash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SkipLiteralString()
    {
        for (var depth = 0; at < content.Length; at++)
        {
            switch ((char)content[at])
            {
                case ')' when depth == 0:
                    return;
                case ')':
                    depth--;
                    break;
                case '(':
                    depth++;
                    break;
                case '\\' when at + 1 < content.Length:
                    at++;
                    break;
            }
        }
    }

    /// <param name="offset">The result of a search from here: -1 skips to the end.</param>
    private void SkipTo(int offset) => at = offset < 0 ? content.Length : at + offset;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lexeme Found(Lexeme lexeme, int start)
    {
        Value = content[start..at];
        return lexeme;
    }
}
