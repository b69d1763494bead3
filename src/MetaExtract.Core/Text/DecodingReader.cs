using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace MetaExtract.Text;

/// <summary>
/// Decodes a stream block by block. Where nothing names the encoding, each line is UTF-8 if it can be and else in the
/// likeliest code page, so a legacy byte deep in a file, or legacy lines added to a UTF-8 file, are read rightly.
/// </summary>
internal sealed class DecodingReader : TextReader
{
    /// <summary>Stands for bytes that the named encoding does not have. No text holds this character.</summary>
    private const char Undecodable = '\uFFFF';

    private const int BlockSize = 64 * 1024;

    private readonly ByteSource source;
    private readonly Decoder? decoder;
    private readonly CodePageGuess codePage;
    private readonly byte[] bytes = new byte[BlockSize];
    private readonly ArrayBufferWriter<char> chars = new();
    private int held,
        given;

    public DecodingReader(Stream stream, string name, Encoding? encoding)
    {
        source = new ByteSource(stream, name);
        held = source.Fill(bytes);
        var (marked, markLength) = Encodings.FromMark(bytes.AsSpan(0, held));
        Drop(markLength);
        var head = bytes.AsSpan(0, Math.Min(held, 8 * 1024));
        encoding = marked ?? Encodings.UnmarkedUnicode(head) ?? encoding;
        if (Encodings.IsBinary((encoding ?? Encoding.Latin1).GetString(head)))
        {
            throw new InputException("BinaryFile", "This is a binary file, not text.", new(name));
        }

        codePage = new CodePageGuess(Encodings.DeclaredInXml(head));
        if (encoding is not null && marked is not UTF8Encoding)
        {
            decoder = encoding.GetDecoder();
            decoder.Fallback = new DecoderReplacementFallback(Undecodable.ToString());
        }
    }

    /// <summary>The error for decoded text that holds a zero or undecodable bytes, or null.</summary>
    public static InputException? FaultIn(ReadOnlySpan<char> text, string path, int line) =>
        text.IndexOfAny('\0', Undecodable) switch
        {
            < 0 => null,
            var at when text[at] == '\0' => new("BinaryFile", "The line holds binary data, not text.", new(path, line)),
            _ => new(
                "WrongEncoding",
                "The line holds bytes that its encoding does not have. Name the right one with -Encoding.",
                new(path, line)
            ),
        };

    public override int Peek() => HasText() ? chars.WrittenSpan[given] : -1;

    public override int Read() => HasText() ? chars.WrittenSpan[given++] : -1;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        var count = HasText() ? Math.Min(buffer.Length, chars.WrittenCount - given) : 0;
        chars.WrittenSpan.Slice(given, count).CopyTo(buffer);
        given += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>Whether more of the line's bytes beyond ASCII fit UTF-8 than do not.</summary>
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> line)
    {
        var balance = 0;
        for (int used; !line.IsEmpty; line = line[used..])
        {
            balance +=
                Rune.DecodeFromUtf8(line, out _, out used) != OperationStatus.Done ? -1
                : used > 1 ? 1
                : 0;
        }

        return balance >= 0;
    }

    private bool HasText()
    {
        if (given < chars.WrittenCount)
        {
            return true;
        }

        chars.ResetWrittenCount();
        given = 0;
        held += source.Fill(bytes.AsSpan(held));
        var block = bytes.AsSpan(0, held);
        var isLast = held < BlockSize;
        if (decoder is not null)
        {
            decoder.Convert(block, chars, flush: isLast, out _, out _);
        }
        else
        {
            block = isLast ? block : block[..WholeCharacters(block)];
            DecodeUnnamed(block);
        }

        Drop(block.Length);
        return chars.WrittenCount > 0;
    }

    /// <summary>
    /// Where to end a block: after a line, else after a byte that no encoding uses within a character, else before a
    /// UTF-8 character.
    /// </summary>
    private static int WholeCharacters(ReadOnlySpan<byte> block) =>
        block.LastIndexOfAny("\r\n"u8) is var line and >= 0 ? line + 1
        : block.LastIndexOfAnyInRange((byte)0, (byte)'/') is var plain and >= 0 ? plain + 1
        : block.LastIndexOfAnyExceptInRange((byte)0x80, (byte)0xBF) is var lead and > 0 ? lead
        : block.Length;

    private void DecodeUnnamed(ReadOnlySpan<byte> block)
    {
        if (Utf8.IsValid(block))
        {
            Encoding.UTF8.GetChars(block, chars);
            return;
        }

        var legacyLines = new List<Range>();
        foreach (var line in block.SplitAny("\r\n"u8))
        {
            if (!IsMostlyUtf8(block[line]))
            {
                legacyLines.Add(line);
                codePage.Observe(block[line]);
            }
        }

        var legacy = codePage.Best();
        var done = 0;
        foreach (var line in legacyLines)
        {
            DecodeUtf8(block[done..line.Start], legacy);
            legacy.GetChars(block[line], chars);
            done = line.End.Value;
        }

        DecodeUtf8(block[done..], legacy);
    }

    private void DecodeUtf8(ReadOnlySpan<byte> text, Encoding strays)
    {
        while (!text.IsEmpty)
        {
            Utf8.ToUtf16(
                text,
                chars.GetSpan(text.Length),
                out var read,
                out var written,
                replaceInvalidSequences: false
            );
            chars.Advance(written);
            var stray = Math.Min(1, text.Length - read);
            strays.GetChars(text.Slice(read, stray), chars);
            text = text[(read + stray)..];
        }
    }

    private void Drop(int count)
    {
        bytes.AsSpan(count, held - count).CopyTo(bytes);
        held -= count;
    }
}
