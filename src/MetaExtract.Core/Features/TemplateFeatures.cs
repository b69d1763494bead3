using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using MetaExtract.Sequences;

namespace MetaExtract.Features;

/// <summary>
/// The features of a template, named exactly as Wapiti names them. A sequence without columns has one: its tokens.
/// </summary>
internal sealed class TemplateFeatures : FeatureExtractor
{
    /// <summary>The line, and the feature, for the plain transitions.</summary>
    public const string TransitionsName = "b";

    private const int Margin = TemplateMacro.Margin;

    // What Wapiti reads in the rows beyond the ends.
    private static readonly string[] Before = ["_x-1", "_x-2", "_x-3", "_x-4", "_x-#"];
    private static readonly string[] After = ["_x+1", "_x+2", "_x+3", "_x+4", "_x+#"];

    [ThreadStatic]
    private static ArrayBufferWriter<byte>? nameBuffer;

    private readonly CellReading[] readings;
    private readonly TemplateLine[] binary;
    private readonly TemplateLine[] numeric;
    private readonly TemplateLine[] edges;
    private readonly int width;

    public TemplateFeatures(FeatureTemplate template)
    {
        (Template, width) = (template, template.Width);
        readings = [.. template.Readings];
        HasTransitions = template.Lines.Count(line => line.Source == TransitionsName) == 1;
        binary = Array.FindAll(template.Lines, line => line.Source[0] != 'b' && !line.IsNumeric);
        numeric = Array.FindAll(template.Lines, line => line.IsNumeric);
        edges = Array.FindAll(template.Lines, line =>
            line.Source[0] != 'u' && !(HasTransitions && line.Source == TransitionsName)
        );
    }

    public FeatureTemplate Template { get; }

    public override bool HasTransitions { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Extract(TokenSequence sequence, FeatureRows rows)
    {
        var (length, count) = (sequence.Length, readings.Length);
        var cells = ArrayPool<Fragment>.Shared.Rent((length + (2 * Margin)) * count);
        HashCells(sequence, cells);
        for (var t = 0; t < length; t++)
        {
            var keys = rows.Binary.Extend(binary.Length);
            for (var i = 0; i < keys.Length; i++)
            {
                keys[i] = KeyOf(binary[i], cells, count, t, length);
            }

            foreach (var line in numeric)
            {
                rows.Numeric.Add((KeyOf(line, cells, count, t, length), ValueOf(line, sequence, t)));
            }

            for (var i = 0; t > 0 && i < edges.Length; i++)
            {
                rows.Edges.Add(KeyOf(edges[i], cells, count, t, length));
            }

            rows.EndRow();
        }

        ArrayPool<Fragment>.Shared.Return(cells);
    }

    public override byte[] NameOf(TokenSequence sequence, int position, FeatureKind kind, int index)
    {
        var line = kind switch
        {
            FeatureKind.Binary => binary[index],
            FeatureKind.Numeric => numeric[index],
            _ => edges[index],
        };
        var name = nameBuffer ??= new();
        name.ResetWrittenCount();
        Encoding.UTF8.GetBytes(line.Start, name);
        foreach (var macro in line.Macros)
        {
            var reading = readings[macro.Reading];
            reading.Write(Cell(sequence, macro.RowAt(position, sequence.Length), reading.Column), name);
            Encoding.UTF8.GetBytes(macro.After, name);
        }

        return name.WrittenSpan.ToArray();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong KeyOf(TemplateLine line, Fragment[] cells, int count, int position, int length)
    {
        var name = line.StartHash;
        foreach (ref readonly var macro in line.Macros.AsSpan())
        {
            name += cells[((macro.RowAt(position, length) + Margin) * count) + macro.Reading] + macro.AfterHash;
        }

        return name.Key;
    }

    private static string Cell(TokenSequence sequence, int row, int column) =>
        row < 0 ? Before[-row - 1]
        : row >= sequence.Length ? After[row - sequence.Length]
        : sequence.Columns?[row][column] ?? sequence.Tokens[row];

    private void HashCells(TokenSequence sequence, Span<Fragment> cells)
    {
        var at = 0;
        for (var row = -Margin; row < sequence.Length + Margin; row++)
        {
            var isInside = row >= 0 && row < sequence.Length;
            var columns = isInside ? sequence.Columns?[row] : null;
            var count = isInside ? columns?.Count ?? 1 : width;
            if (count < width)
            {
                throw Template.MissingColumn(count, sequence.Source);
            }

            foreach (var reading in readings)
            {
                cells[at++] = reading.Hash(columns?[reading.Column] ?? Cell(sequence, row, reading.Column));
            }
        }
    }

    /// <summary>The product of the line's numbers; 0 beyond the ends of the sequence.</summary>
    private float ValueOf(TemplateLine line, TokenSequence sequence, int position)
    {
        float product = 1;
        foreach (var macro in line.Macros.Where(macro => readings[macro.Reading].IsNumber))
        {
            var row = macro.RowAt(position, sequence.Length);
            var cell = row >= 0 && row < sequence.Length ? Cell(sequence, row, readings[macro.Reading].Column) : "0";
            var value = double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                ? number
                : double.NaN;
            product = FeatureValue.Check(product * value, cell, sequence, row);
        }

        return product;
    }
}
