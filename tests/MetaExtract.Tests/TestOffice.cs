using System.IO.Compression;
using System.Security;
using System.Text;

namespace MetaExtract.Tests;

/// <summary>Writes Word and Excel files from their XML.</summary>
internal static class TestOffice
{
    /// <summary>The place of the file in <see cref="WordEmbedding"/>.</summary>
    public const string Import = $"<altChunk xmlns:r='{Relationships}' r:id='r0'/>";

    private const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string WordNamespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    public static string Run(string text, string properties = "") =>
        $"<r><rPr>{properties}</rPr><t xml:space='preserve'>{SecurityElement.Escape(text)}</t></r>";

    public static string Paragraph(string text, string properties = "") => $"<p><pPr>{properties}</pPr>{Run(text)}</p>";

    public static string Numbered(string text, int list = 1, int level = 0) =>
        Paragraph(text, $"<numPr><ilvl w:val='{level}'/><numId w:val='{list}'/></numPr>");

    /// <param name="parts">Such as styles and numbering, each by its name and content.</param>
    public static byte[] Word(string body, params (string Name, string Xml)[] parts) =>
        Zip([
            .. WordBody(body, parts.Select(part => (part.Name, $"{part.Name}.xml"))),
            .. parts.Select(part => ($"word/{part.Name}.xml", WordPart(part.Name, part.Xml))),
        ]);

    /// <summary>A Word file that holds another file.</summary>
    public static byte[] WordEmbedding(string body, string name, byte[] content)
    {
        const string Types = "<Types><Default Extension='html' ContentType='text/html'/></Types>";
        var parts = WordBody(body, [("aFChunk", name)]).Append(("[Content_Types].xml", Types));
        return ZipBytes(parts.Select(InUtf8).Append(($"word/{name}", content)));
    }

    public static string Sheet(params string[][] rows) => string.Concat(rows.Select((cells, i) => Row(cells, i + 1)));

    public static byte[] Excel(string[] sheets, string sharedStrings = "", int hidden = -1)
    {
        var numbers = Enumerable.Range(0, sheets.Length).ToList();
        var links = numbers.Select(i => ("worksheet", $"/xl/worksheets/{i}.xml"));
        var list = numbers.Select(i =>
            $"<sheet name='S{i}' r:id='r{i}' state='{(i == hidden ? "hidden" : "visible")}'/>"
        );
        return Zip([
            ("_rels/.rels", Links([("officeDocument", "xl/workbook.xml")])),
            ("xl/_rels/workbook.xml.rels", Links([.. links, ("sharedStrings", "sharedStrings.xml")])),
            (
                "xl/workbook.xml",
                $"<workbook xmlns:r='{Relationships}'><sheets>{string.Concat(list)}</sheets></workbook>"
            ),
            ("xl/sharedStrings.xml", $"<sst>{sharedStrings}</sst>"),
            .. numbers.Select(i => ($"xl/worksheets/{i}.xml", Worksheet(sheets[i]))),
        ]);
    }

    public static byte[] Zip(params (string Name, string Text)[] entries) => ZipBytes(entries.Select(InUtf8));

    /// <summary>Their ids are r0, r1 and so on.</summary>
    public static string Links(IEnumerable<(string Type, string Target)> links)
    {
        return $"<Relationships>{string.Concat(links.Select(Link))}</Relationships>";

        static string Link((string Type, string Target) link, int i) =>
            $"<Relationship Id='r{i}' Type='{Relationships}/{link.Type}' Target='{link.Target}'/>";
    }

    private static (string Name, string Text)[] WordBody(string body, IEnumerable<(string, string)> links) =>
        [
            ("_rels/.rels", Links([("officeDocument", "word/document.xml")])),
            ("word/_rels/document.xml.rels", Links(links)),
            ("word/document.xml", WordPart("document", $"<body>{body}</body>")),
        ];

    private static string WordPart(string root, string xml) =>
        $"<{root} xmlns='{WordNamespace}' xmlns:w='{WordNamespace}'>{xml}</{root}>";

    private static string Worksheet(string rows) => $"<worksheet><sheetData>{rows}</sheetData></worksheet>";

    private static string Row(string[] cells, int number)
    {
        return $"<row r='{number}'>{string.Concat(cells.Select((text, i) => text == "" ? "" : Cell(text, i)))}</row>";

        string Cell(string text, int column) =>
            $"<c r='{(char)('A' + column)}{number}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>";
    }

    private static (string, byte[]) InUtf8((string Name, string Text) entry) =>
        (entry.Name, Encoding.UTF8.GetBytes(entry.Text));

    private static byte[] ZipBytes(IEnumerable<(string Name, byte[] Content)> entries)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in entries)
            {
                using var stream = archive.CreateEntry(name).Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }
}
