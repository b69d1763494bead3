using System.Text;
using static System.FormattableString;

namespace MetaExtract.Tests.Readers;

/// <summary>
/// Writes small PDFs on A4 in Helvetica, with the characters of Windows-1252.
/// Places are in points from the top left corner.
/// </summary>
internal sealed class TestPdf
{
    private const int Height = 842;

    /// <summary>After the catalogue, the tree of pages and the three fonts.</summary>
    private const int FirstExtraObject = 6;

    private const double SuperscriptSize = 0.65;
    private const double SuperscriptRise = 0.35;

    private static readonly Encoding WinAnsi = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private readonly List<StringBuilder> pages = [new()];

    /// <summary>Entries to add to the trailer's dictionary.</summary>
    public string Trailer { get; init; } = "";

    /// <summary>Entries to add to the dictionary of each page.</summary>
    public string Page { get; init; } = "";

    /// <summary>Entries to add to the dictionary of each page's stream.</summary>
    public string Stream { get; init; } = "";

    /// <summary>Entries to add to the dictionary of fonts.</summary>
    public string Fonts { get; init; } = "";

    /// <summary>Entries to add to the resources.</summary>
    public string Resources { get; init; } = "";

    /// <summary>More objects. The first is <c>6 0 R</c>.</summary>
    public string[] Objects { get; init; } = [];

    public static string StreamObject(string entries, string content) =>
        $"<< /Length {content.Length} {entries} >>\nstream\n{content}\nendstream";

    public TestPdf NewPage()
    {
        pages.Add(new());
        return this;
    }

    /// <summary>One line. What stands between ^{ and } is set as a superscript.</summary>
    public TestPdf Text(
        double left,
        double baseline,
        string text,
        double size = 10,
        bool bold = false,
        bool italic = false,
        bool rotated = false
    )
    {
        var font = (bold, italic) switch
        {
            (true, _) => "B",
            (_, true) => "I",
            _ => "R",
        };
        var turn = rotated ? "0 1 -1 0" : "1 0 0 1";
        var parts = text.Split(["^{", "}"], StringSplitOptions.None).Select((part, i) => Show(part, i % 2 == 1));
        return Raw(Invariant($"BT {turn} {left} {Height - baseline} Tm {string.Join(' ', parts)} ET"));

        string Show(string part, bool isRaised)
        {
            var escaped = part.Replace(@"\", @"\\").Replace("(", @"\(").Replace(")", @"\)");
            var (partSize, rise) = isRaised ? (SuperscriptSize * size, SuperscriptRise * size) : (size, 0);
            return Invariant($"/{font} {partSize} Tf {rise} Ts ({escaped}) Tj");
        }
    }

    /// <summary>Lines one under another. Each leading space indents by half the size; an empty line is a gap.</summary>
    public TestPdf Lines(double left, double baseline, IEnumerable<string> lines, double size = 10)
    {
        foreach (var (i, line) in lines.Index())
        {
            var indent = (line.Length - line.TrimStart().Length) * size / 2;
            Text(left + indent, baseline + (i * 1.2 * size), line.TrimStart(), size);
        }

        return this;
    }

    /// <summary>Operators as they are. The fonts are /R, /B and /I.</summary>
    public TestPdf Raw(string operators)
    {
        pages[^1].Append(operators).Append('\n');
        return this;
    }

    public byte[] ToBytes()
    {
        var objects = AllObjects();
        var file = new StringBuilder("%PDF-1.4\n");
        var table = new StringBuilder($"xref\n0 {objects.Count + 1}\n0000000000 65535 f \n");
        foreach (var (i, body) in objects.Index())
        {
            table.Append(Invariant($"{file.Length:D10} 00000 n \n"));
            file.Append(Invariant($"{i + 1} 0 obj\n{body}\nendobj\n"));
        }

        var trailer = $"trailer\n<< /Size {objects.Count + 1} /Root 1 0 R {Trailer} >>\n";
        return WinAnsi.GetBytes($"{file}{table}{trailer}startxref\n{file.Length}\n%%EOF\n");
    }

    public string Save(TemporaryFolder folder, string name = "paper.pdf") => folder.Write(name, ToBytes());

    private static string Font(string name) =>
        $"<< /Type /Font /Subtype /Type1 /BaseFont /{name} /Encoding /WinAnsiEncoding >>";

    /// <summary>Each page takes two objects: itself and its stream.</summary>
    private int PageObject(int index) => FirstExtraObject + Objects.Length + (2 * index);

    private List<string> AllObjects()
    {
        var kids = string.Join(' ', pages.Select((_, i) => $"{PageObject(i)} 0 R"));
        var resources = $"/Resources << /Font << /R 3 0 R /B 4 0 R /I 5 0 R {Fonts} >> {Resources} >>";
        List<string> objects =
        [
            "<< /Type /Catalog /Pages 2 0 R >>",
            $"<< /Type /Pages /Count {pages.Count} /Kids [{kids}] /MediaBox [0 0 595 {Height}] {resources} >>",
            Font("Helvetica"),
            Font("Helvetica-Bold"),
            Font("Helvetica-Oblique"),
            .. Objects,
        ];
        foreach (var (i, content) in pages.Index())
        {
            objects.Add($"<< /Type /Page /Parent 2 0 R /Contents {PageObject(i) + 1} 0 R {Page} >>");
            objects.Add(StreamObject(Stream, content.ToString()));
        }

        return objects;
    }
}
