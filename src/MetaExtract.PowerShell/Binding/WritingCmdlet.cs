using System.Management.Automation;

namespace MetaExtract.PowerShell;

/// <summary>A cmdlet that replaces a file. It must declare <c>SupportsShouldProcess</c>.</summary>
public abstract class WritingCmdlet : MetaExtractCmdlet
{
    private protected WritingCmdlet() { }

    /// <summary>Refuses to replace a file that exists.</summary>
    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    /// <summary>Replaces a file even if it is read-only.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>The full path to write, or null under -WhatIf.</summary>
    /// <exception cref="InputException">The file exists, and is read-only or -NoClobber was given.</exception>
    private protected string? Approve(string path, string action)
    {
        var full = FullPath(path);
        if (NoClobber && File.Exists(full))
        {
            throw new InputException("FileExists", "The file exists, and -NoClobber forbids replacing it.", new(full));
        }

        var isReadOnly = new FileInfo(full) is { Exists: true, IsReadOnly: true };
        if (isReadOnly && !Force)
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
}
