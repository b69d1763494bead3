using System.Text;
using static System.FormattableString;

namespace MetaExtract.Tests.Readers;

/// <summary>Writes small PDFs on A4 in Helvetica, with the characters of Windows-1252. Places are in points from the top left corner.</summary>
internal sealed class TestPdf
{
    private const int Height = 842;

    private static readonly Encoding WinAnsi = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private readonly List<StringBuilder> pages = [new()];

    /// <summary>Entries to add to the trailer's dictionary.</summary>
    public string Trailer { get; init; } = "";

    /// <summary>Entries to add to the dictionary of each page's stream.</summary>
    public string Stream { get; init; } = "";

    /// <summary>Entries to add to the dictionary of fonts.</summary>
    public string Fonts { get; init; } = "";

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
        var font =
            bold ? "B"
            : italic ? "I"
            : "R";
        var parts = text.Split(["^{", "}"], StringSplitOptions.None)
            .Select(
                (part, i) =>
                    Invariant(
                        $"/{font} {(i % 2 == 0 ? size : 0.65 * size)} Tf {i % 2 * 0.35 * size} Ts ({part.Replace(@"\", @"\\").Replace("(", @"\(").Replace(")", @"\)")}) Tj"
                    )
            );
        return Raw(
            Invariant(
                $"BT {(rotated ? "0 1 -1 0" : "1 0 0 1")} {left} {Height - baseline} Tm {string.Join(' ', parts)} ET"
            )
        );
    }

    /// <summary>Lines one under another. Each leading space indents by half the size; an empty line leaves a gap.</summary>
    public TestPdf Lines(double left, double baseline, IEnumerable<string> lines, double size = 10)
    {
        foreach (var (i, line) in lines.Index())
        {
            Text(
                left + ((line.Length - line.TrimStart().Length) * size / 2),
                baseline + (i * 1.2 * size),
                line.TrimStart(),
                size
            );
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
        List<string> objects =
        [
            "<< /Type /Catalog /Pages 2 0 R >>",
            $"<< /Type /Pages /Count {pages.Count} /Kids [{string.Join(' ', pages.Select((_, i) => $"{6 + (2 * i)} 0 R"))}] /MediaBox [0 0 595 {Height}]"
                + $" /Resources << /Font << /R 3 0 R /B 4 0 R /I 5 0 R {Fonts} >> >> >>",
            .. new[] { "", "-Bold", "-Oblique" }.Select(style =>
                $"<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica{style} /Encoding /WinAnsiEncoding >>"
            ),
            .. pages.SelectMany(
                (page, i) =>
                    new[]
                    {
                        $"<< /Type /Page /Parent 2 0 R /Contents {7 + (2 * i)} 0 R >>",
                        $"<< /Length {page.Length} {Stream} >>\nstream\n{page}\nendstream",
                    }
            ),
        ];
        StringBuilder file = new("%PDF-1.4\n"),
            table = new($"xref\n0 {objects.Count + 1}\n0000000000 65535 f \n");
        foreach (var (i, body) in objects.Index())
        {
            table.Append(Invariant($"{file.Length:D10} 00000 n \n"));
            file.Append(Invariant($"{i + 1} 0 obj\n{body}\nendobj\n"));
        }

        return WinAnsi.GetBytes(
            $"{file}{table}trailer\n<< /Size {objects.Count + 1} /Root 1 0 R {Trailer} >>\nstartxref\n{file.Length}\n%%EOF\n"
        );
    }

    public string Save(TemporaryFolder folder, string name = "paper.pdf") => folder.Write(name, ToBytes());
}
