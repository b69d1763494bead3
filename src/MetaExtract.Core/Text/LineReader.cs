namespace MetaExtract.Text;

/// <summary>
/// Cuts text into lines without making strings, and never holds more than one line of the greatest length.
/// </summary>
/// <param name="onError">Is told of a bad line, which then comes as an empty one. Without it a bad line throws.</param>
internal sealed class LineReader(
    TextReader text,
    string path,
    Action<InputException>? onError = null,
    int maxLength = Limits.ReferenceLength
)
{
    private char[] buffer = new char[16 * 1024];
    private int start,
        length,
        next,
        end;
    private bool afterReturn,
        inRefusedLine;

    /// <summary>Valid until the next call of <see cref="MoveNext"/>.</summary>
    public ReadOnlySpan<char> Current => buffer.AsSpan(start, length);

    public int Number { get; private set; }

    /// <summary>The current line is empty because it was bad.</summary>
    public bool IsRefused { get; private set; }

    public SourceLocation Location => new(path, Number);

    public bool MoveNext()
    {
        while (inRefusedLine)
        {
            inRefusedLine = Cut() && length > maxLength && start + length == next;
        }

        if (!Cut())
        {
            return false;
        }

        Number++;
        var fault =
            length > maxLength
                ? LimitErrors.Length("line", Location, maxLength)
                : DecodingReader.FaultIn(Current, path, Number);
        IsRefused = fault is not null;
        if (fault is not null)
        {
            inRefusedLine = length > maxLength && start + length == next;
            length = 0;
            (onError ?? throw fault)(fault);
        }
        else if (Current.StartsWith('\uFEFF'))
        {
            // Files that were joined end to end keep their marks.
            (start, length) = (start + 1, length - 1);
        }

        return true;
    }

    /// <summary>Takes the next line, or as much of it as shows that it is too long.</summary>
    private bool Cut()
    {
        if (afterReturn && (next < end || Fill()) && buffer[next] == '\n')
        {
            next++;
        }

        afterReturn = false;
        do
        {
            if (buffer.AsSpan(next, end - next).IndexOfAny('\r', '\n') is var found and >= 0)
            {
                afterReturn = buffer[next + found] == '\r';
                (start, length, next) = (next, found, next + found + 1);
                return true;
            }
        } while (end - next <= maxLength && Fill());

        (start, length, next) = (next, end - next, end);
        return length > 0;
    }

    private bool Fill()
    {
        buffer.AsSpan(next, end - next).CopyTo(buffer);
        (next, end) = (0, end - next);
        if (end == buffer.Length)
        {
            Array.Resize(ref buffer, 2 * end);
        }

        var read = text.Read(buffer, end, buffer.Length - end);
        end += read;
        return read > 0;
    }
}
