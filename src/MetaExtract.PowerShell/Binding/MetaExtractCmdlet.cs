using System.Management.Automation;
using MetaExtract.Dictionaries;
using MetaExtract.Formats.Importing;
using MetaExtract.Linking.Resolving;
using MetaExtract.Services;

namespace MetaExtract.PowerShell;

/// <summary>Gives every cmdlet Ctrl+C as a cancellation token, and bad input as an error record.</summary>
public abstract class MetaExtractCmdlet : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource stop = new();

    private protected MetaExtractCmdlet() { }

    private protected CancellationToken StopToken => stop.Token;

    /// <summary>Whether the paths came as -LiteralPath.</summary>
    private protected bool IsLiteral => ParameterSetName == "LiteralPath";

    public void Dispose()
    {
        Release();
        stop.Dispose();
        GC.SuppressFinalize(this);
    }

    protected override void StopProcessing() => stop.Cancel();

    /// <summary>Frees what the cmdlet holds, however its pipeline ended.</summary>
    private protected virtual void Release() { }

    /// <summary>
    /// Writes a non-terminating error. A fault in the user's dictionary ends the pipeline instead, because every other
    /// input would fail too.
    /// </summary>
    private protected void Report(InputException error)
    {
        ReadFailures.Add();
        if (DictionaryStore.IsAtFault(error))
        {
            ThrowTerminatingError(ToRecord(error));
        }

        WriteError(ToRecord(error));
    }

    /// <summary>
    /// Runs the work for one input. Bad input is a non-terminating error, and the next input is still processed.
    /// </summary>
    private protected void Attempt(Action work) => Run(work, Report);

    /// <summary>Runs work without which the cmdlet cannot go on. Bad input ends the cmdlet.</summary>
    private protected void Require(Action work) => Run(work, error => ThrowTerminatingError(ToRecord(error)));

    /// <summary>A path without wildcards, resolved against PowerShell's current location.</summary>
    private protected string FullPath(string path) =>
        IsLiteral ? GivenPath.Literal(SessionState, path) : GivenPath.Unescaped(SessionState, path);

    /// <summary>The full paths of the files and folders that a path names, or that its wildcards match.</summary>
    /// <exception cref="InputException">There are none.</exception>
    private protected string[] ExistingPaths(string path, bool isLiteral)
    {
        // A name such as "list [1].txt" is no pattern when that file exists.
        var full = isLiteral ? GivenPath.Literal(SessionState, path) : GivenPath.Unescaped(SessionState, path);
        if (Path.Exists(full))
        {
            return [full];
        }

        if (isLiteral || !WildcardPattern.ContainsWildcardCharacters(path))
        {
            throw new InputException("FileNotFound", "The file does not exist.", new(full));
        }

        try
        {
            var matches = GetResolvedProviderPathFromPSPath(path, out _);
            return matches.Count > 0
                ? [.. matches.Order(StringComparer.Ordinal)]
                : throw new InputException("FileNotFound", "No file matches the pattern.", new(full));
        }
        catch (RuntimeException error) when (error is ItemNotFoundException or WildcardPatternException)
        {
            throw new InputException("FileNotFound", error.Message, new(full), error);
        }
    }

    /// <summary>The full path to write, or null under -WhatIf.</summary>
    /// <exception cref="InputException">The file exists, and is read-only or -NoClobber was given.</exception>
    private protected string? Approve(string path, string action, bool noClobber, bool force)
    {
        var full = FullPath(path);
        if (noClobber && File.Exists(full))
        {
            throw new InputException("FileExists", "The file exists, and -NoClobber forbids replacing it.", new(full));
        }

        var isReadOnly = new FileInfo(full) is { Exists: true, IsReadOnly: true };
        if (isReadOnly && !force)
        {
            throw new InputException("FileUnwritable", "The file is read-only. -Force replaces it.", new(full));
        }

        if (!ShouldProcess(full, action))
        {
            return null;
        }

        // Only Windows refuses to rename over a read-only file.
        if (isReadOnly && OperatingSystem.IsWindows())
        {
            OnFile(full, () => new FileInfo(full).IsReadOnly = false);
        }

        return full;
    }

    /// <summary>A full disk ends the cmdlet, and leaves the old file.</summary>
    /// <param name="path">Null if no file is written.</param>
    private protected void OnFile(string? path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException && path is not null)
        {
            Require(() => throw AtomicFile.Unwritable(path, error));
        }
    }

    /// <summary>Null if the arguments name neither a catalogue nor a service. A bad record is reported.</summary>
    /// <exception cref="InputException">An argument is not valid, or a catalogue cannot be read.</exception>
    private protected ReferenceResolver? OpenResolver(LookUpArguments arguments)
    {
        var service = arguments.ToServiceOptions(WriteWarning, StopToken);
        string[] files = [.. (arguments.Catalog ?? []).SelectMany(path => ExistingPaths(path, isLiteral: false))];
        var reading = new ImportOptions
        {
            OnError = Report,
            OnWarning = WriteWarning,
            Cancel = StopToken,
        };
        return files.Length == 0 && service is null ? null : WorkSources.Open(files, reading, service);
    }

    private static ErrorRecord ToRecord(InputException error) =>
        new(error, error.Id, CategoryOf(error.Id), targetObject: error.Location?.Path);

    private static ErrorCategory CategoryOf(string id) =>
        id switch
        {
            "FileNotFound" => ErrorCategory.ObjectNotFound,
            "FileUnreadable" => ErrorCategory.ReadError,
            "FileUnwritable" => ErrorCategory.WriteError,
            "FileExists" => ErrorCategory.ResourceExists,
            "LimitExceeded" => ErrorCategory.LimitsExceeded,
            "Timeout" => ErrorCategory.OperationTimeout,
            _ => ErrorCategory.InvalidData,
        };

    private void Run(Action work, Action<InputException> onError)
    {
        var outerStop = DictionaryWait.Stop;
        DictionaryWait.Stop = StopToken;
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
        finally
        {
            DictionaryWait.Stop = outerStop;
        }
    }
}
