namespace MetaExtract.Formats;

public sealed record ExportOptions
{
    /// <summary>
    /// Adds each reference's text, confidence and sources to CSL-JSON, BibTeX and RIS.
    /// The other formats always have them.
    /// </summary>
    public bool IncludeSource { get; init; }

    /// <summary>Between the cells of CSV. Excel expects a semicolon where the decimal mark is a comma.</summary>
    public char Delimiter { get; init; } = ',';

    /// <summary>Leaves accents, Greek letters and symbols in BibTeX as they are, not as LaTeX commands.</summary>
    public bool Unicode { get; init; }

    /// <summary>Hears of what a format cannot hold, such as a value too long for a cell of Excel.</summary>
    public Action<string>? OnWarning { get; init; }
}
