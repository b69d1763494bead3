using System.Runtime.CompilerServices;
using System.Text;

namespace MetaExtract.Readers.Pdf;

/// <summary>Decodes the numbers, names and strings that stand before an operator (ISO 32000, 7.3).</summary>
internal static class Operands
{
    /// <summary>A backslash at the end of a line joins it to the next, and stands for no byte.</summary>
    private const int NoByte = -1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float Number(ReadOnlySpan<byte> text)
    {
        var digits = 0f;

        // It stays 0 until the decimal point.
        var divisor = 0f;
        foreach (var c in text)
        {
            if (char.IsAsciiDigit((char)c))
            {
                digits = (digits * 10) + (c - '0');
                divisor *= 10;
            }
            else if (c == '.')
            {
                divisor = 1;
            }
        }

        return (text[0] == '-' ? -digits : digits) / Math.Max(divisor, 1);
    }

    /// <summary>Fills a buffer with the first numbers among the operands, and returns how many there were.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Numbers(ReadOnlySpan<byte> operands, Span<float> numbers)
    {
        var lexer = new ContentLexer(operands);
        var count = 0;
        while (count < numbers.Length && lexer.Next() is not Lexeme.End and var lexeme)
        {
            if (lexeme == Lexeme.Number)
            {
                numbers[count++] = Number(lexer.Value);
            }
        }

        return count;
    }

    /// <summary>The name that the operands start with, or nothing. Escapes such as <c>#20</c> are decoded.</summary>
    public static string Name(ReadOnlySpan<byte> operands)
    {
        var lexer = new ContentLexer(operands);
        var name = lexer.Next() == Lexeme.Name ? Encoding.UTF8.GetString(lexer.Value) : "";
        return name.Contains('#') ? Uri.UnescapeDataString(name.Replace('#', '%')) : name;
    }

    /// <summary>The value of a key in a dictionary among the operands, still encoded. Empty if there is none.</summary>
    public static ReadOnlySpan<byte> ValueOf(ReadOnlySpan<byte> operands, ReadOnlySpan<byte> key)
    {
        var lexer = new ContentLexer(operands);
        while (lexer.Next() is not Lexeme.End and var lexeme)
        {
            if (lexeme == Lexeme.Name && lexer.Value.SequenceEqual(key))
            {
                return lexer.Next() == Lexeme.End ? [] : lexer.Value;
            }
        }

        return [];
    }

    /// <summary>Decodes a string into a buffer at least as long, and returns the number of bytes.</summary>
    public static int DecodeString(ReadOnlySpan<byte> text, Span<byte> bytes) =>
        text[0] == '<' ? DecodeHexadecimal(text[1..], bytes) : DecodeLiteral(text[1..], bytes);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int DecodeHexadecimal(ReadOnlySpan<byte> text, Span<byte> bytes)
    {
        const int LowerCaseBit = 0x20;
        var digits = 0;
        foreach (var c in text)
        {
            if (char.IsAsciiHexDigit((char)c))
            {
                var digit = c <= '9' ? c - '0' : (c | LowerCaseBit) - 'a' + 10;
                bytes[digits / 2] = (byte)(digits % 2 == 0 ? digit << 4 : bytes[digits / 2] | digit);
                digits++;
            }
        }

        return (digits + 1) / 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int DecodeLiteral(ReadOnlySpan<byte> text, Span<byte> bytes)
    {
        var length = 0;
        for (var i = 0; i < text.Length; i++)
        {
            var isEscape = text[i] == '\\' && i + 1 < text.Length;
            var value = isEscape ? Unescape(text, ref i) : text[i];
            if (value != NoByte)
            {
                bytes[length++] = (byte)value;
            }
        }

        return length;
    }

    /// <summary>The byte that the backslash at <paramref name="i"/> stands for. Moves to the escape's end.</summary>
    private static int Unescape(ReadOnlySpan<byte> text, ref int i)
    {
        const int MostOctalDigits = 3;
        var c = (char)text[++i];
        if (IsOctal(c))
        {
            var value = c - '0';
            for (var digits = 1; digits < MostOctalDigits && i + 1 < text.Length && IsOctal(text[i + 1]); digits++)
            {
                value = (value * 8) + text[++i] - '0';
            }

            return value;
        }

        if (text[i..].StartsWith("\r\n"u8))
        {
            i++;
        }

        return c switch
        {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'b' => '\b',
            'f' => '\f',
            '\r' or '\n' => NoByte,
            _ => c,
        };
    }

    private static bool IsOctal(int c) => c is >= '0' and <= '7';
}
