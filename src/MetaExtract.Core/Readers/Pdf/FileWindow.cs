using Microsoft.Win32.SafeHandles;

namespace MetaExtract.Readers.Pdf;

/// <summary>
/// A file as PdfPig reads it: byte by byte, asking for its place at every word.
/// A <see cref="FileStream"/> passes each such call through several layers. This answers from a few kilobytes at hand.
/// </summary>
/// <param name="file">It is left open.</param>
/// <param name="cancel">Is checked at every jump and every new window, since PdfPig takes no token.</param>
internal sealed class FileWindow(SafeFileHandle file, CancellationToken cancel) : Stream
{
    private const int Size = 4096;

    private readonly byte[] window = new byte[Size];
    private long windowStart;
    private int windowLength;
    private long position;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length { get; } = RandomAccess.GetLength(file);

    public override long Position
    {
        get => position;
        set
        {
            cancel.ThrowIfCancellationRequested();
            ArgumentOutOfRangeException.ThrowIfNegative(value);
            position = value;
        }
    }

    public override int ReadByte() => IsInWindow(1) || MoveWindow() ? window[position++ - windowStart] : -1;

    public override int Read(Span<byte> buffer)
    {
        var count = buffer.Length;
        if (IsInWindow(count))
        {
            window.AsSpan((int)(position - windowStart), count).CopyTo(buffer);
        }
        else
        {
            count = ReadFile(buffer);
        }

        position += count;
        return count;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override long Seek(long offset, SeekOrigin origin) =>
        Position = origin switch
        {
            SeekOrigin.Begin => offset,
            SeekOrigin.Current => position + offset,
            _ => Length + offset,
        };

    public override void Flush() { }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private bool IsInWindow(int count) => position >= windowStart && position - windowStart <= windowLength - count;

    /// <summary>False at the end of the file.</summary>
    private bool MoveWindow()
    {
        windowLength = ReadFile(window);
        windowStart = position;
        return windowLength > 0;
    }

    /// <summary>From the present position, which stays as it is.</summary>
    private int ReadFile(Span<byte> buffer)
    {
        cancel.ThrowIfCancellationRequested();
        return position < Length ? RandomAccess.Read(file, buffer, position) : 0;
    }
}
