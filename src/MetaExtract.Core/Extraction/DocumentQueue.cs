using System.Diagnostics;

namespace MetaExtract.Extraction;

/// <summary>
/// Reads several files at once and gives their results in order. Only a few files are ever open or waiting, however
/// many are added.
/// </summary>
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

    private const int StackSize = 16 * 1024 * 1024;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private readonly Queue<DocumentJob> jobs = new();
    private readonly Queue<DocumentJob> unstarted = new();

    /// <summary>Get-ChildItem -Recurse gives a folder and then its files again.</summary>
    private readonly HashSet<string> foundInFolders = [];
    private readonly Stopwatch sinceTick = Stopwatch.StartNew();
    private int running;
    private long files;
    private long records;

    /// <summary>Queues a file or the files of a folder, and gives the results that are due meanwhile.</summary>
    /// <param name="filter">Picks a folder's files by name.</param>
    public IEnumerable<object> Add(string path, Func<string, bool>? filter = null)
    {
        var isEmpty = true;
        foreach (var (file, expectation) in Folders.Files(path, options, filter, Report))
        {
            cancel.ThrowIfCancellationRequested();
            isEmpty = false;
            var isRepeat = expectation == Expectation.Named ? foundInFolders.Contains(file) : !foundInFolders.Add(file);
            if (isRepeat)
            {
                continue;
            }

            var job = new DocumentJob(file, expectation, options);
            jobs.Enqueue(job);
            Schedule(job);
            while (jobs.TryPeek(out var first) && (first.IsFinished || jobs.Count > Backlog * (long)options.Threads))
            {
                foreach (var result in TakeFirst())
                {
                    yield return result;
                }
            }
        }

        if (isEmpty)
        {
            var wanted = filter is null ? "documents" : "file that matches";
            var advice = options.Recurse ? "" : " Its subfolders are read only with -Recurse.";
            options.OnWarning?.Invoke($"{path}: The folder holds no {wanted}.{advice}");
        }
    }

    /// <summary>The results of all files still queued.</summary>
    public IEnumerable<object> Finish()
    {
        while (jobs.Count > 0)
        {
            foreach (var result in TakeFirst())
            {
                yield return result;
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

    private void Schedule(DocumentJob added)
    {
        lock (unstarted)
        {
            unstarted.Enqueue(added);
            if (running < Math.Max(1, options.Threads))
            {
                running++;
                StartThread();
            }
        }
    }

    /// <summary>Starts a thread that is already counted as running, or takes the place of an abandoned one.</summary>
    private void StartThread()
    {
        if (StartNextJob() is { } first)
        {
            new Thread(() => Work(first), StackSize) { IsBackground = true, Name = "MetaExtract reader" }.Start();
        }
    }

    /// <summary>A thread reads file after file, since the models keep large buffers for each thread.</summary>
    private void Work(DocumentJob first)
    {
        for (var job = first; job is not null && job.Run(read, nothingFound); )
        {
            job = StartNextJob();
        }
    }

    /// <summary>
    /// Jobs start in order, so the one whose results are awaited is never behind those with full buffers.
    /// If none waits, the thread that asked no longer counts as running.
    /// </summary>
    private DocumentJob? StartNextJob()
    {
        lock (unstarted)
        {
            if (!unstarted.TryDequeue(out var job))
            {
                running--;
                return null;
            }

            job.Start(isInCrowd: unstarted.Count > 0, timedOut: StartThread);
            return job;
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
                records++;
                yield return result;
            }

            if (result is null || sinceTick.Elapsed >= Tick)
            {
                sinceTick.Restart();
                jobs.ToList().ForEach(queued => queued.CheckClock());
                options.OnProgress?.Invoke(job.Path, files, records);
            }
        }

        files++;
        jobs.Dequeue().Dispose();
        if (job.IsTimedOut)
        {
            var limit = FormattableString.Invariant($"{options.Timeout?.TotalSeconds:0.###} s");
            var cause = $"Reading took longer than the time limit of {limit}, which -TimeoutSec changes.";
            Report(new("Timeout", cause, new(job.Path)));
        }
    }
}
