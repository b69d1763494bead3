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

    private protected bool IsLiteral => ParameterSetName == nameof(LiteralPath);

    private protected string[] GivenPaths => IsLiteral ? LiteralPath : Path;

    /// <summary>The full paths of the files and folders named. One that does not exist is reported and left out.</summary>
    private protected IEnumerable<string> ResolvePaths() => GivenPaths.SelectMany(ResolvePath);

    private protected string[] ResolvePath(string path)
    {
        string[] found = [];
        Attempt(() => found = Resolve(path));
        return found;
    }

    private string[] Resolve(string path)
    {
        // A name such as "list [1].txt" is taken as written when that file exists.
        var full = FullPath(path);
        if (System.IO.Path.Exists(full))
        {
            return [full];
        }

        if (IsLiteral || !WildcardPattern.ContainsWildcardCharacters(path))
        {
            throw new InputException("FileNotFound", "The file does not exist.", new(full));
        }

        try
        {
            if (GetResolvedProviderPathFromPSPath(path, out _) is { Count: > 0 } matches)
            {
                return [.. matches.Order(StringComparer.Ordinal)];
            }
        }
        catch (RuntimeException error) when (error is ItemNotFoundException or WildcardPatternException)
        {
            throw new InputException("FileNotFound", error.Message, new(full), error);
        }

        throw new InputException("FileNotFound", "No file matches the pattern.", new(full));
    }
}
