namespace MetaExtract.Headers;

/// <summary>Finds the runs of lines that list the paper's authors.</summary>
internal static class AuthorFinder
{
    /// <summary>A run is the main one if it starts so few lines after the title, and is likelier than this.</summary>
    private const int LinesFromTitle = 4;
    private const double LeastChanceUnderTitle = 0.7;

    private const int MostWordsInName = 3;

    private const double LeastChanceToRunOn = 0.02;
    private const double LeastChanceOfLastResort = 0.05;

    /// <summary>The chance that a run needs if it is read after the text but printed above it.</summary>
    private const double LeastChanceOutOfOrder = 0.8;

    /// <summary>
    /// The run that follows the title, and others in its size that stand above the text.
    /// Later runs repeat the names, or name other people. A thesis has only the one run.
    /// </summary>
    public static List<HeaderLine[]> Find(FrontPages front, HeaderLine[] title)
    {
        HeaderLine[] candidates = [.. front.Lines.Without(title).Where(line => !NamesOtherPeople(line))];
        var runs = AuthorLines(candidates).Runs();
        if (runs.Count == 0)
        {
            return title.Length > 0 ? NameAbove(title[0], candidates) ?? LastResort(candidates) : [];
        }

        var titleEnd = title.LastOrDefault()?.Index ?? 0;
        var main = runs.Find(run => IsUnderTitle(run, titleEnd)) ?? runs.MaxBy(run => run.Sum(Chance))!;
        if (front.IsThesis)
        {
            return [main];
        }

        var textStart = front
            .Lines.After(main[^1])
            .FirstOrDefault(line => line.IsRunningText || line.Heading == Heading.Others);
        return runs.FindAll(run =>
            run == main || (IsLikeMainRun(run[0], main[0], titleEnd) && IsAbove(run[0], textStart))
        );
    }

    private static double Chance(HeaderLine line) => line.Chance(HeaderLabels.Author);

    /// <summary>"Correspondence to", "Edited by" and "Cite as" are all followed by names.</summary>
    private static bool NamesOtherPeople(HeaderLine line) =>
        line.Heading is Heading.Contact or Heading.Others or Heading.Citation;

    private static List<HeaderLine> AuthorLines(HeaderLine[] candidates)
    {
        List<HeaderLine> lines = [];
        foreach (var line in candidates)
        {
            if (line.Label == HeaderLabels.Author)
            {
                lines.Add(line);
            }
            else if (lines is [.., var last] && RunsOn(last, line))
            {
                lines.Add(line.Because("it goes on with an unfinished list of authors"));
            }
        }

        return lines;
    }

    private static bool RunsOn(HeaderLine last, HeaderLine line) =>
        line.Follows(last)
        && line.SameSize(last)
        && !line.StartsBlock
        && Chance(line) > LeastChanceToRunOn
        && line.Profile.MayBeNames
        && LeavesListOpen(last.Profile.Tokens[^1]);

    private static bool LeavesListOpen(HeaderToken last) =>
        last.Folded is "," or "&" or "-" || last.IsOneOf(HeaderWords.ListAnd);

    /// <summary>Essays often have the author over the title, where the model does not expect one.</summary>
    private static List<HeaderLine[]>? NameAbove(HeaderLine titleStart, HeaderLine[] candidates)
    {
        if (Array.Find(candidates, titleStart.Follows) is not { Heading: Heading.None } above || !IsPlainName(above))
        {
            return null;
        }

        HeaderLine[] run = [above.Because("no line is labelled author, and this name stands over the title")];
        return [run];
    }

    /// <summary>A given name and then capitalised words, with no number and no word such as "Journal".</summary>
    private static bool IsPlainName(HeaderLine line) =>
        line.Profile is { Classes: [], Words: [{ IsGivenName: true }, _, ..] and { Length: <= MostWordsInName } }
        && line.Profile.Tokens.All(token => token.IsCapitalised || token.IsPunctuation || token.IsRaised);

    /// <summary>
    /// A paper with a title has authors too, so the likeliest line is taken however the model labels it.
    /// </summary>
    private static List<HeaderLine[]> LastResort(HeaderLine[] candidates)
    {
        if (candidates.Where(CouldBeName).MaxBy(Chance) is not { } best || Chance(best) <= LeastChanceOfLastResort)
        {
            return [];
        }

        HeaderLine[] run = [best.Because("no line is labelled author, and this is the likeliest")];
        return [run];
    }

    private static bool CouldBeName(HeaderLine line) =>
        line.Profile.Tokens.Length > 1 && !line.Profile.Tokens.Any(token => token.IsYear);

    private static bool IsUnderTitle(HeaderLine[] run, int titleEnd) =>
        run[0].Index - titleEnd is > 0 and <= LinesFromTitle && run.Max(Chance) > LeastChanceUnderTitle;

    /// <summary>In the main run's size, and not before both it and the title.</summary>
    private static bool IsLikeMainRun(HeaderLine line, HeaderLine main, int titleEnd) =>
        line.SameSize(main) && line.Index > Math.Min(titleEnd, main.Index);

    private static bool IsAbove(HeaderLine line, HeaderLine? textStart) =>
        textStart is null || line.Index < textStart.Index || IsAtTopOfNextColumn(line, textStart);

    private static bool IsAtTopOfNextColumn(HeaderLine line, HeaderLine textStart) =>
        line.Line.IsTypeset
        && line.Page == textStart.Page
        && line.Top < textStart.Top
        && Chance(line) > LeastChanceOutOfOrder;
}
