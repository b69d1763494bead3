namespace MetaExtract.Headers;

/// <summary>Chooses where the first abstract starts. <see cref="AbstractGatherer"/> follows it from there.</summary>
internal static class AbstractFinder
{
    /// <summary>In characters. Anything shorter is a stray line, such as "Abstract" in a table of contents.</summary>
    public const int ShortestWidth = 80;

    private const int MostStartsTried = 8;

    /// <summary>The chance that a line needs if its text follows the heading: "Abstract: We measured…".</summary>
    private const double LeastChanceAfterHeading = 0.1;

    /// <summary>The chance that an earlier line of the same paragraph needs to become the start.</summary>
    private const double LeastChanceInParagraph = 0.05;

    // The weights of a run without a heading, set by hand. See Score.
    private const double MostCountedWidth = 400;
    private const double PenaltyForEachEarlierRun = 0.2;
    private const double KeywordsFollowWeight = 3;

    /// <summary>The model's abstract, unless that is doubtful and text in a font of its own comes before it.</summary>
    public static HeaderLine[] Find(FrontPages front, HeaderLine[] title)
    {
        var modelled = FindByModel(front);
        var isDoubtful = modelled.Length == 0 || StartsInMidSentence(modelled[0]);
        if (!isDoubtful || front.IsThesis || title.Length == 0)
        {
            return modelled;
        }

        var byFont = AbstractByFont.Find(front.Lines, title[^1]);
        var comesFirst = byFont.Length > 0 && modelled.All(line => line.Index > byFont[0].Index);
        return comesFirst ? byFont : modelled;
    }

    /// <summary>Tries each heading and then each run that the model found, until one gives enough text.</summary>
    public static HeaderLine[] FindByModel(FrontPages front)
    {
        var starts = HeadedStarts(front).Concat(UnheadedStarts(front)).Take(MostStartsTried);
        var abstracts = starts.Select(start => AbstractGatherer.From(start, front));
        return abstracts.FirstOrDefault(lines => lines.Width() >= ShortestWidth) ?? [];
    }

    private static bool StartsInMidSentence(HeaderLine first) =>
        first.Heading != Heading.Abstract && char.IsLower(first.Text[0]);

    private static IEnumerable<HeaderLine> HeadedStarts(FrontPages front) =>
        front
            .Lines.Where(line => line.Heading == Heading.Abstract && IsTrueHeading(line, front))
            .Select(line => line.Because("it has the heading of an abstract"));

    /// <summary>
    /// "Summary" may head a section of the body too. In a thesis, the model cannot tell the two apart.
    /// </summary>
    private static bool IsTrueHeading(HeaderLine line, FrontPages front) =>
        line.Profile.IsOnlyHeading
            ? line.Label != HeaderLabels.Body || front.IsThesis
            : line.Chance(HeaderLabels.Abstract) > LeastChanceAfterHeading;

    /// <summary>
    /// The best first. A thesis has none: prose without a heading in its front is a declaration or thanks.
    /// </summary>
    private static IEnumerable<HeaderLine> UnheadedStarts(FrontPages front)
    {
        var runs = front.IsThesis ? [] : front.Lines.RunsOf(HeaderLabels.Abstract);
        return runs.Where(run => !IsDigest(run))
            .Index()
            .OrderByDescending(run => Score(run.Item, earlierRuns: run.Index, front.Lines))
            .Select(run => ParagraphStart(run.Item[0], front.Lines))
            .Select(line => line.Because("it starts the likeliest abstract without a heading"));
    }

    /// <summary>"Highlights" or "Author summary".</summary>
    private static bool IsDigest(HeaderLine[] run) => run[0].Heading == Heading.Digest;

    /// <summary>A run counts for more if it is long and sure, if it comes early, and if keywords follow it.</summary>
    private static double Score(HeaderLine[] run, int earlierRuns, HeaderLine[] lines)
    {
        var sureWidth = run.Sum(line => line.Profile.Width * Math.Pow(line.LabelChance, 2));
        var lateness = 1 + (PenaltyForEachEarlierRun * earlierRuns);
        var keywords = KeywordsFollow(run, lines) ? KeywordsFollowWeight : 1;
        return Math.Min(MostCountedWidth, sureWidth) / lateness * keywords;
    }

    private static bool KeywordsFollow(HeaderLine[] run, HeaderLine[] lines) =>
        lines.Next(run[^1])?.Heading == Heading.Keywords;

    /// <summary>An abstract does not start in the middle of a paragraph.</summary>
    private static HeaderLine ParagraphStart(HeaderLine line, HeaderLine[] lines)
    {
        while (lines.Previous(line) is { } before && AreOneParagraph(before, line))
        {
            line = before;
        }

        return line;
    }

    private static bool AreOneParagraph(HeaderLine before, HeaderLine line) =>
        !line.StartsBlock
        && before.Profile.IsProse
        && before.SameSize(line)
        && before.Chance(HeaderLabels.Abstract) > LeastChanceInParagraph;
}
