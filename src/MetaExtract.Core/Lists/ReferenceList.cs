using System.Globalization;
using MetaExtract.Pages;
using MetaExtract.References;

namespace MetaExtract.Lists;

/// <summary>Parses the entries of one file with the context that a list gives them.</summary>
internal static class ReferenceList
{
    private const int Batch = 1024;

    /// <summary>The works in order, the same for any number of threads. Both callbacks run on the thread that enumerates.</summary>
    /// <param name="warn">Told of each gap in the numbering.</param>
    /// <param name="report">Told of each entry that cannot be parsed, which is then skipped. Without it, such an entry ends the list.</param>
    public static IEnumerable<Reference> Parse(
        IEnumerable<Entry> entries,
        ReferenceParser parser,
        Action<string> warn,
        Action<InputException>? report = null,
        int threads = 1,
        CancellationToken cancel = default
    )
    {
        var pointers = new BackReferences(parser);
        ListLabel? last = null;
        foreach (var (entry, works, error) in ParseInOrder(entries, parser, threads, cancel))
        {
            var label = ListLabel.Of(entry.Text) is { } found && IsLabel(found, last) ? found : (ListLabel?)null;
            if (
                label is { Number: var number }
                && last is { Number: var before }
                && label.Value.Style == last.Value.Style
                && number > before + 1
            )
            {
                var missing =
                    number == before + 2
                        ? $"Reference {before + 1} is"
                        : $"References {before + 1} to {number - 1} are";
                warn($"{entry.Source}: {missing} missing: the numbering goes from {before} to {number}.");
            }

            last = label ?? last;
            if (error is not null)
            {
                (report ?? (error => throw error))(error);
            }

            for (var i = 0; i < works.Length; i++)
            {
                var work = pointers.Resolve(works[i], sharesEntry: i > 0);
                var name = works[0].Number ?? label?.Number.ToString(CultureInfo.InvariantCulture);
                yield return name == work.Number ? work : work with { Number = name };
            }
        }
    }

    /// <summary>A bare number may start a name, and "1999." may be a year: these count only where they fit the numbering.</summary>
    private static bool IsLabel(ListLabel label, ListLabel? last) =>
        label is { Style: ']' } or { Number: 1 } or { Style: not ' ', Number: < ListLabel.FirstYear }
        || label.Number - last?.Number is > 0 and <= 10;

    private static IEnumerable<Parsed> ParseInOrder(
        IEnumerable<Entry> entries,
        ReferenceParser parser,
        int threads,
        CancellationToken cancel
    )
    {
        using var source = entries.GetEnumerator();
        List<Entry> batch = [];
        InputException? unreadable = null;
        for (var hasMore = true; hasMore; batch.Clear())
        {
            cancel.ThrowIfCancellationRequested();
            try
            {
                while (batch.Count < (threads > 1 ? Batch : 1) && (hasMore = source.MoveNext()))
                {
                    batch.Add(source.Current);
                }
            }
            catch (InputException error)
            {
                // What was read before the fault is still given.
                (unreadable, hasMore) = (error, false);
            }

            var parsed = new Parsed[batch.Count];
            if (batch.Count == 1)
            {
                parsed[0] = ParseOne(batch[0], parser);
            }
            else
            {
                Parallel.For(
                    0,
                    batch.Count,
                    new() { MaxDegreeOfParallelism = threads, CancellationToken = cancel },
                    i => parsed[i] = ParseOne(batch[i], parser)
                );
            }

            foreach (var one in parsed)
            {
                yield return one;
            }
        }

        if (unreadable is not null)
        {
            throw unreadable;
        }
    }

    private static Parsed ParseOne(Entry entry, ReferenceParser parser)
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

    private readonly record struct Parsed(Entry Entry, Reference[] Works, InputException? Error);
}
