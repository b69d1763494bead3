using System.Collections.Concurrent;
using System.Diagnostics;
using MetaExtract.Dictionaries;
using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Extraction;

/// <summary>
/// Reads one file on a reading thread, which is abandoned if a library call hangs. Its results wait in a bounded
/// buffer, as records and as actions for the taking thread to run.
/// </summary>
internal sealed class DocumentJob(string path, Expectation expectation, ExtractionOptions options) : IDisposable
{
    private const int BufferedResults = 1024;

    private readonly BlockingCollection<object> results = new(BufferedResults);
    private readonly CancellationTokenSource stop = new();

    /// <summary>Stands still while the job waits for its results to be taken.</summary>
    private readonly Stopwatch clock = new();

    /// <summary>Null once the job has ended or run out of time.</summary>
    private Action? onTimeout;

    /// <summary>Whether the file has given a reference or a message.</summary>
    private bool hasSpoken;

    public string Path => path;

    public Expectation Expectation => expectation;

    public ExtractionOptions Options => options;

    public FileKind Kind { get; private set; }

    /// <summary>Other files were waiting for a thread when this one started, so no core is free to help it.</summary>
    public bool IsInCrowd { get; private set; }

    public CancellationToken Cancel => stop.Token;

    public bool IsTimedOut { get; private set; }

    public bool IsFinished => results.IsAddingCompleted;

    public bool IsDrained => results.IsCompleted || (IsTimedOut && results.Count == 0);

    /// <summary>Neither its name nor, so far, its content shows the file to be a document.</summary>
    public bool IsDoubtful => expectation == Expectation.Unlikely && Kind is not (FileKind.Pdf or FileKind.Word);

    /// <summary>Whether a part of the file, such as a page or an entry, could not be read.</summary>
    public bool HasFaults { get; private set; }

    public IEnumerable<Line> Lines()
    {
        var lines = DocumentReader.Lines(path, Kind, options.Encoding, Report, Cancel, Remark, options.ReadsFields);
        return Kind is FileKind.Word or FileKind.Markdown ? DocumentBlocks.Assemble(lines) : lines;
    }

    /// <exception cref="InputException">
    /// The file is doubtful, and a fault before its first reference shows it to be no list.
    /// </exception>
    public void Report(InputException error)
    {
        HasFaults = true;
        Put(ShowsNoList(error) ? throw error : () => (options.OnError ?? throw error)(error));
    }

    public void Warn(string message) => Put(() => options.OnWarning?.Invoke(message));

    /// <summary>Passes over a file that is not for this reader, without a warning.</summary>
    public void Skip() => Put(() => options.OnSkipped?.Invoke(path));

    /// <summary>Starts the clock.</summary>
    /// <param name="timedOut">Is called if the time runs out before <see cref="Run"/> ends.</param>
    public void Start(bool isInCrowd, Action timedOut)
    {
        IsInCrowd = isInCrowd;
        onTimeout = timedOut;
        Time(clock.Start);
    }

    /// <summary>Reads the file. Returns false if the time ran out, and so the thread has been abandoned.</summary>
    /// <param name="nothingFound">The warning for a file that gives no result.</param>
    public bool Run(Func<DocumentJob, IEnumerable<object>> read, string nothingFound)
    {
        ReadAndReport(read, nothingFound);
        return Interlocked.Exchange(ref onTimeout, null) is not null;
    }

    /// <summary>The next result, or null if none came in the time or there are no more.</summary>
    public object? Take(TimeSpan wait, CancellationToken cancel) =>
        results.TryTake(out var result, IsTimedOut ? 0 : (int)wait.TotalMilliseconds, cancel) ? result : null;

    public void CheckClock()
    {
        Time(() => IsTimedOut |= !IsFinished && clock.Elapsed > options.Timeout);
        if (IsTimedOut)
        {
            Dispose();
            Interlocked.Exchange(ref onTimeout, null)?.Invoke();
        }
    }

    /// <summary>
    /// Stops the reading. The buffer and the token's source hold no handles, and stay usable for a thread that is still
    /// running.
    /// </summary>
    public void Dispose() => _ = stop.CancelAsync();

    private void ReadAndReport(Func<DocumentJob, IEnumerable<object>> read, string nothingFound)
    {
        try
        {
            var error = Read(read);
            if (error?.Id == "ColumnNotFound" && options.Column is null && expectation != Expectation.Named)
            {
                // A table of other data is no fault in a folder of papers.
                Warn(error.Message);
            }
            else if (error is not null)
            {
                Report(error);
            }
            else if (!hasSpoken && IsDoubtful)
            {
                Skip();
            }
            else if (!hasSpoken)
            {
                Warn($"{path}: {nothingFound}");
            }
        }
        catch (OperationCanceledException)
        {
            // Nobody takes the results any more.
        }
        finally
        {
            results.CompleteAdding();
        }
    }

    /// <summary>Returns the error that ended the reading, if it deserves a message.</summary>
    private InputException? Read(Func<DocumentJob, IEnumerable<object>> read)
    {
        try
        {
            Kind = FileKinds.Of(path, options.Encoding);
            foreach (var result in read(this))
            {
                Put(result);
            }

            return null;
        }
        catch (InputException error)
        {
            return ShowsNoList(error) ? null : error;
        }
        catch (Exception error)
        {
            Cancel.ThrowIfCancellationRequested();

            // A fault in our code or a library must not stop the rest of the folder, or end the process.
            var cause = $"The file could not be read. {error.GetType().Name}: {error.Message}";
            return new("ReadFailed", cause, new(path), error);
        }
    }

    /// <summary>A reader's warning. It does not take the place of the warning that nothing was found.</summary>
    private void Remark(string message)
    {
        var hadSpoken = hasSpoken;
        Warn(message);
        hasSpoken = hadSpoken;
    }

    private bool ShowsNoList(InputException error) => IsDoubtful && !hasSpoken && !DictionaryStore.IsAtFault(error);

    private void Put(Action action) => Put((object)action);

    private void Put(object result)
    {
        hasSpoken = true;
        Time(clock.Stop);
        results.Add(result, Cancel);

        // A list may be of any length, so its time limit starts again with each reference.
        var isFromList = result is not Action && Kind is not (FileKind.Pdf or FileKind.Word);
        Time(isFromList ? clock.Restart : clock.Start);
    }

    private void Time(Action use)
    {
        lock (clock)
        {
            use();
        }
    }
}
