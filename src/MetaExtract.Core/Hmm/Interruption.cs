namespace MetaExtract.Hmm;

/// <summary>Lets a caller cancel the making of a model promptly.</summary>
internal static class Interruption
{
    /// <summary>
    /// For a step that cannot stop half-way, however long the sequence or large the model. The step runs on another
    /// thread, and on cancellation this thread stops waiting for it.
    /// </summary>
    public static T Run<T>(Func<T> work, CancellationToken cancel) =>
        Task.Run(work, cancel).WaitAsync(cancel).GetAwaiter().GetResult();

    /// <summary>The same items, with a check for cancellation before each.</summary>
    public static IEnumerable<T> Watch<T>(IEnumerable<T> items, CancellationToken cancel)
    {
        foreach (var item in items)
        {
            cancel.ThrowIfCancellationRequested();
            yield return item;
        }
    }
}
