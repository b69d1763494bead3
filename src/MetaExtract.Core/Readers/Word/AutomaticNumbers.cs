using System.Globalization;
using System.Xml.Linq;
using Humanizer;
using MetaExtract.Text;

namespace MetaExtract.Readers.Word;

/// <summary>Counts the paragraphs of Word's lists, whose numbers are not in the text.</summary>
internal sealed class AutomaticNumbers
{
    private const int Levels = 9;
    private const int LongestPattern = 99;
    private const int Letters = 26;
    private const int HighestInLetters = 999;
    private const int HighestInRoman = 3999;

    private readonly Dictionary<int, XElement> lists = [];
    private readonly Dictionary<int, XElement> definitions = [];

    /// <summary>Lists with one definition count on from each other, unless one sets a new start.</summary>
    private readonly Dictionary<XElement, int?[]> counters = [];
    private readonly HashSet<XElement> usedStarts = [];

    public AutomaticNumbers(OfficePackage package)
    {
        foreach (var element in package.ElementsOfRelated("numbering", "num", "abstractNum"))
        {
            var byId = element.Name == "num" ? lists : definitions;
            byId[element.Number($"{element.Name}Id") ?? -1] = element;
        }
    }

    /// <summary>Counts the paragraph and gives its label, such as "[12]". Empty for a bullet or no list.</summary>
    public string Next(RunFormat paragraph)
    {
        var list = paragraph.Numbering("numId").Number() is { } id ? lists.GetValueOrDefault(id) : null;
        if (list is null || DefinitionOf(list) is not { } definition)
        {
            return "";
        }

        if (!counters.TryGetValue(definition, out var counts))
        {
            counters[definition] = counts = new int?[Levels];
        }

        var depth = Math.Clamp(paragraph.Numbering("ilvl").Number() ?? 0, 0, Levels - 1);
        var restart = AtLevel(list, "lvlOverride", depth)?.Element("startOverride");
        var restarts = restart is not null && usedStarts.Add(restart);
        counts[depth] = (restarts ? restart.Number() : counts[depth] + 1) ?? Start(depth);
        counts.AsSpan(depth + 1).Clear();

        // In a pattern such as "%1.%2)", "%1" stands for the count of the first level.
        var label = Property(depth, "lvlText").Text() ?? "";
        label = label.Length > LongestPattern || Style(depth) == "bullet" ? "" : label;
        for (var level = 0; level <= depth; level++)
        {
            var count = counts[level] ??= Start(level);
            label = label.Replace($"%{(char)('1' + level)}", Spell(count, Style(level)));
        }

        return label.Trim();

        XElement? Level(int level) =>
            AtLevel(list, "lvlOverride", level)?.Element("lvl") ?? AtLevel(definition, "lvl", level);
        XElement? Property(int level, string name) => Level(level)?.Element(name);
        string? Style(int level) => Property(level, "numFmt").Text();
        int Start(int level) => Property(level, "start").Number() ?? 1;
    }

    private static XElement? AtLevel(XElement parent, string name, int level) =>
        parent.Elements(name).FirstOrDefault(child => child.Number("ilvl") == level);

    private static string Spell(int number, string? style) =>
        (style, number) switch
        {
            ("none", _) => "",
            ("lowerLetter", > 0 and <= HighestInLetters) => InLetters(number, 'a'),
            ("upperLetter", > 0 and <= HighestInLetters) => InLetters(number, 'A'),
            ("upperRoman", > 0 and <= HighestInRoman) => number.ToRoman(),
            ("lowerRoman", > 0 and <= HighestInRoman) => number.ToRoman().ToLowerInvariant(),
            _ => number.ToString(style == "decimalZero" ? "00" : "0", CultureInfo.InvariantCulture),
        };

    /// <summary>Word counts a to z, then aa, bb and so on.</summary>
    private static string InLetters(int number, char first)
    {
        var (rounds, letter) = Math.DivRem(number - 1, Letters);
        return new((char)(first + letter), rounds + 1);
    }

    /// <summary>A definition may only name a list style, whose levels another one holds.</summary>
    private XElement? DefinitionOf(XElement list)
    {
        var definition = list.Element("abstractNumId").Number() is { } id ? definitions.GetValueOrDefault(id) : null;
        return definition?.Element("numStyleLink").Text() is { } style
            ? definitions.Values.FirstOrDefault(other => other.Element("styleLink").Text() == style)
            : definition;
    }
}
