using System.Collections.ObjectModel;

namespace MetaExtract.References;

/// <summary>A read-only list that reads as its items where it is made text, as by <c>Export-Csv</c>.</summary>
internal sealed class ShownList<T>(IList<T> items) : ReadOnlyCollection<T>(items)
{
    public override string ToString() => string.Join("; ", this);
}

internal static class ShownList
{
    /// <summary>The same list if it is one already, or else a copy.</summary>
    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(items))]
    public static IReadOnlyList<T>? Of<T>(IReadOnlyList<T>? items) =>
        items is null or ShownList<T> ? items : new ShownList<T>([.. items]);
}
