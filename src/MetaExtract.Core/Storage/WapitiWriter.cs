using System.Globalization;
using System.Text;
using MetaExtract.Crf;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Storage;

/// <summary>Writes the file that <see cref="WapitiReader"/> describes.</summary>
internal static class WapitiWriter
{
    public static void Write(SequenceModel model, Stream stream, string path)
    {
        if (
            model is not CrfModel { Extractor: TemplateFeatures features } crf
            || features.Template.Lines.Any(line => line.IsNumeric)
        )
        {
            throw new InputException(
                "UnsupportedModel",
                "Wapiti can only use a model that was trained from a template without %n.",
                new(path)
            );
        }

        var (observations, weights) = Flatten(crf, features.HasTransitions);

        // Latin-1 passes bytes through as they are: a template can cut a name in the middle of a character.
        using var writer = new StreamWriter(stream, Encoding.Latin1, leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine(
            $"#mdl#{crf.Algorithm switch { CrfAlgorithm.MaxEnt => 0, CrfAlgorithm.Memm => 1, _ => 2 }}#{weights.Count}"
        );
        writer.WriteLine($"#rdr#{features.Template.Lines.Length}/{Math.Max(0, features.Template.Width - 1)}/0");
        WriteItems(features.Template.Lines.Select(line => Encoding.UTF8.GetBytes(line.Source)));
        writer.WriteLine($"#qrk#{crf.States.Length}");
        WriteItems(crf.States.Select(state => Encoding.UTF8.GetBytes(state.Label)));
        writer.WriteLine($"#qrk#{observations.Count}");
        WriteItems(observations);
        weights.ForEach(weight => writer.WriteLine($"{weight.Index}={Hexadecimal(weight.Value)}"));

        void WriteItems(IEnumerable<byte[]> items)
        {
            foreach (var item in items)
            {
                writer.WriteLine($"{item.Length}:{Encoding.Latin1.GetString(item)},");
            }
        }
    }

    private static (List<byte[]> Observations, List<(long Index, float Value)> Weights) Flatten(
        CrfModel model,
        bool hasTransitions
    )
    {
        var count = model.States.Length;
        List<byte[]> observations = [Encoding.UTF8.GetBytes(TemplateFeatures.TransitionsName)];
        List<(long Index, float Value)> weights =
        [
            .. Enumerable
                .Range(0, count * count)
                .Select(cell => ((long)cell, model.Transitions[cell / count, cell % count]))
                .Where(weight => weight.Item2 != 0),
        ];

        // Wapiti refuses a model without observations, so the plain transitions are listed even when all are 0, unless
        // they are an edge feature.
        var listsTransitions =
            hasTransitions || model.EdgeWeights.Index[Fragment.Of(TemplateFeatures.TransitionsName).Key] < 0;
        observations.RemoveRange(0, listsTransitions ? 0 : 1);
        long start = observations.Count * count * count;
        foreach (var key in model.StateWeights.Keys.Union(model.EdgeWeights.Keys))
        {
            var (stateRow, edgeRow) = (model.StateWeights.Index[key], model.EdgeWeights.Index[key]);
            var name = (
                stateRow >= 0 ? model.StateWeights.Names[stateRow] : model.EdgeWeights.Names[edgeRow]
            ).ToArray();
            observations.Add(name);
            Add(model.StateWeights, stateRow, name[0] == 'b' ? 0 : count);
            Add(model.EdgeWeights, edgeRow, name[0] == 'u' ? 0 : count * count);
        }

        return (observations, weights);

        void Add(WeightTable table, int row, int size)
        {
            foreach (var (from, to, value) in row < 0 ? [] : table.Weights[row])
            {
                weights.Add((start + (from * count) + to, value));
            }

            start += size;
        }
    }

    /// <summary>As C's <c>%a</c> writes it.</summary>
    private static string Hexadecimal(double value)
    {
        var fraction = (BitConverter.DoubleToInt64Bits(value) & 0xF_FFFF_FFFF_FFFF)
            .ToString("x13", CultureInfo.InvariantCulture)
            .TrimEnd('0');
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{(value < 0 ? "-" : "")}0x1{(fraction.Length > 0 ? "." : "")}{fraction}p{Math.ILogB(value):+0;-0}"
        );
    }
}
