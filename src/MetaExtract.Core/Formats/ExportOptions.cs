namespace MetaExtract.Formats;

public sealed record ExportOptions
{
    /// <summary>Adds each reference's text, confidence and sources to CSL-JSON, BibTeX and RIS. The other formats always have them.</summary>
    public bool IncludeSource { get; init; }

    /// <summary>Between the cells of CSV. Excel expects a semicolon where the decimal mark is a comma.</summary>
    public char Delimiter { get; init; } = ',';
}
