using MetaExtract.Sequences;

namespace MetaExtract.Hmm;

/// <summary>
/// One iteration of Baum-Welch, which counts every path by its probability, or of segmental K-means, which counts the
/// best path alone.
/// </summary>
/// <param name="first">
/// The model with which the optimisation began: the prior, and what a state that is never visited keeps.
/// </param>
internal sealed class ExpectedCounts(HmmModel model, HmmModel first, OptimizationOptions options)
{
    private readonly int states = model.Chain.States.Length,
        stride = Kernels<double>.Stride(model.Chain.States.Length);
    private readonly double[] starts = PerState(model),
        ends = PerState(model),
        visits = PerState(model);
    private readonly double[] moves = PerPairOfStates(model.Chain.States.Length);
    private readonly IEmissionCounts emissions = first.Output.NewCounts(first.Labels, options);

    /// <summary>The E step for one sequence. Returns its part of the objective.</summary>
    /// <exception cref="InputException">The model cannot read the sequence, or finds it impossible.</exception>
    public double Add(TokenSequence sequence)
    {
        var lattice = model.Fill(sequence);
        var objective =
            options.Method == OptimizationMethod.BaumWelch
                ? AddAllPaths(sequence, lattice)
                : AddBestPath(sequence, lattice);
        return double.IsFinite(objective) ? objective : throw SequenceModel.Impossible(sequence, lattice);
    }

    /// <summary>The M step.</summary>
    /// <exception cref="InputException">A covariance is singular.</exception>
    public HmmModel Estimate()
    {
        var prior = first.Chain;
        var start = Reestimate(starts, prior.Start);
        double[][] rows = [.. prior.Moves.Select(ReestimateMoves)];
        double[] weights = [.. visits.Zip(prior.Visits, (now, before) => now + (before * Chain.Unvisited))];
        return new(first.Labels, new Chain(prior.States, start, rows, weights), emissions.Estimate());
    }

    private static double[] PerPairOfStates(int count) => new double[count * Kernels<double>.Stride(count)];

    private static double[] PerState(HmmModel model) => new double[model.Chain.States.Length];

    /// <summary>The moves from a state, and lastly its end if the prior's row has one.</summary>
    private double[] ReestimateMoves(double[] prior, int from) =>
        Reestimate([.. moves.AsSpan(from * stride, states), .. ends.AsSpan(from, prior.Length - states)], prior);

    private double[] Reestimate(double[] counts, double[] prior) =>
        Distribution.Reestimate(counts, prior, options.PriorWeight);

    private double AddAllPaths(TokenSequence sequence, Lattice<double> lattice)
    {
        var logLikelihood = lattice.ForwardBackward();
        if (double.IsFinite(logLikelihood))
        {
            var emit = emissions.For(sequence);
            lattice.AddTransitionMarginals(1, lattice.Length, moves);
            for (var t = 0; t < lattice.Length; t++)
            {
                var marginals = lattice.Marginals(t);
                for (var state = 0; state < states; state++)
                {
                    Visit(t, lattice.Length, state, marginals[state], emit);
                }
            }
        }

        return logLikelihood;
    }

    private double AddBestPath(TokenSequence sequence, Lattice<double> lattice)
    {
        var path = new int[lattice.Length];
        if (!lattice.Viterbi(path))
        {
            return double.NegativeInfinity;
        }

        var emit = emissions.For(sequence);
        for (var t = 0; t < path.Length; t++)
        {
            Visit(t, path.Length, path[t], 1, emit);
            if (t > 0)
            {
                moves[(path[t - 1] * stride) + path[t]]++;
            }
        }

        return lattice.Score(path);
    }

    private void Visit(int t, int length, int state, double weight, CountEmission emit)
    {
        visits[state] += weight;
        starts[state] += t == 0 ? weight : 0;
        ends[state] += t == length - 1 ? weight : 0;
        emit(t, model.RowOfState[state], weight);
    }
}
