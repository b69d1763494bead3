using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace MetaExtract.Readers.Word;

/// <summary>
/// Takes the web page out of an MHT file (RFC 2557), whose other parts are pictures and styles.
/// A mail library would bring several megabytes of cryptography for this one step.
/// </summary>
internal static partial class WebArchive
{
    private const RegexOptions HeaderOptions =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Multiline;

    public static bool IsStart(string head) => HeaderLine().IsMatch(head) && MimeHeader().IsMatch(Cut(head).Headers);

    /// <param name="archive">With one character for each byte.</param>
    public static (string Headers, byte[] Page) FirstPage(string archive)
    {
        string[] boundaries = [.. Boundary().Matches(archive).Select(match => $"\n--{match.Groups["name"]}")];
        var parts = boundaries.Length == 0 ? [archive] : archive.Split(boundaries, StringSplitOptions.None);
        foreach (var (headers, body) in parts.Select(Cut))
        {
            if (HtmlType().IsMatch(headers))
            {
                return (headers, Decode(body, TransferEncoding().Match(headers).Groups[1].Value));
            }
        }

        throw new InputException("UnsupportedFormat", "It is a web archive (MHT) without a web page.");
    }

    private static (string Headers, string Body) Cut(string part) =>
        EmptyLine().Split(part, 2) is [var headers, var body] ? (headers, body) : (part, "");

    private static byte[] Decode(string body, string transferEncoding)
    {
        try
        {
            return transferEncoding.ToLowerInvariant() switch
            {
                "base64" => Convert.FromBase64String(body),
                "quoted-printable" => Encoding.Latin1.GetBytes(QuotedByte().Replace(body, Unquote)),
                _ => Encoding.Latin1.GetBytes(body),
            };
        }
        catch (FormatException error)
        {
            throw new InputException("DamagedFile", "It is a damaged web archive (MHT).", inner: error);
        }
    }

    private static string Unquote(Match quoted) =>
        quoted.Groups[1].Success
            ? (
                (char)byte.Parse(quoted.Groups[1].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture)
            ).ToString()
            : "";

    [GeneratedRegex(@"\A[\w-]+:")]
    private static partial Regex HeaderLine();

    [GeneratedRegex(@"^(MIME-Version|Content-Type):", HeaderOptions)]
    private static partial Regex MimeHeader();

    [GeneratedRegex("""[;\s]boundary=("(?<name>[^"\r\n]+)"|(?<name>[^\s;"]+))""", HeaderOptions)]
    private static partial Regex Boundary();

    [GeneratedRegex(@"^Content-Type:\s*(text/html|application/xhtml)", HeaderOptions)]
    private static partial Regex HtmlType();

    [GeneratedRegex(@"^Content-Transfer-Encoding:\s*([\w-]+)", HeaderOptions)]
    private static partial Regex TransferEncoding();

    [GeneratedRegex(@"\n\r?\n")]
    private static partial Regex EmptyLine();

    /// <summary>"=E9" is one byte, and "=" at the end of a line joins it to the next.</summary>
    [GeneratedRegex(@"=(?:([0-9A-Fa-f]{2})|[ \t]*\r?\n)")]
    private static partial Regex QuotedByte();
}
