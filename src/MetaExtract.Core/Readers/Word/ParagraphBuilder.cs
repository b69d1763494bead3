using System.Xml.Linq;
using MetaExtract.Text;

namespace MetaExtract.Readers.Word;

/// <summary>How a piece of imported text looks.</summary>
/// <param name="HalfPoints">Its size. Without one, it has the size of the document's own text.</param>
internal readonly record struct ImportedStyle(
    bool IsBold,
    bool IsItalic,
    bool IsRaised,
    bool IsSymbol,
    int? HalfPoints
);

/// <summary>Writes imported text as Word's own paragraphs and rows, so that it is read in the same way.</summary>
/// <param name="path">The file, for errors.</param>
internal sealed class ParagraphBuilder(string path)
{
    private List<XElement> blocks = [];
    private XElement paragraph = new("p");
    private int length;

    public void Write(string text, ImportedStyle style)
    {
        length += text.Length;
        if (length > OfficeXmlReader.LongestElement)
        {
            throw OfficeXmlReader.TooLong(path);
        }

        XElement?[] properties =
        [
            style.IsBold ? new("b") : null,
            style.IsItalic ? new("i") : null,
            style.IsRaised ? new("vertAlign", new XAttribute("val", "superscript")) : null,
            style.HalfPoints is { } size ? new("sz", new XAttribute("val", size)) : null,
        ];
        var shown = style.IsSymbol ? SymbolFont.Decode(text) : text;
        paragraph.Add(new XElement("r", new XElement("rPr", properties), new XElement("t", shown)));
    }

    /// <summary>Each line becomes a paragraph.</summary>
    public void WriteLines(string text, ImportedStyle style)
    {
        foreach (var (i, line) in text.ReplaceLineEndings("\n").Split('\n').Index())
        {
            if (i > 0)
            {
                EndParagraph();
            }

            if (line.Length > 0)
            {
                Write(line, style);
            }
        }
    }

    public void BreakLine() => paragraph.Add(new XElement("r", new XElement("br")));

    public void EndParagraph()
    {
        if (!paragraph.IsEmpty)
        {
            blocks.Add(paragraph);
            paragraph = new("p");
            length = 0;
        }
    }

    /// <param name="cells">The paragraphs of each cell.</param>
    public void AddRow(List<List<XElement>> cells)
    {
        EndParagraph();
        if (cells.Count > 0)
        {
            blocks.Add(new XElement("tr", cells.Select(cell => new XElement("tc", cell))));
        }
    }

    /// <summary>The paragraphs and rows written since the last call.</summary>
    public List<XElement> Take()
    {
        EndParagraph();
        var taken = blocks;
        blocks = [];
        return taken;
    }
}
