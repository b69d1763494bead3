using System.IO.Compression;
using System.Security;
using System.Text;

namespace MetaExtract.Tests;

/// <summary>Writes Word and Excel files from their XML.</summary>
internal static class TestOffice
{
    private const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string WordNames =
        """xmlns="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" """;

    public static string Run(string text, string properties = "") =>
        $"<r><rPr>{properties}</rPr><t xml:space='preserve'>{SecurityElement.Escape(text)}</t></r>";

    public static string Paragraph(string text, string properties = "") => $"<p><pPr>{properties}</pPr>{Run(text)}</p>";

    public static string Numbered(string text, int list = 1, int level = 0) =>
        Paragraph(text, $"<numPr><ilvl w:val='{level}'/><numId w:val='{list}'/></numPr>");

    /// <param name="parts">Such as styles and numbering, each by its name and content.</param>
    public static byte[] Word(string body, params (string Name, string Xml)[] parts) =>
        Zip([
            ("_rels/.rels", Links([("officeDocument", "word/document.xml")])),
            ("word/_rels/document.xml.rels", Links(parts.Select(part => (part.Name, $"{part.Name}.xml")))),
            ("word/document.xml", $"<document {WordNames}><body>{body}</body></document>"),
            .. parts.Select(part => ($"word/{part.Name}.xml", $"<{part.Name} {WordNames}>{part.Xml}</{part.Name}>")),
        ]);

    public static string Sheet(params string[][] rows) =>
        string.Concat(
            rows.Select(
                (cells, row) =>
                    $"<row r='{row + 1}'>"
                    + string.Concat(
                        cells.Select(
                            (cell, column) =>
                                cell.Length == 0
                                    ? ""
                                    : $"<c r='{(char)('A' + column)}{row + 1}' t='inlineStr'><is><t>{SecurityElement.Escape(cell)}</t></is></c>"
                        )
                    )
                    + "</row>"
            )
        );

    public static byte[] Excel(string[] sheets, string sharedStrings = "", int hidden = -1) =>
        Zip([
            ("_rels/.rels", Links([("officeDocument", "xl/workbook.xml")])),
            (
                "xl/_rels/workbook.xml.rels",
                Links([
                    .. sheets.Select((_, i) => ("worksheet", $"/xl/worksheets/{i}.xml")),
                    ("sharedStrings", "sharedStrings.xml"),
                ])
            ),
            (
                "xl/workbook.xml",
                $"<workbook xmlns:r='{Relationships}'><sheets>"
                    + string.Concat(
                        sheets.Select(
                            (_, i) => $"<sheet name='S{i}' r:id='r{i}' state='{(i == hidden ? "hidden" : "visible")}'/>"
                        )
                    )
                    + "</sheets></workbook>"
            ),
            ("xl/sharedStrings.xml", $"<sst>{sharedStrings}</sst>"),
            .. sheets.Select(
                (rows, i) => ($"xl/worksheets/{i}.xml", $"<worksheet><sheetData>{rows}</sheetData></worksheet>")
            ),
        ]);

    public static byte[] Zip(params (string Name, string Text)[] entries)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in entries)
            {
                using var stream = archive.CreateEntry(name).Open();
                stream.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    private static string Links(IEnumerable<(string Type, string Target)> links) =>
        $"<Relationships>{string.Concat(links.Select((link, i) => $"<Relationship Id='r{i}' Type='{Relationships}/{link.Type}' Target='{link.Target}'/>"))}</Relationships>";
}
