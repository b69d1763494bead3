using System.Globalization;
using System.Xml.Linq;
using Humanizer;
using MetaExtract.Text;

namespace MetaExtract.Readers.Word;

/// <summary>Counts the paragraphs of Word's lists, whose numbers are not in the text.</summary>
internal sealed class AutomaticNumbers
{
    private const int Levels = 9;

    private readonly Dictionary<int, XElement> lists = [];
    private readonly Dictionary<int, XElement> definitions = [];

    /// <summary>Lists with one definition count on from each other, unless one sets a new start.</summary>
    private readonly Dictionary<XElement, int?[]> counters = [];
    private readonly HashSet<XElement> usedStarts = [];

    public AutomaticNumbers(OfficePackage package)
    {
        foreach (var element in package.ElementsOfRelated("numbering", "num", "abstractNum"))
        {
            (element.Name == "num" ? lists : definitions)[Format.Whole(element, $"{element.Name}Id") ?? -1] = element;
        }
    }

    /// <summary>Counts the paragraph and gives its label, such as <c>[12]</c>; empty for a bullet or a plain paragraph.</summary>
    public string Next(Format paragraph)
    {
        if (
            Format.Whole(paragraph.Numbering("numId")) is not { } id
            || !lists.TryGetValue(id, out var list)
            || DefinitionOf(list) is not { } definition
        )
        {
            return "";
        }

        var depth = Math.Clamp(Format.Whole(paragraph.Numbering("ilvl")) ?? 0, 0, Levels - 1);
        var counts = counters.TryGetValue(definition, out var known) ? known : counters[definition] = new int?[Levels];
        var restart = At(list, "lvlOverride", depth)?.Element("startOverride");
        counts[depth] = (restart is not null && usedStarts.Add(restart) ? Format.Whole(restart) : counts[depth] + 1)
            ?? Start(depth);
        counts.AsSpan(depth + 1).Clear();

        var label =
            Format.Value(Level(depth)?.Element("lvlText")) is { Length: < 100 } pattern && Style(depth) != "bullet"
                ? pattern
                : "";
        for (var level = 0; level <= depth; level++)
        {
            label = label.Replace($"%{(char)('1' + level)}", Spell(counts[level] ??= Start(level), Style(level)));
        }

        return label.Trim();

        XElement? Level(int level) => At(list, "lvlOverride", level)?.Element("lvl") ?? At(definition, "lvl", level);
        string? Style(int level) => Format.Value(Level(level)?.Element("numFmt"));
        int Start(int level) => Format.Whole(Level(level)?.Element("start")) ?? 1;
    }

    private static XElement? At(XElement parent, string name, int level) =>
        parent.Elements(name).FirstOrDefault(child => Format.Whole(child, "ilvl") == level);

    private static string Spell(int number, string? style) =>
        (style, number) switch
        {
            ("none", _) => "",
            ("lowerLetter" or "upperLetter", > 0 and < 1000) => new(
                (char)((style == "lowerLetter" ? 'a' : 'A') + ((number - 1) % 26)),
                ((number - 1) / 26) + 1
            ),
            ("upperRoman", > 0 and < 4000) => number.ToRoman(),
            ("lowerRoman", > 0 and < 4000) => number.ToRoman().ToLowerInvariant(),
            _ => number.ToString(style == "decimalZero" ? "00" : "0", CultureInfo.InvariantCulture),
        };

    /// <summary>A definition may only name a list style, whose levels another one holds.</summary>
    private XElement? DefinitionOf(XElement list) =>
        definitions.GetValueOrDefault(Format.Whole(list.Element("abstractNumId")) ?? -2) is var definition
        && Format.Value(definition?.Element("numStyleLink")) is { } style
            ? definitions.Values.FirstOrDefault(other => Format.Value(other.Element("styleLink")) == style)
            : definition;
}
