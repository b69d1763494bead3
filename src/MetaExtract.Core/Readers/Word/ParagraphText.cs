using System.Globalization;
using System.Text;
using System.Xml.Linq;
using MetaExtract.Text;

namespace MetaExtract.Readers.Word;

/// <summary>Gathers the text that a paragraph's runs show, and cuts it into lines at manual line breaks.</summary>
internal sealed class ParagraphText(WordStyles styles)
{
    /// <summary>The width of Word's usual page between its margins, in points.</summary>
    private const double PageWidth = 468;

    /// <summary>As a share of the font's size.</summary>
    private const double UsualLetterWidth = 0.5;

    private List<List<(string Text, RunFormat Format)>> lines = [new()];

    /// <summary>
    /// For each open field, whether its instruction is still running.
    /// A field can span paragraphs, as a bibliography does.
    /// </summary>
    private readonly Stack<bool> fields = new();

    private bool IsInInstruction => fields.TryPeek(out var isRunning) && isRunning;

    /// <summary>Not deleted or moved away, nor a second copy for older programs, nor a phonetic guide.</summary>
    public static bool IsShown(XElement element) =>
        element.Name.LocalName is not ("del" or "moveFrom" or "Fallback" or "rt" or "pPr" or "sdtPr");

    /// <summary>Returns the footnotes and endnotes that the paragraph cites.</summary>
    public List<(string Kind, string? Id)> Append(XElement paragraph, RunFormat paragraphFormat)
    {
        List<(string, string?)> notes = [];
        foreach (var run in Runs(paragraph))
        {
            var format = styles.OfRun(run, paragraphFormat);
            var isHidden = format.IsHidden;
            foreach (var item in run.Elements())
            {
                switch (item.Name.LocalName)
                {
                    case "fldChar":
                        FollowField(item.Text("fldCharType"));
                        break;
                    case var _ when isHidden || IsInInstruction:
                        break;
                    case "footnoteReference":
                        notes.Add(("footnote", item.Text("id")));
                        break;
                    case "endnoteReference":
                        notes.Add(("endnote", item.Text("id")));
                        break;
                    case "br" or "cr":
                        lines.Add([]);
                        break;
                    case var _ when TextOf(item, format) is { Length: > 0 } text:
                        lines[^1].Add((text, format));
                        break;
                }
            }
        }

        return notes;
    }

    /// <summary>The lines gathered since the last call.</summary>
    public List<Line> Take()
    {
        var shown = lines.FindAll(runs => !runs.TrueForAll(run => Characters.IsBlank(run.Text)));
        var isOneLine = shown.Count == 1;
        lines = [new()];
        return [.. shown.Select((runs, i) => ToLine(runs) with { StartsBlock = i == 0, IsParagraph = isOneLine })];
    }

    /// <summary>Also those in links, insertions and content controls, but not those in text boxes.</summary>
    private static IEnumerable<XElement> Runs(XElement parent) =>
        parent
            .Elements()
            .Where(child => IsShown(child) && child.Name != "txbxContent")
            .SelectMany(child => child.Name == "r" && child.Element("ruby") is null ? [child] : Runs(child));

    private static string TextOf(XElement item, RunFormat format) =>
        item.Name.LocalName switch
        {
            "t" => format.Shown(item.Value.ReplaceLineEndings(" ")),
            "tab" or "ptab" => " ",
            "noBreakHyphen" => "-",
            "sym" => InsertedSymbol(item.Text("font") ?? "", item.Text("char")),
            _ => "",
        };

    /// <summary>A character from Insert Symbol. Pictures, such as the bullets of Wingdings, are no text.</summary>
    private static string InsertedSymbol(string font, string? hexadecimal)
    {
        if (!ushort.TryParse(hexadecimal, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var code))
        {
            return "";
        }

        return (char)code switch
        {
            var c when SymbolFont.IsNamed(font) => SymbolFont.Decode(c).ToString(),
            _ when font.Contains("ding", StringComparison.OrdinalIgnoreCase) => "",
            var c when SymbolFont.IsPrivateCode(c) || char.IsSurrogate(c) => "\uFFFD",
            var c => c.ToString(),
        };
    }

    /// <summary>The line takes the font of most of its characters.</summary>
    private static Line ToLine(List<(string Text, RunFormat Format)> runs)
    {
        var text = new StringBuilder();
        List<Range> raised = [];
        foreach (var (piece, format) in runs)
        {
            var start = text.Length;
            text.Append(start == 0 ? piece.TrimStart() : piece);
            if (!format.IsRaised || Characters.IsBlank(piece))
            {
                continue;
            }

            if (raised is [.., var last] && last.End.Value == start)
            {
                raised[^1] = last.Start..text.Length;
            }
            else
            {
                raised.Add(start..text.Length);
            }
        }

        var line = text.ToString().TrimEnd();
        var size = Usual(format => format.FontSize);
        return new(line)
        {
            FontSize = size,
            Bold = Usual(format => format.IsBold),
            Italic = Usual(format => format.IsItalic),
            Right = Math.Min(PageWidth, line.Length * size * UsualLetterWidth),
            Superscripts = raised.ConvertAll(range => range.Start..Math.Min(range.End.Value, line.Length)),
        };

        T Usual<T>(Func<RunFormat, T> property)
            where T : notnull
        {
            var lengths = runs.AggregateBy(run => property(run.Format), 0, (sum, run) => sum + run.Text.Length);
            return lengths.MaxBy(length => length.Value).Key;
        }
    }

    /// <summary>The result of a field inside another's instruction is part of that instruction.</summary>
    private void FollowField(string? mark)
    {
        if (mark == "begin")
        {
            fields.Push(true);
        }
        else if (fields.TryPop(out _) && mark == "separate")
        {
            fields.Push(IsInInstruction);
        }
    }
}
