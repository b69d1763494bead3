using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace MetaExtract.Readers;

/// <summary>
/// A text, a list or a map, built from YamlDotNet's events. An alias is the same object as its anchor, and is never
/// copied. YamlDotNet's own model would compare keys through their aliases, and recurse to any depth.
/// </summary>
internal sealed class YamlValue
{
    private readonly Dictionary<string, (int Line, YamlValue Value)> fields = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Empty for a list, a map and null.</summary>
    public string Text { get; private init; } = "";

    /// <summary>Null unless it is a list.</summary>
    public List<YamlValue>? Items { get; private init; }

    public bool IsMap { get; private init; }

    /// <summary>The value of a map's key, in whatever case that is written.</summary>
    public YamlValue? this[string key] => fields.GetValueOrDefault(key).Value;

    /// <summary>Null if there is nothing but comments.</summary>
    /// <exception cref="YamlException">It is not YAML, or is nested deeper than the limit.</exception>
    public static YamlValue? Parse(string yaml)
    {
        var parser = new Parser(new StringReader(yaml));
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            return null;
        }

        var root = Read(parser, anchors: [], depth: 0);
        parser.Consume<DocumentEnd>();
        parser.Consume<StreamEnd>();
        return root;
    }

    /// <summary>The line of a map's key, from 1.</summary>
    public int LineOf(string key) => fields.GetValueOrDefault(key).Line;

    private static YamlValue Read(Parser parser, Dictionary<AnchorName, YamlValue> anchors, int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            return anchors.GetValueOrDefault(alias.Value)
                ?? throw new YamlException(alias.Start, alias.End, "The alias has no anchor before it.");
        }

        var start = parser.Consume<NodeEvent>();
        var value = start switch
        {
            _ when depth > Limits.NestingDepth => throw new YamlException("The YAML is nested too deep."),
            Scalar { Style: ScalarStyle.Plain, Value: "~" or "null" } => new YamlValue(),
            Scalar scalar => new YamlValue { Text = scalar.Value },
            SequenceStart => new YamlValue { Items = [] },
            _ => new YamlValue { IsMap = true },
        };
        while (value.Items is not null && !parser.TryConsume<SequenceEnd>(out _))
        {
            value.Items.Add(Read(parser, anchors, depth + 1));
        }

        while (value.IsMap && !parser.TryConsume<MappingEnd>(out _))
        {
            var line = (int)parser.Current!.Start.Line;
            var key = Read(parser, anchors, depth + 1).Text;
            value.fields.TryAdd(key, (line, Read(parser, anchors, depth + 1)));
        }

        // An anchor is known only from its end on, so no value can hold itself.
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor] = value;
        }

        return value;
    }
}
