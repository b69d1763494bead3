namespace MetaExtract.Text;

/// <summary>Shows the first items of a stream, and then gives all of them, reading the source only once.</summary>
internal sealed class Lookahead<T> : IDisposable
{
    private readonly IEnumerator<T> source;

    /// <summary>Looks at items until their sizes add up to the budget.</summary>
    public Lookahead(IEnumerable<T> items, int budget, Func<T, int> size)
    {
        source = items.GetEnumerator();
        while (budget > 0 && source.MoveNext())
        {
            Head.Add(source.Current);
            budget -= size(source.Current);
        }
    }

    public List<T> Head { get; } = [];

    /// <summary>Can be enumerated once.</summary>
    public IEnumerable<T> All()
    {
        foreach (var item in Head)
        {
            yield return item;
        }

        while (source.MoveNext())
        {
            yield return source.Current;
        }
    }

    public void Dispose() => source.Dispose();
}
