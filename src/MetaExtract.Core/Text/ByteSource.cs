using System.Buffers.Binary;
using System.IO.Compression;

namespace MetaExtract.Text;

/// <summary>
/// The bytes of a stream, unpacked if it is a gzipped file, with failures as <see cref="InputException"/>.
/// </summary>
internal sealed class ByteSource(Stream stream, string name) : IDisposable
{
    private Stream? content;
    private long total,
        promised;

    /// <summary>Fills the buffer, unless the stream ends first.</summary>
    public int Fill(Span<byte> buffer)
    {
        try
        {
            content ??= Unpack();
            var read = content.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            total += read;
            return read < buffer.Length && total < promised ? throw new InvalidDataException() : read;
        }
        catch (InvalidDataException error)
        {
            throw new InputException("DamagedFile", "The gzipped file is damaged or cut short.", new(name), error);
        }
        catch (IOException error)
        {
            throw new InputException("FileUnreadable", $"The file cannot be read. {error.Message}", new(name), error);
        }
    }

    public void Dispose() => (content ?? stream).Dispose();

    private Stream Unpack()
    {
        Span<byte> word = stackalloc byte[4];
        if (!stream.CanSeek || stream.Length - stream.Position < word.Length)
        {
            return stream;
        }

        var start = stream.Position;
        stream.ReadExactly(word);
        var isGzip = word is [0x1F, 0x8B, 8, _];
        if (isGzip)
        {
            // GZipStream ends silently where a file was cut, so compare with the length in the file's last four bytes.
            stream.Seek(-word.Length, SeekOrigin.End);
            stream.ReadExactly(word);
            promised = BinaryPrimitives.ReadUInt32LittleEndian(word);
        }

        stream.Position = start;
        return isGzip ? new GZipStream(stream, CompressionMode.Decompress) : stream;
    }
}
