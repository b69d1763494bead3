using MetaExtract.Hmm;

namespace MetaExtract.Storage;

/// <summary>
/// An <see cref="HmmModel"/> inside a model file: its labels, chain and emissions. Each list follows its length.
/// </summary>
internal static class HmmFormat
{
    /// <summary>A count this large is damage: adding up such counts would overflow.</summary>
    private const double TooManyVisits = 1e300;

    /// <summary>How far a stored row of probabilities may sum from 1.</summary>
    private const double Slack = 1e-4;

    public static void Write(HmmModel model, BinaryWriter writer)
    {
        List(model.Labels, writer.Write);
        List(model.Chain.States, state =>
        {
            writer.Write(state.Label);
            writer.Write(state.Before);
            writer.Write(state.Closes);
        });
        Row(model.Chain.Start);
        List(model.Chain.Moves, Row);
        Row(model.Chain.Visits);
        writer.Write((byte)model.Emission);
        switch (model.Output)
        {
            case GaussianEmissions gaussians:
                List(gaussians.Rows, gaussian =>
                {
                    Row(gaussian.Mean);
                    List(gaussian.Covariance, Row);
                });
                break;
            case DiscreteEmissions discrete:
                List(discrete.Alphabet is TokenAlphabet ? discrete.Alphabet.Names : [], writer.Write);
                List(discrete.Alphabet is WordAlphabet words ? words.Words : [], word =>
                {
                    writer.Write(word.Class);
                    writer.Write(word.Text);
                });
                List(discrete.Rows, Row);
                break;
        }

        void Row(double[] row) => List(row, writer.Write);

        void List<T>(IReadOnlyCollection<T> items, Action<T> write)
        {
            writer.Write(items.Count);
            foreach (var item in items)
            {
                write(item);
            }
        }
    }

    /// <exception cref="InvalidDataException">The parts do not make a model.</exception>
    public static HmmModel Read(BinaryReader reader)
    {
        var labels = List(reader.ReadString);
        var chain = new Chain(
            List(() => new State(reader.ReadInt32(), reader.ReadInt32(), reader.ReadBoolean())),
            Row(),
            List(Row),
            Row()
        );
        var states = chain.States.Length;
        Require(labels.Length > 0 && labels.Distinct().Count() == labels.Length, "labels");
        var eachStateHasLabel = chain.States.All(state => (uint)state.Label < labels.Length);
        var eachLabelHasState = labels.Index().All(label => chain.States.Contains(new(label.Index)));
        Require(eachStateHasLabel && eachLabelHasState, "states");
        var visitsAreInRange = chain.Visits.All(visits => visits is >= 0 and < TooManyVisits);
        Require(chain.Visits.Length == states && visitsAreInRange, "counts");
        Require(
            Holds([chain.Start], 1, states)
                && (Holds(chain.Moves, states, states) || Holds(chain.Moves, states, states + 1)),
            "transitions"
        );

        var (kind, rows) = ((EmissionKind)reader.ReadByte(), labels.Length * (chain.HasEdges ? State.Places : 1));
        Require(Enum.IsDefined(kind), "emissions");
        return new(labels, chain, kind == EmissionKind.Gaussian ? Gaussians() : Discrete());

        Emissions Gaussians()
        {
            var gaussians = List(() => Gaussian(Row(), List(Row)));
            Require(
                gaussians.Length == rows
                    && gaussians.All(gaussian => gaussian.Mean.Length == Math.Max(1, gaussians[0].Mean.Length)),
                "Gaussians"
            );
            return new GaussianEmissions(gaussians);
        }

        Emissions Discrete()
        {
            var (tokens, words, matrix) = (
                List(reader.ReadString),
                List(() => (Class: reader.ReadInt32(), reader.ReadString())),
                List(Row)
            );
            Alphabet alphabet = kind switch
            {
                EmissionKind.Taxonomy => new TaxonomyAlphabet(),
                EmissionKind.Word => new WordAlphabet(words),
                _ => new TokenAlphabet(tokens),
            };
            Require(Holds(matrix, rows, alphabet.Count), "emissions");
            return new DiscreteEmissions(alphabet, matrix);
        }

        double[] Row() => List(reader.ReadDouble);

        T[] List<T>(Func<T> read) => [.. Enumerable.Range(0, CrfFormat.ReadCount(reader, 1)).Select(_ => read())];
    }

    private static Gaussian Gaussian(double[] mean, double[][] covariance)
    {
        try
        {
            return new(mean, covariance, "a state");
        }
        catch (InputException error)
        {
            throw new InvalidDataException(error.Cause, error);
        }
    }

    /// <summary>Whether a matrix has this shape, and probabilities in its rows.</summary>
    private static bool Holds(double[][] matrix, int rows, int columns) =>
        matrix.Length == rows
        && matrix.All(row => row.Length == columns && row.All(p => p >= 0) && Math.Abs(row.Sum() - 1) < Slack);

    private static void Require(bool condition, string part)
    {
        if (!condition)
        {
            throw new InvalidDataException($"Its {part} are not those of an HMM.");
        }
    }
}
