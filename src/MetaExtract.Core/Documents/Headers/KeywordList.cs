using System.Text.RegularExpressions;

namespace MetaExtract.Documents.Headers;

/// <summary>Finds the first list of keywords and splits it.</summary>
internal static partial class KeywordList
{
    public static HeaderLine[] Find(HeaderLine[] lines)
    {
        var start = lines.FirstOrDefault(line => line.Heading == Heading.Keywords && line.Chances[HeaderLabels.Body] < 0.99)
            ?? HeaderLine.Runs(lines, HeaderLabels.Keywords).Select(run => run[0])
                .FirstOrDefault(line => line.Heading == Heading.None && line.Chances[line.Label] > 0.9);
        return start is null ? [] : [start, .. lines.Skip(start.Index + 1).TakeWhile(line => Continues(start, lines[line.Index - 1], line))];
    }

    /// <summary>Splits at the strongest separator that the list uses; without any, each line is a keyword.</summary>
    public static string[] Split(HeaderLine[] lines, Prose prose)
    {
        string[] texts = [.. lines.Select(line => line.After(Heading.Keywords))];
        var text = prose.Join(texts) ?? "";
        var separator = Array.Find([Bullet(), Comma(), DashOrStop()], pattern => pattern.IsMatch(text));
        return [.. (separator?.Split(text) ?? texts).Select(keyword => prose.Join([keyword.Trim().TrimEnd('.', '。')])).OfType<string>()];
    }

    private static bool Continues(HeaderLine start, HeaderLine before, HeaderLine line) =>
        line.Heading is not (Heading.Keywords or Heading.Classification or Heading.Abstract
            or Heading.History or Heading.Citation or Heading.Contact or Heading.Note)
        && (before == start && start.Profile.IsOnlyHeading ? line.Chances[HeaderLabels.Keywords] > 0.02
            : line.SameSize(before) && (before.Profile.Ending is "," or ";" or "-" or "·" ? !line.Line.StartsBlock || line.Label == HeaderLabels.Keywords
                : line.Label == HeaderLabels.Keywords && !AbstractFinder.EndsSentence(before)));

    [GeneratedRegex(@"[;；·•∙⋅|]")]
    private static partial Regex Bullet();

    /// <summary>A comma or an ideographic one, but not that of "1,3-diol".</summary>
    [GeneratedRegex(@"[，、]|,(?!\d)|(?<!\d),")]
    private static partial Regex Comma();

    /// <summary>A dash or slash between spaces, an em dash, or a full stop after a whole word.</summary>
    [GeneratedRegex(@" [-–/] |—|(?<=\w\w) ?\. ")]
    private static partial Regex DashOrStop();
}
