using System.Management.Automation;

namespace MetaExtract.PowerShell;

/// <summary>A cmdlet that reads the files named by -Path, -LiteralPath or the pipeline.</summary>
public abstract class ReadingCmdlet : MetaExtractCmdlet
{
    private protected ReadingCmdlet() { }

    /// <summary>What to read. Wildcards are allowed.</summary>
    [Parameter(
        Mandatory = true,
        Position = 0,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true,
        ParameterSetName = nameof(Path)
    )]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    /// <summary>What to read, taken exactly as written. The output of Get-ChildItem binds here.</summary>
    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP", "FullName")]
    public string[] LiteralPath { get; set; } = [];

    private protected string[] GivenPaths => IsLiteral ? LiteralPath : Path;

    /// <summary>The full paths of the files and folders named. A missing one is reported and left out.</summary>
    private protected IEnumerable<string> ResolvePaths() => GivenPaths.SelectMany(ResolvePath);

    private protected string[] ResolvePath(string path)
    {
        string[] found = [];
        Attempt(() => found = ExistingPaths(path, IsLiteral));
        return found;
    }
}
