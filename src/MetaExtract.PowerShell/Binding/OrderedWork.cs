namespace MetaExtract.PowerShell;

/// <summary>
/// Works on a pipeline's items on several threads, and hands the results back in order on the pipeline's own.
/// A cmdlet can write only while it is being given an item, so items that come slowly are done at once and never wait in a batch.
/// </summary>
internal sealed class OrderedWork<TItem, TResult>(Func<TItem, TResult> work, int threads, Action<TResult> write)
{
    private const int BatchSize = 128,
        SlowMilliseconds = 20;
    private readonly Queue<Task<TResult[]>> running = [];
    private List<TItem> batch = [];
    private long lastReturn;
    private int quickItems;

    public void Add(TItem item)
    {
        quickItems =
            Environment.TickCount64 - lastReturn < SlowMilliseconds ? Math.Min(quickItems + 1, 4 * BatchSize) : 0;
        batch.Add(item);
        if (threads == 1 || quickItems < 4 * BatchSize)
        {
            Finish();
        }
        else if (batch.Count == BatchSize)
        {
            // The pipeline's thread is one of the threads, and has its own work in binding and writing.
            var items = Take();
            running.Enqueue(
                running.Count(task => !task.IsCompleted) < threads
                    ? Task.Run(() => Do(items))
                    : Task.FromResult(Do(items))
            );
            WriteDone(leave: 4 * threads);
        }

        lastReturn = Environment.TickCount64;
    }

    public void Finish()
    {
        var results = Do(Take());
        WriteDone(leave: 0);
        Array.ForEach(results, write);
    }

    private List<TItem> Take()
    {
        (var items, batch) = (batch, []);
        return items;
    }

    private TResult[] Do(List<TItem> items) => [.. items.Select(work)];

    private void WriteDone(int leave)
    {
        while (running.TryPeek(out var next) && (next.IsCompleted || running.Count > leave))
        {
            Array.ForEach(running.Dequeue().GetAwaiter().GetResult(), write);
        }
    }
}
