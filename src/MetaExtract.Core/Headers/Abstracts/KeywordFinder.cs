namespace MetaExtract.Headers;

/// <summary>Finds the lines of the first list of keywords.</summary>
internal static class KeywordFinder
{
    /// <summary>A line that opens with "Keywords" is a list, unless it is this likely to be the body.</summary>
    private const double SureBody = 0.99;

    /// <summary>Without a heading or separators, the model must be surer than this.</summary>
    private const double SureKeywords = 0.9;

    private const double LeastChanceUnderHeading = 0.02;
    private const int FewestWithoutHeading = 3;

    public static HeaderLine[] Find(HeaderLine[] lines)
    {
        if (FindStart(lines) is not { } start)
        {
            return [];
        }

        var rest = lines.After(start).TakeWhile(line => Continues(start, lines[line.Index - 1], line));
        return [start, .. rest.Because("it goes on with the list of keywords")];
    }

    /// <summary>"tidal flats | mud | dredging", right under the abstract.</summary>
    public static bool IsListWithoutHeading(HeaderLine line, HeaderLine above) =>
        above.Label == HeaderLabels.Abstract
        && line.Follows(above)
        && line is { StartsBlock: true, Heading: Heading.None, Label: HeaderLabels.Abstract or HeaderLabels.Keywords }
        && above.EndsSentence
        && line.Text.Split([" | ", " · "], StringSplitOptions.None).Length >= FewestWithoutHeading;

    private static HeaderLine? FindStart(HeaderLine[] lines)
    {
        if (lines.FirstOrDefault(HasHeading) is { } headed)
        {
            return headed.Because("it has the heading of keywords");
        }

        if (lines.Skip(1).FirstOrDefault(line => IsListWithoutHeading(line, lines[line.Index - 1])) is { } bare)
        {
            return bare.Because("it is a list with bars or dots, right under the abstract");
        }

        return lines.RunsOf(HeaderLabels.Keywords).Select(run => run[0]).FirstOrDefault(IsSureWithoutHeading);
    }

    private static bool HasHeading(HeaderLine line) =>
        line.Heading == Heading.Keywords && line.Chance(HeaderLabels.Body) < SureBody;

    private static bool IsSureWithoutHeading(HeaderLine line) =>
        line.Heading == Heading.None && line.LabelChance > SureKeywords;

    private static bool Continues(HeaderLine start, HeaderLine before, HeaderLine line)
    {
        if (OpensAnotherField(line) || IsBoldHeading(line, before))
        {
            return false;
        }

        if (line.Follows(start) && start.Profile.IsOnlyHeading)
        {
            return line.Chance(HeaderLabels.Keywords) > LeastChanceUnderHeading;
        }

        var isLabelled = line.Label == HeaderLabels.Keywords;
        var goesOn = IsLeftOpen(before) ? isLabelled || !line.StartsBlock : isLabelled && !before.EndsSentence;
        return goesOn && line.SameSize(before);
    }

    private static bool OpensAnotherField(HeaderLine line) =>
        line.Heading is Heading.Keywords or Heading.Classification or Heading.Abstract
        || line.Heading is Heading.History or Heading.Citation or Heading.Contact or Heading.Note;

    /// <summary>The body's first heading, in whatever words.</summary>
    private static bool IsBoldHeading(HeaderLine line, HeaderLine before) =>
        line.StartsBlock && line.Line.Bold && !before.Line.Bold;

    private static bool IsLeftOpen(HeaderLine line) => line.Profile.Ending is "," or ";" or "-" or "·";
}
