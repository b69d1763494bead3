namespace MetaExtract.Headers;

/// <summary>The labelled lines of as many pages as the header needs, and apart from them any cover sheet's.</summary>
internal sealed record FrontPages(HeaderLine[] Lines, HeaderLine[] Cover)
{
    /// <summary>A word such as "dissertation" counts only in this many lines from the top.</summary>
    private const int ThesisWordLines = 30;

    /// <summary>A first page with more lines of prose than this is an article's, whatever it says.</summary>
    private const int MostProseLinesOnTitlePage = 14;

    public bool IsThesis { get; } = SpeaksOfThesis(Lines) && IsSparse(Lines);

    /// <summary>How much of the body has been read.</summary>
    public int BodyWidth => Lines.Where(line => line.Label == HeaderLabels.Body).Width();

    /// <summary>"A thesis presented for the degree of…" stands on the first page, before any running text.</summary>
    private static bool SpeaksOfThesis(HeaderLine[] lines) =>
        lines
            .TakeWhile(line => line.Page == lines[0].Page && !line.IsAbstractOrBody)
            .Take(ThesisWordLines)
            .Any(line => line.Label != HeaderLabels.Title && line.Profile.Has(WordClass.Thesis));

    private static bool IsSparse(HeaderLine[] lines) =>
        lines.Count(line => line.Page == lines[0].Page && line.Line.IsTypeset && line.Profile.IsProse)
        <= MostProseLinesOnTitlePage;
}
