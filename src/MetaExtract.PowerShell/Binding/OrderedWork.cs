namespace MetaExtract.PowerShell;

/// <summary>
/// Works on a pipeline's items on several threads, and hands the results back in order on the pipeline's own. A cmdlet
/// can write only while it is being given an item, so items that come slowly are done at once and never wait in a
/// batch.
/// </summary>
internal sealed class OrderedWork<TItem, TResult>(Func<TItem, TResult> work, int threads, Action<TResult> write)
{
    private const int BatchSize = 128;

    /// <summary>An item that comes later than this after the one before it is slow.</summary>
    private const int SlowMilliseconds = 20;

    /// <summary>Batches begin only after this many items in a row have come quickly.</summary>
    private const int QuickRun = 4 * BatchSize;

    /// <summary>The batches that may wait to be written, for each thread.</summary>
    private const int Backlog = 4;

    private readonly Queue<Task<TResult[]>> running = [];
    private List<TItem> batch = [];
    private long lastReturn;
    private int quickItems;

    public void Add(TItem item)
    {
        var isQuick = Environment.TickCount64 - lastReturn < SlowMilliseconds;
        quickItems = isQuick ? Math.Min(quickItems + 1, QuickRun) : 0;
        batch.Add(item);
        if (threads == 1 || quickItems < QuickRun)
        {
            Finish();
        }
        else if (batch.Count == BatchSize)
        {
            // The pipeline's thread is one of the threads, and has its own work in binding and writing.
            var items = Take();
            var hasFreeThread = running.Count(task => !task.IsCompleted) < threads;
            running.Enqueue(hasFreeThread ? Task.Run(() => Do(items)) : Task.FromResult(Do(items)));
            WriteDone(leave: Backlog * threads);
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
