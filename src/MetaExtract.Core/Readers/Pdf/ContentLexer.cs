using System.Buffers;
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

/// <summary>Splits a content stream (ISO 32000, 7.8.2) without allocating. The brackets of arrays and dictionaries are passed over.</summary>
internal ref struct ContentLexer(ReadOnlySpan<byte> content)
{
    private static readonly SearchValues<byte> Delimiters = SearchValues.Create("\0\t\n\f\r ()<>[]{}/%"u8);

    private readonly ReadOnlySpan<byte> content = content;
    private int at;

    /// <summary>A name without its slash, an operator, a number, or a string from its opening bracket, still encoded.</summary>
    public ReadOnlySpan<byte> Value { get; private set; }

    /// <summary>Where <see cref="Value"/> lies in the stream.</summary>
    public readonly Range Place => (at - Value.Length)..at;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float Number(ReadOnlySpan<byte> text)
    {
        float value = 0,
            divisor = 0;
        foreach (var c in text)
        {
            if (char.IsAsciiDigit((char)c))
            {
                (value, divisor) = ((value * 10) + (c - '0'), divisor * 10);
            }
            else if (c == '.')
            {
                divisor = 1;
            }
        }

        return (text[0] == '-' ? -value : value) / Math.Max(divisor, 1);
    }

    /// <summary>Decodes a string into a buffer at least as long, and returns its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Decode(ReadOnlySpan<byte> text, Span<byte> bytes)
    {
        var length = 0;
        for (var i = 1; i < text.Length; i++)
        {
            int c = text[i];
            if (text[0] == '<')
            {
                if (char.IsAsciiHexDigit((char)c))
                {
                    var digit = c <= '9' ? c - '0' : (c | 0x20) - 'a' + 10;
                    bytes[length / 2] = (byte)(length % 2 == 0 ? digit << 4 : bytes[length / 2] | digit);
                    length++;
                }
            }
            else if ((c == '\\' && i + 1 < text.Length ? Unescape(text, ref i) : c) is >= 0 and var value)
            {
                bytes[length++] = (byte)value;
            }
        }

        return text[0] == '<' ? (length + 1) / 2 : length;
    }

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
                    SkipLiteral();
                    return Found(Lexeme.String, start);
                case var first:
                    while (at < content.Length && !Delimiters.Contains(content[at]))
                    {
                        at++;
                    }

                    return first == '/'
                        ? Found(Lexeme.Name, start + 1)
                        : Found(
                            first is (>= '0' and <= '9') or '-' or '+' or '.' ? Lexeme.Number : Lexeme.Operator,
                            start
                        );
            }
        }

        return Lexeme.End;
    }

    /// <summary>After the operator ID. The data ends at an EI between spaces that text follows.</summary>
    public void SkipInlineImage()
    {
        while (at < content.Length)
        {
            SkipTo(content[at..].IndexOf("EI"u8));
            at = Math.Min(at + 2, content.Length);
            var after = content.Slice(at, Math.Min(8, content.Length - at));
            if (after.IsEmpty || (after[0] <= ' ' && !after.ContainsAnyExceptInRange((byte)'\t', (byte)'~')))
            {
                return;
            }
        }
    }

    /// <summary>The byte that a backslash at <paramref name="i"/> stands for, or -1 for a continued line.</summary>
    private static int Unescape(ReadOnlySpan<byte> text, ref int i)
    {
        var c = (char)text[++i];
        if (c is < '0' or > '7')
        {
            i += c == '\r' && i + 1 < text.Length && text[i + 1] == '\n' ? 1 : 0;
            return c switch
            {
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                'b' => '\b',
                'f' => '\f',
                '\r' or '\n' => -1,
                _ => c,
            };
        }

        var value = c - '0';
        for (var digits = 1; digits < 3 && i + 1 < text.Length && (char)text[i + 1] is >= '0' and <= '7'; digits++)
        {
            value = (value * 8) + text[++i] - '0';
        }

        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SkipLiteral()
    {
        for (var depth = 0; at < content.Length && (content[at] != ')' || depth > 0); at++)
        {
            depth +=
                content[at] == '(' ? 1
                : content[at] == ')' ? -1
                : 0;
            at += content[at] == '\\' && at + 1 < content.Length ? 1 : 0;
        }
    }

    private void SkipTo(int offset) => at = offset < 0 ? content.Length : at + offset;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lexeme Found(Lexeme lexeme, int start)
    {
        Value = content[start..at];
        return lexeme;
    }
}
