using System.Buffers.Binary;
using UglyToad.PdfPig.Fonts.CompactFontFormat;

namespace MetaExtract.Readers.Pdf;

/// <summary>
/// Finds its way in the programs of fonts, without reading their outlines.
/// Each method gives null for another kind of program, and may throw for a damaged one.
/// </summary>
internal static class FontPrograms
{
    /// <summary>The plain text at the start, which holds the encoding. The rest is encrypted.</summary>
    public static byte[]? Type1WithoutOutlines(ReadOnlySpan<byte> program)
    {
        var end = program.StartsWith("%!"u8) ? program.IndexOf("currentfile eexec"u8) : -1;
        return end < 0 ? null : program[..end].ToArray();
    }

    /// <summary>A copy of a CFF font in which each outline has length 0 (Adobe's Technical Note 5176).</summary>
    public static byte[]? CompactWithoutOutlines(ReadOnlySpan<byte> program)
    {
        if (program is not [1, _, var headerLength, ..])
        {
            return null;
        }

        var copy = program.ToArray();
        var data = new CompactFontFormatData(copy);
        data.Seek(headerLength);
        var name = OnlyItem(data, copy);
        if (name.IsEmpty || StartOfOutlines(OnlyItem(data, copy)) is not { } start)
        {
            return null;
        }

        // An index has a count, the width of an offset, and count + 1 offsets. All are made to point at byte 1.
        data.Seek(start);
        var count = data.ReadCard16();
        var width = data.ReadOffsize();
        var offsets = copy.AsSpan(data.Position + 1, (count + 1) * width);
        for (var i = 0; i < offsets.Length; i++)
        {
            offsets[i] = (byte)(i % width == width - 1 ? 1 : 0);
        }

        return copy;
    }

    /// <summary>From the field macStyle of the table "head".</summary>
    public static (bool IsBold, bool IsItalic)? StyleOfTrueType(ReadOnlySpan<byte> program)
    {
        // Places in bytes: in the file, in an entry of its list of tables, and in the table.
        const int TableCount = 4;
        const int FirstEntry = 12;
        const int EntryLength = 16;
        const int TableOffset = 8;
        const int MacStyle = 44;
        if (!program.StartsWith("\0\u0001\0\0"u8) && !program.StartsWith("true"u8))
        {
            return null;
        }

        for (var i = 0; i < BinaryPrimitives.ReadUInt16BigEndian(program[TableCount..]); i++)
        {
            var entry = program[(FirstEntry + (i * EntryLength))..];
            if (entry.StartsWith("head"u8))
            {
                var head = program[BinaryPrimitives.ReadInt32BigEndian(entry[TableOffset..])..];
                var style = BinaryPrimitives.ReadUInt16BigEndian(head[MacStyle..]);
                return (IsBold: (style & 1) != 0, IsItalic: (style & 2) != 0);
            }
        }

        return null;
    }

    /// <summary>Reads an index of one item, such as the name or the top dictionary. Empty for any other.</summary>
    private static ReadOnlySpan<byte> OnlyItem(CompactFontFormatData data, byte[] program)
    {
        if (data.ReadCard16() != 1)
        {
            return [];
        }

        var width = data.ReadOffsize();
        var first = data.ReadOffset(width);
        var length = data.ReadOffset(width) - first;
        var start = data.Position + 1;
        data.Seek(start + length);
        return program.AsSpan(start, length);
    }

    /// <summary>The number before the operator CharStrings. The first byte of each part tells its length.</summary>
    private static int? StartOfOutlines(ReadOnlySpan<byte> dictionary)
    {
        const byte CharStrings = 17;
        int? last = null;
        for (var rest = dictionary; !rest.IsEmpty; )
        {
            if (rest[0] == CharStrings)
            {
                return last;
            }

            (last, var length) = rest[0] switch
            {
                12 => (null, 2), // An operator of two bytes.
                28 => (BinaryPrimitives.ReadInt16BigEndian(rest[1..]), 3),
                29 => (BinaryPrimitives.ReadInt32BigEndian(rest[1..]), 5),
                30 => (null, LengthOfFraction(rest)),
                >= 32 and <= 246 => (rest[0] - 139, 1),
                >= 247 and <= 250 => (((rest[0] - 247) * 256) + rest[1] + 108, 2),
                >= 251 and <= 254 => (null, 2), // A negative number.
                _ => ((int?)null, 1),
            };
            rest = rest[length..];
        }

        return null;
    }

    /// <summary>It ends with the first byte whose lower half is 15.</summary>
    private static int LengthOfFraction(ReadOnlySpan<byte> bytes)
    {
        var last = 1;
        while ((bytes[last] & 0xF) != 0xF)
        {
            last++;
        }

        return last + 1;
    }
}
