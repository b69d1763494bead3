using System.Collections;
using MetaExtract.Hmm;

namespace MetaExtract.PowerShell;

/// <summary>
/// Makes an HMM of the matrices that a user typed. At each level a value is a list in the order of the names, or a
/// table by name.
/// </summary>
internal static class MatrixBinding
{
    /// <exception cref="InputException">
    /// A value has the wrong shape, names something unknown, or is no probability.
    /// </exception>
    public static HmmModel ToModel(NewHmmModelCommand given)
    {
        var states = Axis.Of("State", given.State, [given.Transition, given.Start, given.Emission ?? given.Mean])
            ?? new Axis("State", HmmModel.NumberedStates(Loose.Items(given.Start)?.Length ?? 1), IsOrdered: true);
        var start = states.Numbers(given.Start, "-Start");
        var transitions = states.Matrix(given.Transition, "-Transition", states);
        var end = given.End is null ? null : states.Numbers(given.End, "-End");
        if (given is { Mean: not null, Covariance: not null, Emission: null })
        {
            var means = states.Rows(given.Mean, "-Mean", ToVector);
            var size = means.FirstOrDefault()?.Length ?? 0;
            var covariances = states.Rows(given.Covariance, "-Covariance", (row, at) => ToCovariance(row, size, at));
            return HmmModel.FromGaussians(states.Names, start, transitions, means, covariances, end);
        }

        var hasOnlyEmission = given is { Mean: null, Covariance: null, Emission: not null };
        if (!hasOnlyEmission || Loose.Unwrap(given.Emission) is string or EmissionKind)
        {
            const string Advice = "Give either a matrix as -Emission, or both -Mean and -Covariance.";
            throw new InputException("NoEmissions", Advice);
        }

        var rows = states.Rows(given.Emission, "-Emission", (row, _) => row);
        var symbols = Axis.Of("Symbol", given.Symbol, rows)
            ?? throw new InputException("NoSymbols", "Name the columns of -Emission with -Symbol.");
        var emissions = states.Matrix(given.Emission, "-Emission", symbols);
        return HmmModel.FromMatrices(states.Names, symbols.Names, start, transitions, emissions, end);
    }

    private static double ToNumber(object? value, string place)
    {
        if (Loose.Number(value) is { } number)
        {
            return number;
        }

        var fault = value is null ? "a number is missing" : $"'{Loose.Text(value)}' is not a number";
        throw new InputException("NotANumber", $"{place}: {fault}.");
    }

    private static double[] ToVector(object? value, string place) =>
        Array.ConvertAll(Loose.Items(value) ?? [value], item => ToNumber(item, place));

    /// <summary>A matrix, a list of variances, or one variance for every dimension.</summary>
    private static double[][] ToCovariance(object? value, int dimension, string place)
    {
        var rows = Loose.Items(value) ?? [.. Enumerable.Repeat(value, dimension)];
        if (Array.Exists(rows, row => Loose.Items(row) is not null))
        {
            return Array.ConvertAll(rows, row => ToVector(row, place));
        }

        return [.. rows.Select(DiagonalRow)];

        double[] DiagonalRow(object? variance, int index)
        {
            var row = new double[rows.Length];
            row[index] = ToNumber(variance, place);
            return row;
        }
    }

    /// <summary>The states or the symbols.</summary>
    /// <param name="IsOrdered">
    /// False where the names are the keys of a hashtable, so that a list cannot be matched to them.
    /// </param>
    private sealed record Axis(string Parameter, string[] Names, bool IsOrdered)
    {
        private const int NamesInMessage = 30;

        /// <summary>The names given, or else the keys of those values that are tables; null if none is.</summary>
        public static Axis? Of(string parameter, string[]? names, object?[] values)
        {
            if (names is not null)
            {
                return new(parameter, names, IsOrdered: true);
            }

            object?[] tables = [.. values.Where(value => Loose.Entries(value) is not null).OrderBy(IsHashtable)];
            var keys = tables.SelectMany(table => Loose.Entries(table)!).Select(entry => entry.Name).Distinct();
            return tables.Length == 0 ? null : new(parameter, [.. keys], IsOrdered: !IsHashtable(tables[0]));
        }

        /// <summary>A table may leave out what is 0.</summary>
        public double[] Numbers(object? value, string place) =>
            Array.ConvertAll(Align(value, place, missing: 0), item => ToNumber(item, place));

        public double[][] Matrix(object? value, string place, Axis columns) =>
            Rows(value, place, (row, at) => columns.Numbers(row ?? new Hashtable(), at));

        public T[] Rows<T>(object? value, string place, Func<object?, string, T> read)
        {
            // PowerShell unwraps a list of one row.
            var isLoneRow = Names.Length == 1 && Loose.Items(value) is { Length: > 1 };
            var rows = isLoneRow ? [value] : Align(value, place, missing: null);
            return [.. rows.Zip(Names, (row, name) => read(row, $"{place}, state '{name}'"))];
        }

        private static bool IsHashtable(object? value) => Loose.Unwrap(value) is Hashtable;

        private object?[] Align(object? value, string place, object? missing)
        {
            if (Loose.Entries(value) is not { } entries)
            {
                var items = Loose.Items(value) ?? [value];
                Distribution.RequireCount(items.Length, Names.Length, place, "entries");
                return IsOrdered || Names.Length == 1 ? items : throw NoOrder(place);
            }

            var byName = entries.DistinctBy(entry => entry.Name).ToDictionary();
            if (byName.Keys.Except(Names).FirstOrDefault() is { } unknown)
            {
                var known = string.Join(", ", Names.Take(NamesInMessage));
                throw new InputException("UnknownName", $"{place} names '{unknown}', which is not one of {known}.");
            }

            return Array.ConvertAll(Names, name => byName.GetValueOrDefault(name, missing));
        }

        private InputException NoOrder(string place)
        {
            var fault = $"{place} is a list, but a hashtable's keys have no order to match it to.";
            return new("NoOrder", $"{fault} Give -{Parameter}, or use [ordered].");
        }
    }
}
