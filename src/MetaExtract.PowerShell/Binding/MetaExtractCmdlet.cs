using System.Management.Automation;
using MetaExtract.Dictionaries;

namespace MetaExtract.PowerShell;

/// <summary>Gives every cmdlet Ctrl+C as a cancellation token, and bad input as an error record.</summary>
public abstract class MetaExtractCmdlet : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource stop = new();

    private protected MetaExtractCmdlet() { }

    private protected CancellationToken StopToken => stop.Token;

    public void Dispose()
    {
        Release();
        stop.Dispose();
        GC.SuppressFinalize(this);
    }

    protected override void StopProcessing() => stop.Cancel();

    /// <summary>Frees what the cmdlet holds, however its pipeline ended.</summary>
    private protected virtual void Release() { }

    /// <summary>Writes a non-terminating error. A fault in the user's dictionary ends the pipeline, or an export would be left with nothing to write.</summary>
    private protected void Report(InputException error)
    {
        ReadFailures.Add();
        if (DictionaryStore.IsAtFault(error))
        {
            ThrowTerminatingError(ToRecord(error));
        }

        WriteError(ToRecord(error));
    }

    /// <summary>Runs the work for one input. Bad input is a non-terminating error, and the next input is still processed.</summary>
    private protected void Attempt(Action work) => Run(work, Report);

    /// <summary>Runs work without which the cmdlet cannot go on. Bad input ends the cmdlet.</summary>
    private protected void Require(Action work) => Run(work, error => ThrowTerminatingError(ToRecord(error)));

    /// <summary>A path without wildcards, resolved against PowerShell's current location.</summary>
    private protected string FullPath(string path)
    {
        try
        {
            var full = SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _);
            return provider.Name == "FileSystem"
                ? full
                : throw new InputException("NotAFile", "The path is not in the file system.", new(path));
        }
        catch (SessionStateException error)
        {
            throw new InputException("FileNotFound", error.Message, new(path), error);
        }
    }

    private static void Run(Action work, Action<InputException> onError)
    {
        try
        {
            work();
        }
        catch (InputException error)
        {
            onError(error);
        }
        catch (OperationCanceledException)
        {
            throw new PipelineStoppedException();
        }
    }

    private static ErrorRecord ToRecord(InputException error) =>
        new(
            error,
            error.Id,
            error.Id switch
            {
                "FileNotFound" => ErrorCategory.ObjectNotFound,
                "FileUnreadable" => ErrorCategory.ReadError,
                "FileUnwritable" => ErrorCategory.WriteError,
                "FileExists" => ErrorCategory.ResourceExists,
                "LimitExceeded" => ErrorCategory.LimitsExceeded,
                "Timeout" => ErrorCategory.OperationTimeout,
                _ => ErrorCategory.InvalidData,
            },
            error.Location?.Path
        );
}
