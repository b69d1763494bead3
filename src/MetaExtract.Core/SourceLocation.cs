namespace MetaExtract;

/// <summary>A place in a file. Lines and pages count from 1.</summary>
public sealed record SourceLocation
{
    internal SourceLocation(string path, int? line = null, int? page = null) => (Path, Line, Page) = (path, line, page);

    public string Path { get; }

    public int? Line { get; }

    public int? Page { get; }

    public override string ToString() =>
        Page is not null ? $"{Path}, page {Page}"
        : Line is not null ? $"{Path}, line {Line}"
        : Path;
}
