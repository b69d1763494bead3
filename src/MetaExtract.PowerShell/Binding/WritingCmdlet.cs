using System.Management.Automation;

namespace MetaExtract.PowerShell;

/// <summary>A cmdlet that replaces a file. It must declare <c>SupportsShouldProcess</c>.</summary>
public abstract class WritingCmdlet : MetaExtractCmdlet
{
    private protected WritingCmdlet()
    {
    }

    /// <summary>Refuses to replace a file that exists.</summary>
    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    /// <summary>The full path to write, or null under -WhatIf.</summary>
    /// <exception cref="InputException">The file exists and -NoClobber was given.</exception>
    private protected string? Approve(string path, string action)
    {
        var full = FullPath(path);
        if (NoClobber && File.Exists(full))
        {
            throw new InputException("FileExists", "The file exists, and -NoClobber forbids replacing it.", new(full));
        }

        return ShouldProcess(full, action) ? full : null;
    }

    /// <summary>A full disk ends the cmdlet, and leaves the old file.</summary>
    /// <param name="path">Null if no file is written.</param>
    private protected void OnFile(string? path, Action write)
    {
        try
        {
            write();
        }
        catch (IOException error) when (path is not null)
        {
            Require(() => throw AtomicFile.Unwritable(path, error));
        }
    }
}
