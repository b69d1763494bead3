namespace MetaExtract.Headers;

/// <summary>
/// Finds the lines of the title. It takes the passage with the best <see cref="TitleScore"/>, and then adds what
/// belongs to it above and below. A passage is a run of lines in one block and one size.
/// </summary>
internal sealed class TitleFinder
{
    /// <summary>The title is among this many lines of the first two pages.</summary>
    private const int LinesToSearch = 200;

    /// <summary>Type that is more than this many times the usual size is display type.</summary>
    private const double DisplaySize = 1.15;

    // What a passage needs to be the original above a translation.
    private const double LeastChanceOfOriginal = 0.1;
    private const int FewestWordsOfOriginal = 4;

    /// <summary>A line of the best passage stays if it has this share of the likeliest line's chance.</summary>
    private const double ShareOfBestChance = 0.5;

    /// <summary>A line in display type stays too, unless it is this likely to be authors.</summary>
    private const double LikelyAuthors = 0.5;

    /// <summary>Above this chance a passage goes on with the title in any size.</summary>
    private const double SureContinuation = 0.8;

    private readonly HeaderLine[] lines;
    private readonly List<HeaderLine[]> passages;
    private readonly TitleScore score;

    private TitleFinder(HeaderLine[] lines)
    {
        this.lines = lines;
        passages = lines
            .TakeWhile(line => line.Page <= lines[0].Page + 1)
            .Take(LinesToSearch)
            .Where(line => !line.Line.IsRotated && !IsKindOfArticle(line))
            .SplitWhere((before, line) => !line.Follows(before) || line.StartsBlock || !line.SameSize(before));
        score = new(lines, passages);
    }

    public static HeaderLine[] Find(HeaderLine[] lines) => new TitleFinder(lines).Find();

    /// <summary>"Research Article", which may be set as large as the title.</summary>
    private static bool IsKindOfArticle(HeaderLine line) => line.Heading == Heading.Genre && line.Profile.IsOnlyHeading;

    /// <summary>The rest of a title whose lines are spaced out, or a subtitle that the model knows for one.</summary>
    private static bool Continues(List<HeaderLine> title, HeaderLine[] next)
    {
        var isSure = next[0].Chance(HeaderLabels.Title) > SureContinuation;
        var isLeftOpen = title[^1].Profile.Ending is ":" or "-";
        return next[0].Label == HeaderLabels.Title
            && !TitleTranslation.AreInTwoLanguages(title, next)
            && (isSure || isLeftOpen || next[0].SameSize(title[^1]));
    }

    /// <summary>The first lines of a title whose lines are spaced out.</summary>
    private static bool Starts(List<HeaderLine> title, HeaderLine[] above) =>
        above[^1].SameSize(title[0])
        && above.All(line => line.Label == HeaderLabels.Title)
        && !TitleTranslation.AreInTwoLanguages(above, title);

    private HeaderLine[] Find()
    {
        if (score.Best() is not { } best)
        {
            return [];
        }

        var title = TitleLinesOf(PreferOriginal(best));
        AddContinuation(title);
        AddSubtitle(title);
        AddStart(title);
        return TitleTranslation.CutOff([.. title]);
    }

    /// <summary>The model learnt from English, so it prefers the translation that is printed under a title.</summary>
    private HeaderLine[] PreferOriginal(HeaderLine[] best) =>
        PassageAbove(best[0]) is { } above && IsOriginalOf(best, above)
            ? above.Because("it stands above its translation, in the same size")
            : best.Because("its passage has the best score for a title");

    private bool IsOriginalOf(HeaderLine[] best, HeaderLine[] above) =>
        above[0].SameSize(best[0])
        && score.Prominence(best[0]) > DisplaySize
        && above.BestChance(HeaderLabels.Title) > LeastChanceOfOriginal
        && above.WordCount() >= FewestWordsOfOriginal
        && TitleTranslation.AreInTwoLanguages(above, best);

    /// <summary>In type no larger than the text's, only the model can tell where the title ends.</summary>
    private List<HeaderLine> TitleLinesOf(HeaderLine[] passage)
    {
        var enough = passage.BestChance(HeaderLabels.Title) * ShareOfBestChance;
        return [.. passage.Where(line => line.Chance(HeaderLabels.Title) >= enough || IsDisplayedAsTitle(line))];
    }

    private bool IsDisplayedAsTitle(HeaderLine line) =>
        score.Prominence(line) > DisplaySize && line.Chance(HeaderLabels.Author) < LikelyAuthors;

    private void AddContinuation(List<HeaderLine> title)
    {
        while (PassageBelow(title[^1]) is { } next && Continues(title, next))
        {
            var labelled = next.TakeWhile(line => line.Label == HeaderLabels.Title);
            title.AddRange(labelled.Because("it goes on with the title above it"));
        }
    }

    private void AddSubtitle(List<HeaderLine> title)
    {
        if (PassageBelow(title[^1]) is { } next && Subtitle.ReasonFor(next, title, lines) is { } reason)
        {
            title.AddRange(next.Because(reason));
        }
    }

    private void AddStart(List<HeaderLine> title)
    {
        if (PassageAbove(title[0]) is { } above && Starts(title, above))
        {
            title.InsertRange(0, above.Because("it starts the title below it, in the same size"));
        }
    }

    private HeaderLine[]? PassageAbove(HeaderLine line) => passages.Find(passage => line.Follows(passage[^1]));

    private HeaderLine[]? PassageBelow(HeaderLine line) => passages.Find(passage => passage[0].Follows(line));
}
