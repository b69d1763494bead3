using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using MetaExtract.Crf;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Storage;

/// <summary>
/// Reads Wapiti's model file: a heading, the template, the labels, the observations, then <c>index=weight</c> lines.
/// The indexes run through the observations in order: a weight for each label if it starts with u, for each pair if
/// with b, and both if with *.
/// </summary>
internal sealed partial class WapitiReader(byte[] bytes, string path)
{
    private int at,
        line;

    /// <summary><c>#mdl#TYPE#WEIGHTS</c>; old files have no type.</summary>
    [GeneratedRegex(@"^\uFEFF?#mdl#((?<type>[012])#)?(?<count>[0-9]{1,9})$")]
    private static partial Regex ModelHeading { get; }

    /// <summary><c>#rdr#LINES/COLUMNS/FLAG</c>.</summary>
    [GeneratedRegex("^#rdr#(?<count>[0-9]{1,9})/[0-9]+(/[01])?$")]
    private static partial Regex TemplateHeading { get; }

    [GeneratedRegex("^#qrk#(?<count>[0-9]{1,9})$")]
    private static partial Regex ListHeading { get; }

    /// <summary>An index, and a weight in C's hexadecimal notation, <c>-0x1.8p+3</c>, or in decimal.</summary>
    [GeneratedRegex(
        """
            ^(?<index>[0-9]{1,18})=
            (
                (?<minus>-)?0x(?<whole>[0-9a-f])(\.(?<fraction>[0-9a-f]{1,14}))?p(?<power>[-+]?[0-9]{1,4})
                | (?<decimal>[-+0-9.e]+)
            )$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex WeightLine { get; }

    public static bool Recognises(ReadOnlySpan<byte> start) =>
        start.StartsWith("#mdl#"u8) || start.StartsWith("\uFEFF#mdl#"u8);

    public CrfModel Read()
    {
        var heading = Expect(ModelHeading, "the heading #mdl#");
        var patterns = ReadList(TemplateHeading, "the heading #rdr#");
        if (patterns.Count == 0)
        {
            throw new InputException(
                "UnsupportedModel",
                "The model was trained without a template, and only models with one can be read.",
                new(path, line)
            );
        }

        var extractor = new TemplateFeatures(
            new FeatureTemplate(patterns.Select(Encoding.UTF8.GetString), $"the template in {path}")
        );
        CrfState[] states =
        [
            .. ReadList(ListHeading, "the labels").Select(label => new CrfState(Encoding.UTF8.GetString(label))),
        ];
        if (states.Length is 0 or > Limits.Labels)
        {
            throw Damaged($"there must be 1 to {Limits.Labels} labels");
        }

        var observations = ReadList(ListHeading, "the observations");
        var weights = new Queue<(long Index, float Value)>(
            Repeat(Count(heading), ReadWeight).OrderBy(weight => weight.Index)
        );
        var algorithm = heading["type"].Value switch
        {
            "0" => CrfAlgorithm.MaxEnt,
            "1" => CrfAlgorithm.Memm,
            _ => CrfAlgorithm.Crf,
        };
        return Assemble(algorithm, extractor, states, observations, weights);
    }

    private static int Count(GroupCollection heading) =>
        int.Parse(heading["count"].ValueSpan, CultureInfo.InvariantCulture);

    /// <summary>Sets no room aside, as the count may be false.</summary>
    private static List<T> Repeat<T>(int count, Func<T> read)
    {
        List<T> items = [];
        while (items.Count < count)
        {
            items.Add(read());
        }

        return items;
    }

    private CrfModel Assemble(
        CrfAlgorithm algorithm,
        TemplateFeatures extractor,
        CrfState[] states,
        List<byte[]> observations,
        Queue<(long Index, float Value)> weights
    )
    {
        WeightTable.Builder stateWeights = new(),
            edgeWeights = new();
        var (count, transitions) = (states.Length, new float[states.Length * states.Length]);
        var keys = new KeyTable();
        long start = 0;
        foreach (var name in observations)
        {
            var key = Fragment.Of(name).Key;
            if (!keys.Add(key, out _))
            {
                throw Damaged($"the observation '{Encoding.UTF8.GetString(name)}' is listed twice");
            }

            var hasStateWeights = name is [(byte)'u' or (byte)'*', ..];
            var hasPairWeights = name is [(byte)'b' or (byte)'*', ..];
            var isPlainTransitions = extractor.HasTransitions && name is [(byte)'b'];
            Take(hasStateWeights ? count : 0, stateWeights.Add);
            Take(hasPairWeights ? count * count : 0, isPlainTransitions ? SetTransition : edgeWeights.Add);
            stateWeights.EndFeature(key, name);
            edgeWeights.EndFeature(key, name);
        }

        if (weights.Count > 0)
        {
            throw Damaged($"weight {weights.Peek().Index} belongs to no observation");
        }

        var moves = new Transitions<float>(count).Set(transitions, count);
        return new CrfModel(algorithm, extractor, states, moves, stateWeights.Build(), edgeWeights.Build());

        void SetTransition(Weight weight) => transitions[(weight.From * count) + weight.To] = weight.Value;

        void Take(int size, Action<Weight> add)
        {
            while (weights.TryPeek(out var next) && next.Index < start + size)
            {
                var offset = next.Index - start;
                add(new((ushort)(offset / count), (ushort)(offset % count), weights.Dequeue().Value));
            }

            start += size;
        }
    }

    /// <summary>Each item is <c>LENGTH:BYTES,</c> on a line.</summary>
    private List<byte[]> ReadList(Regex heading, string what) => Repeat(Count(Expect(heading, what)), ReadItem);

    private byte[] ReadItem()
    {
        var text = NextLine();
        var colon = text.IndexOf((byte)':');
        var isWhole =
            colon > 0
            && int.TryParse(text[..colon], CultureInfo.InvariantCulture, out var length)
            && text.Length == colon + 2L + length
            && text[^1] == ',';
        return isWhole ? text[(colon + 1)..^1].ToArray() : throw Damaged("expected length:text,");
    }

    private (long Index, float Value) ReadWeight()
    {
        var parts = Expect(WeightLine, "index=weight");
        if (at > bytes.Length && parts["decimal"].Success)
        {
            // With no end of line after it, "0" may be all that is left of "0x1.8p+3".
            throw Damaged("the file ends early");
        }

        const double TooLarge = 1e15;
        var value = ValueOf(parts);
        return Math.Abs(value) < TooLarge
            ? (long.Parse(parts["index"].ValueSpan, CultureInfo.InvariantCulture), (float)value)
            : throw Damaged("the weight is out of range");
    }

    /// <summary>The weight in a match of <see cref="WeightLine"/>; NaN if it is no number.</summary>
    private static double ValueOf(GroupCollection parts)
    {
        const int BitsPerDigit = 4;
        var culture = CultureInfo.InvariantCulture;
        if (parts["decimal"].Success)
        {
            return double.TryParse(parts["decimal"].ValueSpan, culture, out var plain) ? plain : double.NaN;
        }

        var digits = long.Parse(parts["whole"].Value + parts["fraction"].Value, NumberStyles.HexNumber, culture);
        var power = int.Parse(parts["power"].ValueSpan, culture) - (BitsPerDigit * parts["fraction"].Length);
        return Math.ScaleB(parts["minus"].Success ? -digits : digits, power);
    }

    private GroupCollection Expect(Regex form, string what) =>
        form.Match(Encoding.UTF8.GetString(NextLine())) is { Success: true } match
            ? match.Groups
            : throw Damaged($"expected {what}");

    private ReadOnlySpan<byte> NextLine()
    {
        line++;
        if (at >= bytes.Length)
        {
            throw Damaged("the file ends early");
        }

        var text = bytes.AsSpan(at);
        text = text.IndexOf((byte)'\n') is >= 0 and var end ? text[..end] : text;
        at += text.Length + 1;
        return text.TrimEnd(" \r"u8);
    }

    private InputException Damaged(string cause) =>
        new("DamagedModel", $"The Wapiti model is damaged or cut short: {cause}.", new(path, line));
}
