using System.Xml.Linq;
using MetaExtract.Text;

namespace MetaExtract.Readers.Word;

/// <summary>The properties of a run, or those that a paragraph gives its runs.</summary>
/// <param name="layers">Its own, then its styles', then the document's. The first that has a property decides.</param>
internal sealed class RunFormat(XElement[] layers)
{
    private const double IndentUnitsInAPoint = 20;
    private const double SizeUnitsInAPoint = 2;

    /// <summary>Without any size, Word shows 10 points.</summary>
    private const int DefaultSize = 20;

    public XElement[] Layers => layers;

    /// <summary>Of the paragraph's first line, in points.</summary>
    public double Indent
    {
        get
        {
            var indent = Find("pPr", "ind");
            double left = indent.Number("left") ?? indent.Number("start") ?? 0;
            return (left + (indent.Number("firstLine") ?? 0) - (indent.Number("hanging") ?? 0)) / IndentUnitsInAPoint;
        }
    }

    /// <summary>In points.</summary>
    public double FontSize => (Find("rPr", "sz").Number() ?? DefaultSize) / SizeUnitsInAPoint;

    public bool IsBold => IsOn("b");

    public bool IsItalic => IsOn("i");

    public bool IsHidden => IsOn("vanish");

    public bool IsRaised => Find("rPr", "vertAlign").Text() == "superscript";

    /// <summary>A part of the paragraph's numbering.</summary>
    public XElement? Numbering(string name) =>
        layers
            .Select(layer => layer.Element("pPr")?.Element("numPr")?.Element(name))
            .FirstOrDefault(found => found is not null);

    /// <summary>What typed text shows. A run has one font for ASCII, and another for the other Latin codes.</summary>
    public string Shown(string typed)
    {
        var asciiIsSymbol = IsSymbolFont("ascii", "asciiTheme");
        var restIsSymbol = IsSymbolFont("hAnsi", "hAnsiTheme");
        return asciiIsSymbol || restIsSymbol ? string.Concat(typed.Select(Show)) : typed;

        char Show(char c) => IsInSymbol(c) ? SymbolFont.Decode(c) : c;
        bool IsInSymbol(char c) => SymbolFont.IsPrivateCode(c) || (char.IsAscii(c) ? asciiIsSymbol : restIsSymbol);
    }

    /// <summary>A font from the theme overrules one that is named beside it.</summary>
    private bool IsSymbolFont(string named, string themed)
    {
        foreach (var layer in layers)
        {
            var fonts = layer.Element("rPr")?.Element("rFonts");
            if ((fonts.Text(themed) ?? fonts.Text(named)) is { } font)
            {
                return SymbolFont.IsNamed(font);
            }
        }

        return false;
    }

    private bool IsOn(string name) =>
        Find("rPr", name) is { } property && property.Text() is not ("0" or "false" or "off");

    private XElement? Find(string group, string name) =>
        layers.Select(layer => layer.Element(group)?.Element(name)).FirstOrDefault(found => found is not null);
}
