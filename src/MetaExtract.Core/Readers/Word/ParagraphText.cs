using System.Globalization;
using System.Text;
using System.Xml.Linq;
using MetaExtract.Text;

namespace MetaExtract.Readers.Word;

/// <summary>Gathers the text that a paragraph's runs show, and cuts it into lines at manual line breaks.</summary>
internal sealed class ParagraphText(Styles styles)
{
    /// <summary>The width of Word's usual page between its margins, in points.</summary>
    private const double PageWidth = 468;

    /// <summary>What the font Symbol has in the places of a to z.</summary>
    private const string Greek = "αβχδεφγηιϕκλμνοπθρστυϖωξψζ";

    private readonly List<List<(string Text, Format Format)>> lines =
    [
        [],
    ];

    /// <summary>For each open field, whether its instruction is still running. A field can span paragraphs, as a bibliography does.</summary>
    private readonly Stack<bool> fields = new();

    /// <summary>Not deleted or moved away, nor a second copy for older programs, nor a phonetic guide.</summary>
    public static bool IsShown(XElement element) =>
        element.Name.LocalName is not ("del" or "moveFrom" or "Fallback" or "rt" or "pPr" or "sdtPr");

    /// <summary>Returns the footnotes and endnotes that the paragraph cites.</summary>
    public List<(string Kind, string? Id)> Append(XElement paragraph, Format format)
    {
        List<(string, string?)> notes = [];
        foreach (var run in Runs(paragraph))
        {
            var font = styles.OfRun(run, format);
            var isHidden = font.IsOn("vanish");
            foreach (var item in run.Elements())
            {
                switch (item.Name.LocalName)
                {
                    case "fldChar":
                        FollowField((string?)item.Attribute("fldCharType"));
                        break;
                    case var _ when isHidden || (fields.TryPeek(out var inInstruction) && inInstruction):
                        break;
                    case "footnoteReference" or "endnoteReference":
                        notes.Add((item.Name.LocalName.Replace("Reference", ""), (string?)item.Attribute("id")));
                        break;
                    case "br" or "cr":
                        lines.Add([]);
                        break;
                    case var _ when TextOf(item) is { Length: > 0 } text:
                        lines[^1].Add((text, font));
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
        lines.Clear();
        lines.Add([]);
        return
        [
            .. shown.Select((runs, i) => ToLine(runs) with { StartsBlock = i == 0, IsParagraph = shown.Count == 1 }),
        ];
    }

    /// <summary>Also those in links, insertions and content controls, but not those in text boxes.</summary>
    private static IEnumerable<XElement> Runs(XElement parent) =>
        parent
            .Elements()
            .Where(child => IsShown(child) && child.Name != "txbxContent")
            .SelectMany(child => child.Name == "r" && child.Element("ruby") is null ? [child] : Runs(child));

    private static string TextOf(XElement item) =>
        item.Name.LocalName switch
        {
            "t" => item.Value.ReplaceLineEndings(" "),
            "tab" or "ptab" => " ",
            "noBreakHyphen" => "-",
            "sym"
                when (string?)item.Attribute("font") == "Symbol"
                    && int.TryParse(
                        (string?)item.Attribute("char"),
                        NumberStyles.HexNumber,
                        CultureInfo.InvariantCulture,
                        out var code
                    ) => (char)(code & 0xFF) switch
            {
                >= 'a' and <= 'z' and var letter => Greek[letter - 'a'].ToString(),
                >= 'A' and <= 'Z' and var letter => char.ToUpperInvariant(Greek[letter - 'A']).ToString(),
                >= ' ' and <= '?' and var sign => sign.ToString(),
                _ => "",
            },
            _ => "",
        };

    /// <summary>The line takes the font of most of its characters.</summary>
    private static Line ToLine(List<(string Text, Format Format)> runs)
    {
        var text = new StringBuilder();
        List<Range> raised = [];
        foreach (var (piece, format) in runs)
        {
            var start = text.Length;
            text.Append(start == 0 ? piece.TrimStart() : piece);
            if (format.IsRaised && !Characters.IsBlank(piece))
            {
                var continues = raised.Count > 0 && raised[^1].End.Value == start;
                start = continues ? raised[^1].Start.Value : start;
                raised.RemoveRange(raised.Count - (continues ? 1 : 0), continues ? 1 : 0);
                raised.Add(start..text.Length);
            }
        }

        var line = text.ToString().TrimEnd();
        var size = Usual(format => format.FontSize);
        return new(line)
        {
            FontSize = size,
            Bold = Usual(format => format.IsOn("b")),
            Italic = Usual(format => format.IsOn("i")),
            Right = Math.Min(PageWidth, line.Length * size / 2),
            Superscripts = raised.ConvertAll(range => range.Start..Math.Min(range.End.Value, line.Length)),
        };

        T Usual<T>(Func<Format, T> property)
            where T : notnull =>
            runs.AggregateBy(run => property(run.Format), 0, (sum, run) => sum + run.Text.Length)
                .MaxBy(share => share.Value)
                .Key;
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
            fields.Push(fields.TryPeek(out var outer) && outer);
        }
    }
}
