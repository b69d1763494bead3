namespace MetaExtract.Readers.Pdf;

/// <summary>
/// Finds the end of an image inside a content stream (ISO 32000, 8.9.7).
/// The operator EI ends it, but the image's own bytes may spell "EI" too.
/// </summary>
internal static class InlineImage
{
    /// <summary>An EI is believed if so many operators follow it, within <see cref="BytesChecked"/>.</summary>
    private const int OperatorsChecked = 3;

    private const int BytesChecked = 256;

    /// <summary>The number of bytes up to and including the closing EI.</summary>
    /// <param name="dictionary">What stands between the operators BI and ID.</param>
    /// <param name="rest">All that follows ID.</param>
    public static int Length(ReadOnlySpan<byte> dictionary, ReadOnlySpan<byte> rest)
    {
        var from = Math.Max(0, DeclaredLength(dictionary, rest));
        while (rest[from..].IndexOf("EI"u8) is >= 0 and var offset)
        {
            from += offset + "EI".Length;
            if (IsContent(rest[from..]))
            {
                return from;
            }
        }

        return rest.Length;
    }

    /// <summary>Where the data ends, if the dictionary or the encoding shows it. Otherwise -1.</summary>
    private static int DeclaredLength(ReadOnlySpan<byte> dictionary, ReadOnlySpan<byte> rest)
    {
        if (Number(dictionary, "L"u8, "Length"u8) is { } length && EndsAfter(length, rest))
        {
            return (int)length;
        }

        var filter = Value(dictionary, "F"u8, "Filter"u8);
        if (filter.SequenceEqual("A85"u8) || filter.SequenceEqual("ASCII85Decode"u8))
        {
            return rest.IndexOf("~>"u8);
        }

        return filter.IsEmpty ? UnpackedLength(dictionary, rest) : -1;
    }

    /// <summary>The page may define the colour space, so grey, RGB and CMYK are tried in turn.</summary>
    private static int UnpackedLength(ReadOnlySpan<byte> dictionary, ReadOnlySpan<byte> rest)
    {
        var width = Number(dictionary, "W"u8, "Width"u8) ?? 0;
        var height = Number(dictionary, "H"u8, "Height"u8) ?? 0;
        var bits = Number(dictionary, "BPC"u8, "BitsPerComponent"u8) ?? 1;
        foreach (var colours in (ReadOnlySpan<int>)[1, 3, 4])
        {
            var length = height * Math.Ceiling(width * colours * bits / 8);
            if (EndsAfter(length, rest))
            {
                return (int)length;
            }
        }

        return -1;
    }

    /// <summary>One space stands between ID and the data.</summary>
    private static bool EndsAfter(double length, ReadOnlySpan<byte> rest) =>
        length > 0 && length < rest.Length && rest[((int)length + 1)..].TrimStart("\0\t\n\f\r "u8).StartsWith("EI"u8);

    /// <summary>Whether the bytes after an EI read as operators, and not as more of the image.</summary>
    private static bool IsContent(ReadOnlySpan<byte> after)
    {
        if (after is [> (byte)' ', ..])
        {
            return false;
        }

        var window = after[..Math.Min(after.Length, BytesChecked)];
        var lexer = new ContentLexer(window);
        var operators = 0;
        while (operators < OperatorsChecked && lexer.Next() is not Lexeme.End and var lexeme)
        {
            var isCutShort = lexer.End == BytesChecked;
            if (lexeme != Lexeme.Operator || isCutShort || ContentOperators.Of(lexer.Value) == ContentOperator.Constant)
            {
                continue;
            }

            if (!ContentOperators.IsStandard(lexer.Value))
            {
                return false;
            }

            // The data of the next image may follow its ID.
            operators = lexer.Value.SequenceEqual("ID"u8) ? OperatorsChecked : operators + 1;
        }

        return operators > 0 || !window.ContainsAnyExceptInRange((byte)'\t', (byte)'~');
    }

    private static double? Number(ReadOnlySpan<byte> dictionary, ReadOnlySpan<byte> key, ReadOnlySpan<byte> longKey) =>
        Value(dictionary, key, longKey) is { IsEmpty: false } value ? Operands.Number(value) : null;

    private static ReadOnlySpan<byte> Value(
        ReadOnlySpan<byte> dictionary,
        ReadOnlySpan<byte> key,
        ReadOnlySpan<byte> longKey
    ) => Operands.ValueOf(dictionary, key) is { IsEmpty: false } value ? value : Operands.ValueOf(dictionary, longKey);
}
