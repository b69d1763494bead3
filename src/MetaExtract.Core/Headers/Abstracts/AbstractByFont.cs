namespace MetaExtract.Headers;

/// <summary>Finds an abstract that only its font sets apart, such as a first paragraph in bold.</summary>
internal static class AbstractByFont
{
    /// <summary>It starts above this share of the page's height.</summary>
    private const double LowestStart = 0.6;

    /// <summary>In characters.</summary>
    private const int ShortestWidth = 240;

    private const int FewestBodyLines = 5;

    /// <summary>Less than this share of the body's lines are in its font.</summary>
    private const double MostShareOfBody = 0.25;

    /// <summary>The first running text after the title, if it has a font of its own and the body follows.</summary>
    public static HeaderLine[] Find(HeaderLine[] lines, HeaderLine titleEnd)
    {
        var rest = lines
            .After(titleEnd)
            .TakeWhile(line =>
                line.Page == titleEnd.Page && line.Heading is not (Heading.Introduction or Heading.Keywords)
            )
            .SkipWhile(line => !StartsParagraph(line))
            .ToArray();
        HeaderLine[] text = [.. rest.TakeWhile(line => line.SameFont(rest[0]))];
        var isAbstract = text.Length > 0 && ReadsLikeAbstract(text) && DiffersFromBody(text, lines);
        return isAbstract ? text.Because("it is the first text after the title, in a font that the body lacks") : [];
    }

    private static bool StartsParagraph(HeaderLine line) =>
        line.StartsBlock && line.Profile.IsProse && line.Label is HeaderLabels.Body or HeaderLabels.Note;

    /// <summary>Several whole sentences, high on the page, that are no licence.</summary>
    private static bool ReadsLikeAbstract(HeaderLine[] text) =>
        text[0].Heading == Heading.None
        && text[0].Top < LowestStart
        && text[0].Profile.Tokens[0].IsCapitalised
        && text[^1].EndsSentence
        && text.Width() >= ShortestWidth
        && !text.Any(line => line.Profile.Has(WordClass.Rights));

    private static bool DiffersFromBody(HeaderLine[] text, HeaderLine[] lines)
    {
        var body = lines
            .After(text[^1])
            .Where(line => line.Label == HeaderLabels.Body && line.Profile.IsProse)
            .ToArray();
        return body.Length >= FewestBodyLines && body.Count(text[0].SameFont) < MostShareOfBody * body.Length;
    }
}
