using System.Diagnostics;
using System.Management.Automation;
using MetaExtract.Text;

namespace MetaExtract.PowerShell;

/// <summary>The progress bar of a cmdlet that reads files: "file 3 of 40: a.pdf; 112 references so far".</summary>
internal sealed class ReadingProgress(string activity, string noun, Action<ProgressRecord> write)
{
    /// <summary>Work that ends sooner than this shows no bar.</summary>
    private static readonly TimeSpan QuietTime = TimeSpan.FromSeconds(1);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private Lazy<Task<int>>? total;
    private ProgressRecord? shown;

    /// <summary>
    /// Is called once all the input is known. The files are counted only if a bar is shown, and on another thread, so
    /// that a large folder does not hold up the first results.
    /// </summary>
    public void CountWith(Func<int> countFiles) => total ??= new(() => Task.Run(countFiles));

    public void Show(string path, long filesDone, long results)
    {
        if (clock.Elapsed <= QuietTime)
        {
            return;
        }

        var place = $"file {filesDone + 1:N0}";
        var percent = -1;
        if (total?.Value is { IsCompletedSuccessfully: true } counted)
        {
            // Files may have been added since they were counted.
            var files = Math.Max(counted.Result, filesDone + 1);
            place += $" of {files:N0}";
            percent = (int)(100 * filesDone / files);
        }

        var found = Quantity.Of(results, noun);
        shown = new(0, activity, $"{place}: {Path.GetFileName(path)}; {found} so far") { PercentComplete = percent };
        write(shown);
    }

    public void Close()
    {
        if (shown is not null)
        {
            write(new(0, activity, shown.StatusDescription) { RecordType = ProgressRecordType.Completed });
        }
    }
}
