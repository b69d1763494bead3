using System.Xml.Linq;
using MetaExtract.Text;

namespace MetaExtract.Readers.Word;

/// <summary>A document's styles, from which its paragraphs and runs take their format.</summary>
internal sealed class WordStyles
{
    /// <summary>Also ends a circle of styles that are based on each other.</summary>
    private const int LongestChain = 16;

    /// <summary>One for runs and one for paragraphs.</summary>
    private const int MostDefaults = 2;

    private readonly Dictionary<string, XElement> byId = [];
    private readonly List<XElement> defaults = [];
    private readonly string? normalId;

    public WordStyles(OfficePackage package)
    {
        foreach (var style in package.ElementsOfRelated("styles", "style", "rPrDefault", "pPrDefault"))
        {
            if (style.Text("styleId") is { } id)
            {
                byId[id] = style;
                var isNormal = style.Text("type") == "paragraph" && style.Text("default") is "1" or "true";
                normalId ??= isNormal ? id : null;
            }
            else if (style.Name != "style" && defaults.Count < MostDefaults)
            {
                defaults.Add(style);
            }
        }
    }

    public RunFormat OfParagraph(XElement paragraph)
    {
        var properties = paragraph.Element("pPr");
        var styleId = properties?.Element("pStyle").Text() ?? normalId;

        // A copy without the runs, so that looking a property up does not walk through them.
        XElement[] own = properties is null ? [] : [new("p", properties)];
        return new([.. own, .. Chain(styleId), .. defaults]);
    }

    public RunFormat OfRun(XElement run, RunFormat paragraph) =>
        run.Element("rPr") is { } own
            ? new([run, .. Chain(own.Element("rStyle").Text()), .. paragraph.Layers])
            : paragraph;

    /// <summary>A style, the one that it is based on, and so on.</summary>
    private IEnumerable<XElement> Chain(string? id)
    {
        for (var depth = 0; depth < LongestChain && id is not null && byId.TryGetValue(id, out var style); depth++)
        {
            yield return style;
            id = style.Element("basedOn").Text();
        }
    }
}
