using System.Globalization;
using System.Text;

namespace MetaExtract.Text;

/// <summary>Finds encodings by name, and by what the start of a file shows.</summary>
internal static class Encodings
{
    private const int BigEndianUtf32 = 12001;

    /// <summary>Unmarked UTF-16 or UTF-32 has a zero in so many bytes, and ASCII in so many characters.</summary>
    private const int BytesPerZero = 50,
        CharactersPerAscii = 20;

    /// <summary>Binary data has a control character in so many characters. With a zero, fewer will do.</summary>
    private const int CharactersPerControl = 20,
        CharactersPerControlWithZero = 100;

    /// <summary>PowerShell's names, then the usual code pages.</summary>
    public static IReadOnlyList<string> CommonNames { get; } =
    [
        "utf8",
        "utf8BOM",
        "utf8NoBOM",
        "unicode",
        "bigendianunicode",
        "utf32",
        "bigendianutf32",
        "ascii",
        "ansi",
        "oem",
        "latin1",
        "windows-1250",
        "windows-1251",
        "windows-1252",
        "windows-1253",
        "windows-1254",
        "windows-1255",
        "windows-1256",
        "windows-1257",
        "ibm437",
        "ibm850",
        "cp866",
        "koi8-r",
        "macintosh",
        "iso-8859-2",
        "iso-8859-15",
        "shift_jis",
        "euc-jp",
        "gb18030",
        "big5",
        "euc-kr",
    ];

    public static Encoding CodePage(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Encoding.GetEncoding(number);

    /// <summary>
    /// By PowerShell's name, a standard name, or a code page's number with or without "cp". Null if there is none.
    /// </summary>
    public static Encoding? Find(string name)
    {
        name = name.Trim().ToLowerInvariant();
        try
        {
            return name switch
            {
                "utf8" or "utf8bom" or "utf8nobom" or "utf-8-sig" or "default" => Encoding.UTF8,
                "utf16" or "utf16le" => Encoding.Unicode,
                "bigendianunicode" or "utf16be" => Encoding.BigEndianUnicode,
                "utf32" => Encoding.UTF32,
                "bigendianutf32" => CodePage(BigEndianUtf32),
                "latin-1" => Encoding.Latin1,
                "ansi" => CodePage(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
                "oem" => CodePage(CultureInfo.CurrentCulture.TextInfo.OEMCodePage),
                _ when CodePageNumber(name) is { } number => CodePage(number),
                _ => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name),
            };
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    public static (Encoding? Encoding, int Length) FromMark(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (CodePage(BigEndianUtf32), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => (null, 0),
        };

    /// <summary>
    /// UTF-16 or UTF-32 without a mark. In any script, spaces, digits and line ends show the byte order by their zeros.
    /// </summary>
    public static Encoding? UnmarkedUnicode(ReadOnlySpan<byte> head)
    {
        if (head.Count((byte)0) * BytesPerZero <= head.Length)
        {
            return null;
        }

        var (best, most) = (default(Encoding), 0);
        Encoding[] candidates = [Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, CodePage(BigEndianUtf32)];
        foreach (var encoding in candidates)
        {
            var text = encoding.GetString(head).TrimEnd('\uFFFD');
            var plain = text.Count(char.IsAscii);
            var hasEnoughAscii = plain * CharactersPerAscii >= text.Length;
            if (plain > most && hasEnoughAscii && !text.Any(c => c == '\uFFFD' || IsBinary(c)))
            {
                (best, most) = (encoding, plain);
            }
        }

        return best;
    }

    /// <summary>
    /// Text from PDFs holds a few control characters, random bytes one in ten, and most binary formats zeros.
    /// </summary>
    public static bool IsBinary(string head)
    {
        var charactersPerControl = head.Contains('\0') ? CharactersPerControlWithZero : CharactersPerControl;
        return head.Count(IsBinary) * charactersPerControl > head.Length;
    }

    /// <summary>
    /// The code page that an XML declaration names. One that names Unicode is often stale, and is not believed.
    /// </summary>
    public static Encoding? DeclaredInXml(ReadOnlySpan<byte> head)
    {
        var end = head.StartsWith("<?xml"u8) ? head.IndexOf("?>"u8) : -1;
        if (end < 0)
        {
            return null;
        }

        // The quotes cut the declaration into: <?xml version= | 1.0 | encoding= | the name.
        var parts = Encoding.Latin1.GetString(head[..end]).Split('"', '\'');
        var namesEncoding = parts is [_, _, var key, _, ..] && key.Contains("encoding", StringComparison.Ordinal);
        var declared = namesEncoding ? Find(parts[3]) : null;
        if (declared is null or UTF8Encoding or UnicodeEncoding or UTF32Encoding or ASCIIEncoding)
        {
            return null;
        }

        return declared.CodePage == Encoding.Latin1.CodePage ? CodePage(1252) : declared;
    }

    /// <summary>The number in "1252" or "cp1252".</summary>
    private static int? CodePageNumber(string name)
    {
        var digits = name.Replace("cp", "");
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    private static bool IsBinary(char c) => c is < '\t' or (> '\r' and < ' ' and not '\u001A');
}
