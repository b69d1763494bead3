using System.Numerics.Tensors;
using MetaExtract.Features;
using static MetaExtract.Hmm.WordAlphabet;

namespace MetaExtract.Hmm;

/// <summary>
/// P(word | row) = P(symbol | row) · P(shape | symbol, row) · P(word | class, row). Each factor is shrunk from the
/// row's own counts to its label's. Beyond that, symbols fall back on the chosen smoothing, shapes on all labels and
/// then evenly, and words on all labels and then the unseen word.
/// </summary>
internal static class Shrinkage
{
    /// <summary>A parent counts as this many observations for each different outcome that its child has seen.</summary>
    private const double Strength = 2;

    /// <param name="counts">
    /// By row and column; each label has <paramref name="places"/> rows, one after another.
    /// </param>
    public static double[][] Estimate(
        WordAlphabet alphabet,
        double[][] counts,
        int places,
        HmmOptions options,
        CancellationToken cancel
    )
    {
        int[][] columnsOf =
        [
            .. Enumerable.Range(0, alphabet.Count).GroupBy(alphabet.ClassOf).Select(columns => columns.ToArray()),
        ];
        var root = new Factors(
            Distribution.Uniform(Taxonomy.Symbols.Count),
            [.. Taxonomy.Symbols.Select(_ => Distribution.Uniform(Shapes))],
            [.. columnsOf.Select(columns => Array.ConvertAll(columns, column => column < Classes ? 1.0 : 0))]
        );
        var all = Split(Sum(counts)).ShrunkTo(root);
        return [.. counts.Chunk(places).SelectMany(EstimateLabel)];

        IEnumerable<double[]> EstimateLabel(double[][] rows)
        {
            cancel.ThrowIfCancellationRequested();
            var own = Split(Sum(rows));
            var smoothed = Distribution.Smooth(own.Symbols, options.Smoothing, options.Discount);
            var label = own.ShrunkTo(all) with { Symbols = Distribution.Normalise(smoothed) };
            return rows.Select(row => Multiply(places == 1 ? label : Split(row).ShrunkTo(label)));
        }

        Factors Split(double[] row)
        {
            var words = Array.ConvertAll(columnsOf, columns => Array.ConvertAll(columns, column => row[column]));
            double[][] shapes = [.. words.Select(Enumerable.Sum).Chunk(Shapes)];
            return new([.. shapes.Select(Enumerable.Sum)], shapes, words);
        }

        double[] Multiply(Factors factors)
        {
            var row = new double[alphabet.Count];
            for (var @class = 0; @class < Classes; @class++)
            {
                var (symbol, shape) = Math.DivRem(@class, Shapes);
                foreach (var (column, p) in columnsOf[@class].Zip(factors.Words[@class]))
                {
                    row[column] = factors.Symbols[symbol] * factors.Shapes[symbol][shape] * p;
                }
            }

            return row;
        }
    }

    private static double[] Sum(double[][] rows)
    {
        var sum = new double[rows[0].Length];
        Array.ForEach(rows, row => TensorPrimitives.Add(sum, row, sum));
        return sum;
    }

    /// <summary>
    /// Counts or probabilities at each level of the tree: of the symbols, of each symbol's shapes, and of each class's
    /// words.
    /// </summary>
    private sealed record Factors(double[] Symbols, double[][] Shapes, double[][] Words)
    {
        public Factors ShrunkTo(Factors parent) =>
            new(
                Shrink(Symbols, parent.Symbols),
                [.. Shapes.Zip(parent.Shapes, Shrink)],
                [.. Words.Zip(parent.Words, Shrink)]
            );

        private static double[] Shrink(double[] counts, double[] parent) =>
            Distribution.Shrink(counts, parent, Strength);
    }
}
