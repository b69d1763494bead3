using MetaExtract.Sequences;

namespace MetaExtract.Hmm;

/// <summary>A matrix with a column for each symbol of an alphabet.</summary>
internal sealed class DiscreteEmissions : Emissions
{
    /// <summary>[column, row], so that one token's scores lie side by side.</summary>
    private readonly double[] logarithms;

    public DiscreteEmissions(Alphabet alphabet, double[][] rows)
    {
        (Alphabet, Rows, logarithms) = (alphabet, rows, new double[alphabet.Count * rows.Length]);
        for (var i = 0; i < logarithms.Length; i++)
        {
            logarithms[i] = Math.Log(rows[i % rows.Length][i / rows.Length]);
        }
    }

    public Alphabet Alphabet { get; }

    public double[][] Rows { get; }

    public override EmissionKind Kind => Alphabet.Kind;

    public override void Score(TokenSequence sequence, Lattice<double> lattice, int[] rowOfState)
    {
        var columns = Alphabet.Encode(sequence);
        for (var t = 0; t < columns.Length; t++)
        {
            var scores = lattice.Scores(t);
            var byRow = logarithms.AsSpan(columns[t] * Rows.Length, Rows.Length);
            for (var state = 0; state < rowOfState.Length; state++)
            {
                scores[state] = byRow[rowOfState[state]];
            }
        }
    }

    public override IEmissionCounts NewCounts(IReadOnlyList<string> labels, OptimizationOptions options) =>
        new SymbolCounts(this, options.PriorWeight);

    private sealed class SymbolCounts(DiscreteEmissions first, double priorWeight) : IEmissionCounts
    {
        private readonly double[][] counts = Distribution.Zeros(first.Rows.Length, first.Alphabet.Count);

        public CountEmission For(TokenSequence sequence)
        {
            var columns = first.Alphabet.Encode(sequence);
            return (position, row, weight) => counts[row][columns[position]] += weight;
        }

        public Emissions Estimate() =>
            new DiscreteEmissions(
                first.Alphabet,
                [.. counts.Zip(first.Rows, (row, before) => Distribution.Reestimate(row, before, priorWeight))]
            );
    }
}
