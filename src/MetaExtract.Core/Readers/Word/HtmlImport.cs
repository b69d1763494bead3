using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using MetaExtract.Text;

namespace MetaExtract.Readers.Word;

/// <summary>Turns a web page inside a Word file into paragraphs. No script is run, and nothing is fetched.</summary>
internal sealed partial class HtmlImport
{
    /// <summary>The parser holds all of them in memory.</summary>
    private const int MostElements = 1_000_000;

    /// <summary>Word's sizes for h1 to h6.</summary>
    private static readonly int[] HeadingHalfPoints = [48, 36, 27, 24, 20, 15];

    private static readonly HashSet<string> UnseenTags = ["head", "script", "style", "template", "xml", "del", "rt"];

    private static readonly HashSet<string> BlockTags =
    [
        .. "address article aside blockquote caption center dd div dl dt figcaption figure footer".Split(' '),
        .. "h1 h2 h3 h4 h5 h6 header hr li main nav ol p pre section table ul".Split(' '),
    ];

    private readonly string path;
    private readonly ParagraphBuilder paragraphs;

    /// <summary>The number of the last item of each open list.</summary>
    private readonly Dictionary<IElement, int> itemNumbers = [];

    /// <summary>The number of a list's item, which waits for the item's first word.</summary>
    private string label = "";
    private bool isAfterSpace;

    private HtmlImport(string path)
    {
        this.path = path;
        paragraphs = new(path);
    }

    public static List<XElement> Blocks(string html, string path, CancellationToken cancel)
    {
        var elements = 0;
        var parser = new HtmlParser(new HtmlParserOptions { OnCreated = (_, _) => CountElement() });
        return Content(parser.ParseDocument(html), default, path, depth: 0);

        void CountElement()
        {
            cancel.ThrowIfCancellationRequested();
            if (++elements > MostElements)
            {
                const string Cause = "An embedded web page has more than the limit of a million elements.";
                throw new InputException("LimitExceeded", Cause, new(path));
            }
        }
    }

    private static List<XElement> Content(INode parent, ImportedStyle style, string path, int depth)
    {
        var import = new HtmlImport(path);
        import.AddChildren(parent, style, depth, keepsLines: false);
        return import.paragraphs.Take();
    }

    private static bool IsUnseen(IElement element) =>
        UnseenTags.Contains(element.LocalName)
        || element.HasAttribute("hidden")
        || NotDisplayed().IsMatch(element.GetAttribute("style") ?? "");

    private static ImportedStyle StyleIn(IElement element, ImportedStyle outer)
    {
        var family = FontFamily().Match(element.GetAttribute("style") ?? "");
        var font = family.Success ? family.Groups[1].Value.Trim() : element.GetAttribute("face");
        return StyleOfTag(element, font is null ? outer : outer with { IsSymbol = SymbolFont.IsNamed(font) });
    }

    private static ImportedStyle StyleOfTag(IElement element, ImportedStyle outer) =>
        element.LocalName switch
        {
            "b" or "strong" => outer with { IsBold = true },
            "i" or "em" or "cite" => outer with { IsItalic = true },
            "sup" => outer with { IsRaised = true },
            ['h', >= '1' and <= '6' and var level] => outer with
            {
                IsBold = true,
                HalfPoints = HeadingHalfPoints[level - '1'],
            },
            _ => outer,
        };

    private static int? Number(IElement element, string attribute) =>
        int.TryParse(element.GetAttribute(attribute), CultureInfo.InvariantCulture, out var number) ? number : null;

    [GeneratedRegex(@"display\s*:\s*none", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NotDisplayed();

    [GeneratedRegex("""(?<![\w-])font-family\s*:\s*["']?([^;"']+)""", RegexOptions.IgnoreCase)]
    private static partial Regex FontFamily();

    [GeneratedRegex(@"[ \t\r\n\f]+")]
    private static partial Regex Spaces();

    private void AddChildren(INode parent, ImportedStyle style, int depth, bool keepsLines)
    {
        if (depth > Limits.NestingDepth)
        {
            throw LimitErrors.Nesting(new(path));
        }

        foreach (var child in parent.ChildNodes)
        {
            switch (child)
            {
                case IText text when keepsLines:
                    paragraphs.WriteLines(text.Data, style);
                    break;
                case IText text:
                    AddText(text.Data, style);
                    break;
                case IElement { LocalName: "br" }:
                    paragraphs.BreakLine();
                    break;
                case IElement element when IsUnseen(element):
                    break;
                case IElement { LocalName: "tr" } row:
                    paragraphs.AddRow([.. row.Children.Select(cell => Content(cell, style, path, depth + 2))]);
                    break;
                case IElement element when BlockTags.Contains(element.LocalName):
                    AddBlock(element, style, depth + 1, keepsLines);
                    break;
                case IElement element:
                    AddChildren(element, StyleIn(element, style), depth + 1, keepsLines);
                    break;
            }
        }
    }

    private void AddBlock(IElement block, ImportedStyle style, int depth, bool keepsLines)
    {
        EndParagraph();
        if (block is { LocalName: "li", ParentElement: { LocalName: "ol" } list })
        {
            var next = itemNumbers.TryGetValue(list, out var last) ? last + 1 : Number(list, "start") ?? 1;
            itemNumbers[list] = Number(block, "value") ?? next;
            label = FormattableString.Invariant($"{itemNumbers[list]}. ");
        }

        AddChildren(block, StyleIn(block, style), depth, keepsLines || block.LocalName == "pre");
        EndParagraph();
        label = block.LocalName == "li" ? "" : label;
    }

    private void EndParagraph()
    {
        paragraphs.EndParagraph();
        isAfterSpace = true;
    }

    /// <summary>Any stretch of spaces and line ends shows as one space.</summary>
    private void AddText(string source, ImportedStyle style)
    {
        var text = Spaces().Replace(source, " ");
        text = isAfterSpace ? text.TrimStart(' ') : text;
        if (text.Length > 0)
        {
            paragraphs.Write(label + text, style);
            label = "";
            isAfterSpace = text.EndsWith(' ');
        }
    }
}
