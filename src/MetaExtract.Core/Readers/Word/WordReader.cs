using System.Xml.Linq;
using MetaExtract.Text;

namespace MetaExtract.Readers.Word;

/// <summary>Reads a .docx as it looks with all tracked changes accepted: the body, then the footnotes and endnotes.</summary>
internal sealed class WordReader
{
    private readonly Styles styles;
    private readonly AutomaticNumbers numbers;
    private readonly ParagraphText text;
    private readonly Dictionary<(string Kind, string? Id), int> citingParagraphs = [];
    private int paragraphs;

    private WordReader(OfficePackage package)
    {
        styles = new Styles(package);
        numbers = new AutomaticNumbers(package);
        text = new ParagraphText(styles);
    }

    public static IEnumerable<Line> Read(string path, CancellationToken cancel = default)
    {
        using var package = new OfficePackage(path, cancel);
        var reader = new WordReader(package);
        var (explicitBreaks, renderedBreaks) = (0, 0);
        foreach (var block in package.Elements(package.MainPart!, "p", "tr"))
        {
            explicitBreaks += block.Descendants("br").Count(mark => (string?)mark.Attribute("type") == "page");
            renderedBreaks += block.Descendants("lastRenderedPageBreak").Count();
            foreach (
                var line in Math.Max(explicitBreaks, renderedBreaks) < Limits.Pages
                    ? reader.Lines(block)
                    : throw LimitErrors.Pages(path)
            )
            {
                yield return line;
            }
        }

        foreach (var line in reader.Notes(package, "footnote").Concat(reader.Notes(package, "endnote")))
        {
            yield return line;
        }
    }

    /// <summary>The paragraphs and table rows inside an element, but not those inside them.</summary>
    private static IEnumerable<XElement> Blocks(XElement parent) =>
        parent
            .Elements()
            .Where(ParagraphText.IsShown)
            .SelectMany(child => child.Name.LocalName is "p" or "tr" ? [child] : Blocks(child));

    /// <summary>A content control may stand between a row and its cell.</summary>
    private static IEnumerable<XElement> Cells(XElement parent) =>
        parent.Elements().Where(ParagraphText.IsShown).SelectMany(child => child.Name == "tc" ? [child] : Cells(child));

    /// <summary>A note whose mark was deleted is not shown. A note's place is the paragraph that cites it.</summary>
    private IEnumerable<Line> Notes(OfficePackage package, string kind) =>
        from note in package.ElementsOfRelated($"{kind}s", kind)
        let citing = citingParagraphs.GetValueOrDefault((kind, (string?)note.Attribute("id")))
        where citing > 0
        let lines = Blocks(note).SelectMany(Lines).ToList()
        where lines.Count > 0
        orderby citing
        select Line.Joined(lines) with
        {
            Number = citing,
            IsNote = true,
        };

    private List<Line> Lines(XElement block) => block.Name == "p" ? Paragraph(block) : Row(block);

    private List<Line> Paragraph(XElement paragraph)
    {
        paragraphs++;
        var format = styles.OfParagraph(paragraph);
        foreach (var (kind, id) in text.Append(paragraph, format))
        {
            citingParagraphs.TryAdd((kind, id), paragraphs);
        }

        // Where the paragraph's mark was deleted, its text runs on into the next.
        var mark = paragraph.Element("pPr")?.Element("rPr");
        var label = (mark?.Element("del") ?? mark?.Element("moveFrom")) is null ? numbers.Next(format) : null;
        List<Line> lines = label is null
            ? []
            :
            [
                .. text.Take()
                    .Select(line =>
                        line with
                        {
                            Number = paragraphs,
                            Left = format.Indent,
                            Right = line.Right + format.Indent,
                        }
                    ),
            ];
        lines = Line.InParagraph(lines);

        if (label is { Length: > 0 } && lines is [var first, ..])
        {
            lines[0] = Line.Joined([new(label), first], first) with { IsParagraph = lines.Count == 1 };
        }
        else if (label is { Length: > 0 } && paragraph.Parent?.Name == "tc")
        {
            lines.Add(
                new(label)
                {
                    Number = paragraphs,
                    StartsBlock = true,
                    IsParagraph = true,
                }
            );
        }

        // Text boxes hold paragraphs of their own.
        return [.. lines, .. Blocks(paragraph).SelectMany(Lines)];
    }

    private List<Line> Row(XElement row) =>
        row.Element("trPr")?.Element("del") is null
            ? Line.InRow([.. Cells(row).Select(cell => Blocks(cell).SelectMany(Lines).ToList())])
            : [];
}
