using System.Diagnostics;
using System.Globalization;
using System.Management.Automation;
using System.Text;
using Humanizer;
using MetaExtract.Extraction;
using MetaExtract.References;

namespace MetaExtract.PowerShell;

/// <summary>A cmdlet that turns files and folders into references, several files at once and in order.</summary>
public abstract class DocumentCmdlet : ReadingCmdlet
{
    private static readonly TimeSpan QuietTime = TimeSpan.FromSeconds(1);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private DocumentQueue? queue;
    private ProgressRecord? progress;

    private protected DocumentCmdlet()
    {
    }

    /// <summary>Also reads the subfolders of each folder. Links to folders are not followed.</summary>
    [Parameter]
    public SwitchParameter Recurse { get; set; }

    /// <summary>The encoding of text files without a byte-order mark, by name or code page, where the guess is wrong.</summary>
    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    /// <summary>How many files are read at once, and how many threads parse one list. The default is the number of processors.</summary>
    [Parameter]
    [ValidateRange(1, 1024)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    /// <summary>The seconds allowed for one document: 120 by default, and 0 for no limit. A list may take longer as long as references keep coming.</summary>
    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int TimeoutSec { get; set; } = Limits.DocumentSeconds;

    /// <summary>The warning for a file that gives no result.</summary>
    private protected abstract string NothingFound { get; }

    private protected virtual ExtractionOptions Options => new()
    {
        Recurse = Recurse,
        Encoding = Encoding,
        Threads = ThrottleLimit,
        Timeout = TimeoutSec == 0 ? null : TimeSpan.FromSeconds(TimeoutSec),
        OnError = Report,
        OnWarning = WriteWarning,
        OnSkipped = path => WriteVerbose($"Passed over {path}"),
        OnProgress = ShowProgress,
    };

    protected sealed override void ProcessRecord()
    {
        queue ??= new DocumentQueue(Read, NothingFound, Options, StopToken);
        foreach (var path in ResolvePaths())
        {
            Write(queue.Add(path));
        }
    }

    protected sealed override void EndProcessing()
    {
        Write(queue?.Finish() ?? []);
        if (progress is not null)
        {
            progress.RecordType = ProgressRecordType.Completed;
            WriteProgress(progress);
        }
    }

    /// <summary>Reads one file. It runs on another thread, so it must speak only through the job.</summary>
    private protected abstract IEnumerable<Reference> Read(DocumentJob file);

    private protected override void Release() => queue?.Dispose();

    private void Write(IEnumerable<Reference> references) => Attempt(() =>
    {
        foreach (var reference in references)
        {
            WriteObject(reference);
        }
    });

    private void ShowProgress(string path, long files, long references)
    {
        if (clock.Elapsed > QuietTime)
        {
            var status = $"{"reference".ToQuantity(references, "N0", CultureInfo.CurrentCulture)} so far; file {files + 1}: {System.IO.Path.GetFileName(path)}";
            WriteProgress(progress = new ProgressRecord(0, MyInvocation.MyCommand.Name, status));
        }
    }
}
