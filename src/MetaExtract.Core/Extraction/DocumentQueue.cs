using System.Diagnostics;

namespace MetaExtract.Extraction;

/// <summary>Reads several files at once and gives their results in order. Only a few files are ever open or waiting, however many are added.</summary>
/// <param name="nothingFound">The warning for a file that gives no result.</param>
internal sealed class DocumentQueue(
    Func<DocumentJob, IEnumerable<object>> read,
    string nothingFound,
    ExtractionOptions options,
    CancellationToken cancel
) : IDisposable
{
    /// <summary>Files queued for each thread, so that one long file does not leave the other threads idle.</summary>
    private const int Backlog = 4;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private readonly Queue<DocumentJob> jobs = new();
    private readonly Queue<DocumentJob> unstarted = new();

    /// <summary>Get-ChildItem -Recurse gives a folder and then its files again.</summary>
    private readonly HashSet<string> foundInFolders = [];
    private readonly Stopwatch sinceTick = Stopwatch.StartNew();
    private int running;
    private long files,
        references;

    /// <summary>Queues a file or the files of a folder, and gives the results that are due meanwhile.</summary>
    /// <param name="filter">Picks a folder's files by name.</param>
    public IEnumerable<object> Add(string path, Func<string, bool>? filter = null)
    {
        var isEmpty = true;
        foreach (
            var (file, expectation) in Directory.Exists(path)
                ? Folders.Files(path, options, filter, Report)
                : [(path, Expectation.Named)]
        )
        {
            cancel.ThrowIfCancellationRequested();
            isEmpty = false;
            if (expectation == Expectation.Named ? foundInFolders.Contains(file) : !foundInFolders.Add(file))
            {
                continue;
            }

            var job = new DocumentJob(file, expectation, options);
            jobs.Enqueue(job);
            Schedule(job, ended: 0);
            while (jobs.TryPeek(out var first) && (first.IsFinished || jobs.Count > Backlog * (long)options.Threads))
            {
                foreach (var reference in TakeFirst())
                {
                    yield return reference;
                }
            }
        }

        if (isEmpty)
        {
            var wanted = filter is null ? "documents" : "file that matches";
            options.OnWarning?.Invoke(
                $"{path}: The folder holds no {wanted}.{(options.Recurse ? "" : " Its subfolders are read only with -Recurse.")}"
            );
        }
    }

    /// <summary>The results of all files still queued.</summary>
    public IEnumerable<object> Finish()
    {
        while (jobs.Count > 0)
        {
            foreach (var reference in TakeFirst())
            {
                yield return reference;
            }
        }
    }

    public void Dispose()
    {
        lock (unstarted)
        {
            unstarted.Clear();
        }

        while (jobs.TryDequeue(out var job))
        {
            job.Dispose();
        }
    }

    private void Report(InputException error) => (options.OnError ?? throw error)(error);

    /// <summary>Jobs start in order, so the one whose results are awaited is never behind those with full buffers.</summary>
    private void Schedule(DocumentJob? added, int ended)
    {
        lock (unstarted)
        {
            if (added is not null)
            {
                unstarted.Enqueue(added);
            }

            for (
                running -= ended;
                running < Math.Max(1, options.Threads) && unstarted.TryDequeue(out var job);
                running++
            )
            {
                job.Start(read, nothingFound, () => Schedule(null, ended: 1));
            }
        }
    }

    private IEnumerable<object> TakeFirst()
    {
        var job = jobs.Peek();
        while (!job.IsDrained)
        {
            var result = job.Take(Tick, cancel);
            (result as Action)?.Invoke();
            if (result is not (null or Action))
            {
                references++;
                yield return result;
            }

            if (result is null || sinceTick.Elapsed >= Tick)
            {
                sinceTick.Restart();
                jobs.ToList().ForEach(queued => queued.CheckClock());
                options.OnProgress?.Invoke(job.Path, files, references);
            }
        }

        files++;
        jobs.Dequeue().Dispose();
        if (job.IsTimedOut)
        {
            var limit = FormattableString.Invariant($"{options.Timeout?.TotalSeconds:0.###} s");
            Report(
                new(
                    "Timeout",
                    $"Reading took longer than the time limit of {limit}, which -TimeoutSec changes.",
                    new(job.Path)
                )
            );
        }
    }
}
