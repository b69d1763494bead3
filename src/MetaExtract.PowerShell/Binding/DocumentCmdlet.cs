using System.Diagnostics;
using System.Globalization;
using System.Management.Automation;
using System.Text;
using Humanizer;
using MetaExtract.Extraction;

namespace MetaExtract.PowerShell;

/// <summary>A cmdlet that turns files and folders into references, several files at once and in order.</summary>
public abstract class DocumentCmdlet : ReadingCmdlet
{
    private static readonly TimeSpan QuietTime = TimeSpan.FromSeconds(1);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private DocumentQueue? queue;
    private ProgressRecord? progress;

    private protected DocumentCmdlet() { }

    /// <summary>Also reads the subfolders of each folder, and looks in them for a pattern such as *.pdf. Links to folders are not followed.</summary>
    [Parameter]
    public SwitchParameter Recurse { get; set; }

    /// <summary>Of a folder's files, reads only those whose names match one of these patterns, such as *.pdf. Case does not count.</summary>
    [Parameter]
    [Alias("Include")]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? Filter { get; set; }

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

    /// <summary>What the progress bar counts.</summary>
    private protected virtual string ResultNoun => "reference";

    private protected virtual ExtractionOptions Options =>
        new()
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
        var filter = Filter is null ? null : Matching(Filter);
        foreach (var given in GivenPaths)
        {
            Attempt(() =>
                Write(
                    Search(given) is var (folder, matches)
                        ? queue.Add(folder, name => matches(name) && filter?.Invoke(name) != false)
                        : ResolvePath(given).SelectMany(path => queue.Add(path, filter))
                )
            );
        }
    }

    protected sealed override void EndProcessing()
    {
        Attempt(() => Write(queue?.Finish() ?? []));
        if (progress is not null)
        {
            progress.RecordType = ProgressRecordType.Completed;
            WriteProgress(progress);
        }
    }

    /// <summary>Reads one file. It runs on another thread, so it must speak only through the job.</summary>
    private protected abstract IEnumerable<object> Read(DocumentJob file);

    private protected override void Release() => queue?.Dispose();

    private static Func<string, bool> Matching(params string[] patterns)
    {
        var wildcards = Array.ConvertAll(patterns, pattern => new WildcardPattern(
            pattern,
            WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant
        ));
        return name =>
        {
            try
            {
                return Array.Exists(wildcards, wildcard => wildcard.IsMatch(name));
            }
            catch (WildcardPatternException error)
            {
                throw new InputException("BadPattern", error.Message, inner: error);
            }
        };
    }

    /// <summary>As for Get-ChildItem, papers/*.pdf with -Recurse means all the PDFs under papers. A pattern that matches a folder keeps its plain meaning.</summary>
    private (string Folder, Func<string, bool> Matches)? Search(string path)
    {
        var full = FullPath(path);
        var (folder, name) = (System.IO.Path.GetDirectoryName(full), System.IO.Path.GetFileName(full));
        return
            Recurse
            && !IsLiteral
            && name.AsSpan().ContainsAny('*', '?')
            && Directory.Exists(folder)
            && Matching(name) is var matches
            && !new DirectoryInfo(folder)
                .EnumerateDirectories("*", new EnumerationOptions())
                .Any(subfolder => matches(subfolder.Name))
            ? (folder, matches)
            : null;
    }

    private void Write(IEnumerable<object> references)
    {
        foreach (var reference in references)
        {
            WriteObject(reference);
        }
    }

    private void ShowProgress(string path, long files, long references)
    {
        if (clock.Elapsed > QuietTime)
        {
            var status =
                $"{ResultNoun.ToQuantity(references, "N0", CultureInfo.CurrentCulture)} so far; file {files + 1}: {System.IO.Path.GetFileName(path)}";
            WriteProgress(progress = new ProgressRecord(0, MyInvocation.MyCommand.Name, status));
        }
    }
}
