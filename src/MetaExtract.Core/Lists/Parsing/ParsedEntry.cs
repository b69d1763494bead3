using MetaExtract.References;

namespace MetaExtract.Lists.Parsing;

/// <summary>The works that an entry cites, or why it could not be parsed.</summary>
internal readonly record struct ParsedEntry(Entry Entry, Reference[] Works, InputException? Error)
{
    /// <summary>
    /// So many entries are read ahead for each thread. With many more, the garbage collector has more to copy.
    /// </summary>
    private const int EntriesPerThread = 128;

    private const int LargestBatch = 1024;

    /// <summary>If the file turns out to be unreadable, what was read before the fault is still given.</summary>
    public static IEnumerable<ParsedEntry> InOrder(
        IEnumerable<Entry> entries,
        ReferenceParser parser,
        int threads,
        CancellationToken cancel
    )
    {
        var size = threads > 1 ? (int)Math.Min(LargestBatch, (long)threads * EntriesPerThread) : 1;
        var options = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancel };
        using var source = entries.GetEnumerator();
        List<Entry> batch = [];
        do
        {
            cancel.ThrowIfCancellationRequested();
            var fault = Refill(batch, source, size);
            foreach (var parsed in ParseAll(batch, parser, options))
            {
                yield return parsed;
            }

            if (fault is not null)
            {
                throw fault;
            }
        } while (batch.Count == size);
    }

    /// <summary>Returns the fault that stopped the reading, if one did.</summary>
    private static InputException? Refill(List<Entry> batch, IEnumerator<Entry> source, int size)
    {
        batch.Clear();
        try
        {
            while (batch.Count < size && source.MoveNext())
            {
                batch.Add(source.Current);
            }

            return null;
        }
        catch (InputException fault)
        {
            return fault;
        }
    }

    private static ParsedEntry[] ParseAll(List<Entry> batch, ReferenceParser parser, ParallelOptions options)
    {
        if (batch is [var only])
        {
            return [Parse(only, parser)];
        }

        var parsed = new ParsedEntry[batch.Count];
        Parallel.For(0, batch.Count, options, i => parsed[i] = Parse(batch[i], parser));
        return parsed;
    }

    private static ParsedEntry Parse(Entry entry, ReferenceParser parser)
    {
        try
        {
            return new(entry, SeveralWorks.Parse(entry, parser), null);
        }
        catch (InputException error)
        {
            return new(entry, [], error);
        }
    }
}
