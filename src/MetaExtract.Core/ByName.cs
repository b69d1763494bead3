using System.Collections.ObjectModel;

namespace MetaExtract;

/// <summary>
/// Rows and matrices as PowerShell reads them best: <c>$matrix.author.title</c>, or <c>$matrix['author']['title']</c>.
/// </summary>
internal static class ByName
{
    /// <summary>
    /// Keeps the order of the names, and ignores their case unless two of them differ in nothing else.
    /// </summary>
    public static ReadOnlyDictionary<string, T> Of<T>(IReadOnlyList<string> names, Func<int, T> value)
    {
        var comparer =
            names.Distinct(StringComparer.OrdinalIgnoreCase).Count() == names.Count
                ? StringComparer.OrdinalIgnoreCase
                : StringComparer.Ordinal;
        var entries = names.Select((name, index) => KeyValuePair.Create(name, value(index)));
        return new NamedValues<T>(new OrderedDictionary<string, T>(entries, comparer));
    }

    public static ReadOnlyDictionary<string, IReadOnlyDictionary<string, T>> Of<T>(
        IReadOnlyList<string> rows,
        IReadOnlyList<string> columns,
        Func<int, T[]> row
    )
    {
        return Of<IReadOnlyDictionary<string, T>>(rows, index => ByColumn(row(index)));

        ReadOnlyDictionary<string, T> ByColumn(T[] values) => Of(columns, column => values[column]);
    }

    /// <summary>PowerShell shows a dictionary within a list or another dictionary by its text.</summary>
    private sealed class NamedValues<T>(IDictionary<string, T> values) : ReadOnlyDictionary<string, T>(values)
    {
        private const int Shown = 30;

        public override string ToString()
        {
            var entries = this.Take(Shown)
                .Select(entry => FormattableString.Invariant($"{entry.Key} = {entry.Value:0.####}"));
            return "{" + string.Join("; ", entries) + (Count > Shown ? "; ...}" : "}");
        }
    }
}
