using System.Globalization;
using System.Xml.Linq;

namespace MetaExtract.Readers.Word;

/// <summary>The properties of a paragraph or a run: its own, then its styles', then the document's. The first that has one decides.</summary>
internal sealed class Format(XElement[] layers)
{
    public XElement[] Layers => layers;

    /// <summary>Of the first line, in points. Word counts twentieths.</summary>
    public double Indent =>
        Find("pPr", "ind") is { } indent
            ? (
                (Whole(indent, "left") ?? Whole(indent, "start") ?? 0.0)
                + (Whole(indent, "firstLine") ?? 0)
                - (Whole(indent, "hanging") ?? 0)
            ) / 20
            : 0;

    /// <summary>In points. Word counts halves, and without any size shows 10.</summary>
    public double FontSize => (Whole(Find("rPr", "sz")) ?? 20) / 2.0;

    public bool IsRaised => Value(Find("rPr", "vertAlign")) == "superscript";

    public static string? Value(XElement? property) => (string?)property?.Attribute("val");

    public static int? Whole(XElement? property, string attribute = "val") =>
        int.TryParse(
            (string?)property?.Attribute(attribute),
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture,
            out var number
        )
            ? number
            : null;

    /// <summary>A switch of the font, such as <c>b</c> for bold.</summary>
    public bool IsOn(string name) =>
        Find("rPr", name) is { } property && Value(property) is not ("0" or "false" or "off");

    /// <summary>A part of the paragraph's numbering.</summary>
    public XElement? Numbering(string name) =>
        layers
            .Select(layer => layer.Element("pPr")?.Element("numPr")?.Element(name))
            .FirstOrDefault(found => found is not null);

    private XElement? Find(string group, string name) =>
        layers.Select(layer => layer.Element(group)?.Element(name)).FirstOrDefault(found => found is not null);
}
