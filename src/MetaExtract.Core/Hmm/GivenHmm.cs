using MetaExtract.Features;
using Rows = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.IReadOnlyList<double>>;

namespace MetaExtract.Hmm;

/// <summary>Checks the numbers that a user gives for a model, and makes the model's parts from them.</summary>
internal static class GivenHmm
{
    public static Chain ChainOf(
        IReadOnlyList<string> states,
        IReadOnlyList<double> start,
        Rows transitions,
        IReadOnlyList<double>? end
    )
    {
        var names = HmmChecks.States(states);
        Distribution.RequireCount(transitions.Count, names.Length, "The transitions", "rows");
        Distribution.RequireCount(end?.Count ?? names.Length, names.Length, "The end probabilities");
        var first = Distribution.Check(start, names, "The start probabilities");
        return Chain.FirstOrder(first, [.. transitions.Select(Moves)]);

        double[] Moves(IReadOnlyList<double> row, int from)
        {
            var place = $"The transitions from '{names[from]}'";
            Distribution.RequireCount(row.Count, names.Length, place);
            return end is null
                ? Distribution.Check(row, names, place)
                : Distribution.Check([.. row, end[from]], [.. names, "the end"], $"{place} with its end probability");
        }
    }

    public static DiscreteEmissions EmissionsOf(IReadOnlyList<string> states, IReadOnlyList<string> symbols, Rows given)
    {
        var names = HmmChecks.Names(symbols, "symbol");
        Distribution.RequireCount(given.Count, states.Count, "The emissions", "rows");
        var rows = given.Zip(states, (row, state) => Distribution.Check(row, names, $"The emissions of '{state}'"));
        var isTaxonomy = names.ToHashSet().SetEquals(Taxonomy.Symbols);
        return isTaxonomy
            ? new DiscreteEmissions(new TaxonomyAlphabet(), [.. rows.Select(InTaxonomyOrder)])
            : new DiscreteEmissions(new TokenAlphabet(names), [.. rows]);

        double[] InTaxonomyOrder(double[] row) =>
            [.. Taxonomy.Symbols.Select(symbol => row[Array.IndexOf(names, symbol)])];
    }

    public static GaussianEmissions GaussiansOf(
        IReadOnlyList<string> states,
        Rows means,
        IReadOnlyList<Rows> covariances
    )
    {
        Distribution.RequireCount(means.Count, states.Count, "The means", "vectors");
        Distribution.RequireCount(covariances.Count, states.Count, "The covariances", "matrices");
        var dimension = Math.Max(1, means[0].Count);
        return new([.. states.Select(GaussianOf)]);

        Gaussian GaussianOf(string state, int index)
        {
            Distribution.RequireCount(means[index].Count, dimension, $"The mean of state '{state}'");
            double[][] covariance = [.. covariances[index].Select(row => row.ToArray())];
            return new([.. means[index]], covariance, $"state '{state}'");
        }
    }
}
