using System.Text;

namespace MetaExtract.Text;

/// <summary>
/// The one way to read text. A byte-order mark decides the encoding, then the caller's choice, then the content.
/// A gzipped file is unpacked on the way.
/// </summary>
internal static class TextFile
{
    /// <summary>Streams the lines, which end at LF, CRLF or CR.</summary>
    /// <param name="onError">
    /// Is told of a line that is too long or cannot be decoded, which then comes as an empty one. Without it such a
    /// line throws.
    /// </param>
    /// <exception cref="InputException">The file is missing, unreadable or binary.</exception>
    public static IEnumerable<string> ReadLines(
        string path,
        Encoding? encoding = null,
        Action<InputException>? onError = null
    )
    {
        using var text = Open(path, encoding);
        var lines = new LineReader(text, path, onError);
        while (lines.MoveNext())
        {
            yield return lines.Current.ToString();
        }
    }

    /// <exception cref="InputException">The file is missing, unreadable or binary.</exception>
    public static TextReader Open(string path, Encoding? encoding = null) => Open(InputFile.Open(path), path, encoding);

    /// <summary>Takes over the stream, which need not be seekable. The name stands for it in errors.</summary>
    public static TextReader Open(Stream stream, string name, Encoding? encoding = null)
    {
        try
        {
            return new DecodingReader(stream, name, encoding);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>The start of the text, for telling what kind of file it is.</summary>
    public static string Head(string path, int length, Encoding? encoding = null)
    {
        using var text = Open(path, encoding);
        var head = new char[length];
        return new string(head, 0, text.ReadBlock(head, 0, length));
    }
}
