using System.Globalization;
using System.Text;
using Markdig;
using Markdig.Extensions.Footnotes;
using Markdig.Extensions.Tables;
using Markdig.Extensions.Yaml;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using MetaExtract.Text;

namespace MetaExtract.Readers;

/// <summary>Gives the lines of Markdown as a reader sees them: without markup, with headings large and list items numbered.</summary>
internal sealed class MarkdownReader
{
    /// <summary>The parser holds the whole text. A longer one is no paper, and streams as plain text.</summary>
    private const int LongestParsed = 8 * 1024 * 1024;

    private const double BodySize = 11;
    private const double ItemIndent = 4 * PlainTextReader.CharacterWidth;

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UseYamlFrontMatter()
        .UseFootnotes()
        .UsePipeTables()
        .Build();

    private readonly List<Line> lines = [];
    private readonly StringBuilder text = new();
    private readonly List<Range> superscripts = [];
    private Line next = new("");
    private int raisedFrom;

    public static IEnumerable<Line> Read(IEnumerable<string> source, string path)
    {
        using var ahead = new Lookahead<string>(source, LongestParsed, line => line.Length + 1);
        var whole = string.Join('\n', ahead.Head);
        foreach (
            var line in whole.Length + 1 >= LongestParsed
                ? PlainTextReader.Read(ahead.All())
                : new MarkdownReader().Parse(whole, path)
        )
        {
            yield return line;
        }
    }

    private List<Line> Parse(string markdown, string path)
    {
        try
        {
            // Some keyboards type a no-break space after "#", which CommonMark does not take for a heading.
            Add(Markdown.Parse(markdown.Replace("#\u00A0", "# "), Pipeline));
            return lines;
        }
        catch (ArgumentException error) when (error.Message.Contains("nested", StringComparison.Ordinal))
        {
            throw new InputException(
                "LimitExceeded",
                "The Markdown is nested deeper than the limit of its parser, 128.",
                new(path),
                error
            );
        }
    }

    private void Add(Block block, bool isItem = false)
    {
        var start = new Line("")
        {
            Number = block.Line + 1,
            FontSize = BodySize,
            StartsBlock = true,
        };
        switch (block)
        {
            case YamlFrontMatterBlock front:
                lines.AddRange(FrontMatter.Lines(front.Lines.ToString(), start));
                break;
            case HeadingBlock heading:
                AddText([heading.Inline], start with { FontSize = BodySize + (2 * (7 - heading.Level)), Bold = true });
                break;
            case ParagraphBlock paragraph:
                AddText([paragraph.Inline], start, isItem ? ItemIndent : 0);
                break;
            case Footnote note:
                AddText(Paragraphs(note), start with { IsNote = true, Number = FirstLine(note) });
                break;
            case TableRow row:
                lines.AddRange(
                    Line.InRow([
                        .. row.OfType<TableCell>().Select(cell => Cell(cell, start with { Number = FirstLine(row) })),
                    ])
                );
                break;
            case ListBlock list:
                AddItems(list);
                break;
            case ContainerBlock container:
                container.ToList().ForEach(child => Add(child, isItem));
                break;
            case CodeBlock code:
                var first = code.Line + (code is FencedCodeBlock ? 1 : 0);
                lines.AddRange(
                    PlainTextReader
                        .Read(code.Lines.ToString().Split('\n'))
                        .Select(line => line with { Number = first + line.Number, FontSize = BodySize })
                );
                break;
            case HtmlBlock { Type: not (HtmlBlockType.Comment or HtmlBlockType.ScriptPreOrStyle) } html:
                // With something in front, the tags are parsed as inline ones and the text between them is kept.
                AddText(
                    [
                        Markdown
                            .Parse($"\u200B{html.Lines}", Pipeline)
                            .Descendants<ParagraphBlock>()
                            .FirstOrDefault()
                            ?.Inline,
                    ],
                    start
                );
                break;
        }
    }

    private static IEnumerable<ContainerInline?> Paragraphs(ContainerBlock block) =>
        block.Descendants<ParagraphBlock>().Select(part => part.Inline);

    private static List<Line> Cell(TableCell cell, Line start)
    {
        var reader = new MarkdownReader();
        reader.AddText(Paragraphs(cell), start);
        return reader.lines;
    }

    private static int FirstLine(Block block) =>
        (block.Descendants<ParagraphBlock>().FirstOrDefault() ?? block).Line + 1;

    /// <summary>Numbers stay as written, gaps included, unless all are alike and left to the renderer.</summary>
    private void AddItems(ListBlock list)
    {
        var items = list.OfType<ListItemBlock>().ToList();
        var isCounted = items.TrueForAll(item => item.Order == items[0].Order);
        foreach (var (index, item) in items.Index())
        {
            text.Append(
                list.IsOrdered
                    ? string.Create(
                        CultureInfo.InvariantCulture,
                        $"{item.Order + (isCounted ? index : 0)}{list.OrderedDelimiter} "
                    )
                    : ""
            );
            Add(item, isItem: true);
            text.Clear();
        }
    }

    private void AddText(IEnumerable<ContainerInline?> parts, Line start, double hangingIndent = 0)
    {
        var first = lines.Count;
        next = start;
        foreach (var part in parts)
        {
            Append(part);
            text.Append(' ');
        }

        EndLine();
        for (var i = first; i < lines.Count; i++)
        {
            var left = i > first ? hangingIndent : 0;
            lines[i] = lines[i] with
            {
                Left = left,
                Right = left + (lines[i].Text.Length * PlainTextReader.CharacterWidth),
                IsParagraph = lines.Count == first + 1,
            };
        }
    }

    private void Append(Inline? inline)
    {
        switch (inline)
        {
            case LiteralInline literal:
                text.Append(
                    text.Length == 0 ? literal.Content.AsSpan().TrimStart(" \u200B") : literal.Content.AsSpan()
                );
                break;
            case LineBreakInline when !next.IsNote:
                EndLine();
                break;
            case HtmlInline { Tag: "<sup>" }:
                raisedFrom = text.Length;
                break;
            case HtmlInline { Tag: "</sup>" } when raisedFrom < text.Length:
                superscripts.Add(raisedFrom..text.Length);
                break;
            case ContainerInline container and not LinkInline { IsImage: true }:
                text.Append((container as DelimiterInline)?.ToLiteral());
                container.ToList().ForEach(Append);
                text.Append(container is LinkInline linked && HidesDoi(linked) ? $" {linked.Url}" : "");
                break;
            default:
                text.Append(
                    inline switch
                    {
                        CodeInline code => code.Content,
                        AutolinkInline link => link.Url,
                        HtmlEntityInline entity => entity.Transcoded.ToString(),
                        LineBreakInline or HtmlInline { Tag: "<br>" or "<br/>" or "<br />" } => " ",
                        _ => "",
                    }
                );
                break;
        }
    }

    /// <summary>A linked title often holds the reference's only DOI.</summary>
    private static bool HidesDoi(LinkInline link) =>
        link.Url?.Contains("doi.org/10.", StringComparison.Ordinal) is true
        && !link.Descendants<LiteralInline>()
            .Any(shown => shown.Content.AsSpan().Contains("10.", StringComparison.Ordinal));

    private void EndLine()
    {
        var line = text.ToString().TrimEnd();
        if (!Characters.IsBlank(line))
        {
            lines.Add(
                next with
                {
                    Text = line,
                    Superscripts = [.. superscripts.Where(range => range.End.Value <= line.Length)],
                }
            );
        }

        next = next with { Number = next.Number + 1, StartsBlock = false };
        text.Clear();
        superscripts.Clear();
        raisedFrom = 0;
    }
}
