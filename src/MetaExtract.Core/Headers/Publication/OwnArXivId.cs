using MetaExtract.References;

namespace MetaExtract.Headers;

/// <summary>Tells the paper's own arXiv id from those of the works that it cites.</summary>
internal static class OwnArXivId
{
    /// <summary>A longer line is a note that may cite another preprint.</summary>
    private const int MostWords = 7;

    /// <summary>The stamp in the margin is tried first, and then the first page's front matter.</summary>
    public static HeaderValue? Find(HeaderLine[] lines)
    {
        var inMargin = lines.Where(line => line.Line.IsRotated);
        var frontMatter = lines.Where(line => line.Page == lines[0].Page && !line.IsAbstractOrBody);
        foreach (var line in inMargin.Concat(frontMatter).Where(IsStampOrCitation))
        {
            if (Identifiers.Find(line.Text).ArXiv is { } id)
            {
                return new(id, line.Because("it has an arXiv id, in the margin or the front matter"));
            }
        }

        return null;
    }

    private static bool IsStampOrCitation(HeaderLine line) =>
        line.Label == HeaderLabels.Citation || line.Profile.Words.Length <= MostWords;
}
