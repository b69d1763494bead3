using MetaExtract.Sequences;

namespace MetaExtract.Lists.Papers;

/// <summary>A model's label for a line, with the probability that the model gives that label there.</summary>
internal readonly record struct LineGuess(string Label, double Probability)
{
    /// <summary>The best labelling. It is taken from the lattice, since a whole posterior is slow to build.</summary>
    public static LineGuess[] Of(SequenceModel model, TokenSequence lines)
    {
        var lattice = model.Fill(lines);
        var path = new int[lattice.Length];
        if (!lattice.Viterbi(path))
        {
            throw SequenceModel.Impossible(lines, lattice);
        }

        lattice.ForwardBackward();
        return [.. path.Select((state, line) => At(line, model.LabelOf(state)))];

        // Several states may stand for one label.
        LineGuess At(int line, int label)
        {
            var probability = 0.0;
            for (var state = 0; state < lattice.States; state++)
            {
                probability += model.LabelOf(state) == label ? lattice.Marginal(line, state) : 0;
            }

            return new LineGuess(model.Labels[label], Math.Min(1, probability));
        }
    }
}
