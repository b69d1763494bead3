using System.Xml.Linq;
using MetaExtract.Text;

namespace MetaExtract.Readers.Word;

internal sealed class Styles
{
    /// <summary>Also ends a circle of styles that are based on each other.</summary>
    private const int LongestChain = 16;

    private readonly Dictionary<string, XElement> byId = [];
    private readonly List<XElement> defaults = [];
    private readonly string? normal;

    public Styles(OfficePackage package)
    {
        foreach (var style in package.ElementsOfRelated("styles", "style", "rPrDefault", "pPrDefault"))
        {
            if ((string?)style.Attribute("styleId") is { } id)
            {
                byId[id] = style;
                normal ??=
                    (string?)style.Attribute("type") == "paragraph"
                    && (string?)style.Attribute("default") is "1" or "true"
                        ? id
                        : null;
            }
            else if (style.Name != "style" && defaults.Count < 2)
            {
                defaults.Add(style);
            }
        }
    }

    public Format OfParagraph(XElement paragraph) =>
        new([
            .. Own(paragraph, "pPr"),
            .. Chain(Format.Value(paragraph.Element("pPr")?.Element("pStyle")) ?? normal),
            .. defaults,
        ]);

    public Format OfRun(XElement run, Format paragraph) =>
        run.Element("rPr") is { } own
            ? new([run, .. Chain(Format.Value(own.Element("rStyle"))), .. paragraph.Layers])
            : paragraph;

    /// <summary>Apart from its runs, so that looking a property up does not walk through them.</summary>
    private static XElement[] Own(XElement paragraph, string group) =>
        paragraph.Element(group) is { } properties ? [new("p", properties)] : [];

    private IEnumerable<XElement> Chain(string? id)
    {
        for (var depth = 0; depth < LongestChain && id is not null && byId.TryGetValue(id, out var style); depth++)
        {
            yield return style;
            id = Format.Value(style.Element("basedOn"));
        }
    }
}
