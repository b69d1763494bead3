namespace MetaExtract.Headers;

/// <summary>
/// Scores a passage as the title. The model knows sizes only roughly, so its chance is weighed by the real ones:
/// <code>score = (chance + bonus) × prominence ^ power × neighbours × page</code>
/// </summary>
internal sealed class TitleScore(HeaderLine[] lines, List<HeaderLine[]> passages)
{
    // The weights, set by hand.
    private const double StandsOutBonus = 0.05;
    private const double ProminencePower = 1.5;
    private const double FollowsAnotherTitleWeight = 0.8;
    private const double AuthorsFollowWeight = 1.5;
    private const double LargerAuthorsFollowWeight = 0.3;
    private const double SecondPageWeight = 0.3;

    /// <summary>With no score as high as this, the paper has no title.</summary>
    private const double LeastScore = 0.05;

    /// <summary>
    /// A journal's name may be huge, and gains nothing from being more than this many times the text.
    /// </summary>
    private const double MostProminence = 2.5;

    /// <summary>Type that is more than this many times another is much larger.</summary>
    private const double MuchLarger = 1.3;

    private const int FewestWordsToStandOut = 4;
    private const int LinesToAuthors = 2;
    private const double LikelyTitle = 0.5;

    private readonly double usualSize = lines.UsualFontSize();

    /// <summary>Null if no passage will do.</summary>
    public HeaderLine[]? Best() => passages.MaxBy(Of) is { } best && Of(best) >= LeastScore ? best : null;

    /// <summary>The line's size as a multiple of the usual size; 1 where the file has no sizes.</summary>
    public double Prominence(HeaderLine line) =>
        usualSize > 0 && line.FontSize > 0 ? Math.Min(line.FontSize / usualSize, MostProminence) : 1;

    private static bool AreMuchLarger(HeaderLine authors, HeaderLine[] passage) =>
        authors.FontSize > MuchLarger * passage[0].FontSize;

    private double Of(HeaderLine[] passage)
    {
        var chance = passage.BestChance(HeaderLabels.Title);
        var bonus = StandsOut(passage) ? StandsOutBonus : 0;
        var size = Math.Pow(Prominence(passage[0]), ProminencePower);
        var page = IsOnSecondPage(passage) ? SecondPageWeight : 1;
        return (chance + bonus) * size * NeighboursWeight(passage) * page;
    }

    /// <summary>Authors follow a title, but not in much larger type: what stands above those is a banner.</summary>
    private double NeighboursWeight(HeaderLine[] passage) =>
        FollowsAnotherTitle(passage) ? FollowsAnotherTitleWeight
        : AuthorsAfter(passage) is not { } authors ? 1
        : AreMuchLarger(authors, passage) ? LargerAuthorsFollowWeight
        : AuthorsFollowWeight;

    /// <summary>Several words in large type may be the title even where the model gives them no chance.</summary>
    private bool StandsOut(HeaderLine[] passage) =>
        Prominence(passage[0]) > MuchLarger
        && (passage.WordCount() >= FewestWordsToStandOut || IsLargestAndUnderAuthor(passage[0]));

    /// <summary>A short title such as "On Promising" under its author, where the model does not expect one.</summary>
    private bool IsLargestAndUnderAuthor(HeaderLine line) =>
        line.Heading == Heading.None
        && lines.Previous(line)?.Label == HeaderLabels.Author
        && !passages.Exists(other => line.IsSmallerThan(other[0]));

    /// <summary>Of two titles, such as an original and its translation, the earlier should win.</summary>
    private bool FollowsAnotherTitle(HeaderLine[] passage) =>
        passage != passages[0] && lines.Previous(passage[0])?.Chance(HeaderLabels.Title) > LikelyTitle;

    private bool IsOnSecondPage(HeaderLine[] passage) => passage[0].Page != lines[0].Page;

    private HeaderLine? AuthorsAfter(HeaderLine[] passage) =>
        lines.After(passage[^1]).Take(LinesToAuthors).FirstOrDefault(line => line.Label == HeaderLabels.Author);
}
