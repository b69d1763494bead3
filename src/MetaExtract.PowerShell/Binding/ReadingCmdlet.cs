using System.Management.Automation;

namespace MetaExtract.PowerShell;

/// <summary>A cmdlet that reads the files named by -Path, -LiteralPath or the pipeline.</summary>
public abstract class ReadingCmdlet : MetaExtractCmdlet
{
    private protected ReadingCmdlet()
    {
    }

    /// <summary>What to read. Wildcards are allowed.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    /// <summary>What to read, taken exactly as written. The output of Get-ChildItem binds here.</summary>
    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    /// <summary>The full paths of the files and folders named. One that does not exist is reported and left out.</summary>
    private protected IEnumerable<string> ResolvePaths()
    {
        var literal = ParameterSetName == nameof(LiteralPath);
        foreach (var path in literal ? LiteralPath : Path)
        {
            string[] found = [];
            Attempt(() => found = Resolve(path, literal));
            foreach (var full in found)
            {
                yield return full;
            }
        }
    }

    private string[] Resolve(string path, bool literal)
    {
        // A name such as "list [1].txt" is taken as written when that file exists.
        var full = FullPath(path);
        if (System.IO.Path.Exists(full))
        {
            return [full];
        }

        if (literal || !WildcardPattern.ContainsWildcardCharacters(path))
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
