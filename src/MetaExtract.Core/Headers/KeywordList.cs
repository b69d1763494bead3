using System.Text.RegularExpressions;
using MetaExtract.Readers;

namespace MetaExtract.Headers;

/// <summary>Finds the first list of keywords and splits it.</summary>
internal static partial class KeywordList
{
    public static HeaderLine[] Find(HeaderLine[] lines)
    {
        var start = lines.FirstOrDefault(line =>
            line.Heading == Heading.Keywords && line.Chances[HeaderLabels.Body] < 0.99
        )
            ?? lines.Skip(1).FirstOrDefault(line => IsBare(line, lines[line.Index - 1]))
            ?? HeaderLine
                .Runs(lines, HeaderLabels.Keywords)
                .Select(run => run[0])
                .FirstOrDefault(line => line.Heading == Heading.None && line.Chances[line.Label] > 0.9);
        return start is null
            ? []
            : [start, .. lines.Skip(start.Index + 1).TakeWhile(line => Continues(start, lines[line.Index - 1], line))];
    }

    /// <summary>A list without a heading: words between bars or dots, right under the abstract.</summary>
    public static bool IsBare(HeaderLine line, HeaderLine above) =>
        above.Label == HeaderLabels.Abstract
        && above.Index + 1 == line.Index
        && AbstractFinder.EndsSentence(above)
        && line
            is { Line.StartsBlock: true, Heading: Heading.None, Label: HeaderLabels.Abstract or HeaderLabels.Keywords }
        && line.Text.Split([" | ", " · "], StringSplitOptions.None).Length > 2;

    /// <summary>Splits at the strongest separator that the list uses; without any, each line is a keyword.</summary>
    public static string[] Split(HeaderLine[] lines, Prose prose)
    {
        string[] texts = [.. lines.Select(line => line.After(Heading.Keywords))];
        var text = prose.Join(texts) ?? "";
        var separator = Array.Find(
            [Bullet(), Dash().Count(text) > Comma().Count(text) ? Dash() : Comma(), SlashOrStop()],
            pattern => pattern.IsMatch(text)
        );
        return
        [
            .. (separator?.Split(text) ?? texts)
                .Select(keyword => prose.Join([keyword.Trim().TrimEnd('.', '。')]))
                .OfType<string>(),
        ];
    }

    private static bool Continues(HeaderLine start, HeaderLine before, HeaderLine line) =>
        line.Heading
            is not (
                Heading.Keywords
                or Heading.Classification
                or Heading.Abstract
                or Heading.History
                or Heading.Citation
                or Heading.Contact
                or Heading.Note
            )
        && !(line.Line is { StartsBlock: true, Bold: true } && !before.Line.Bold)
        && (
            before == start && start.Profile.IsOnlyHeading
                ? line.Chances[HeaderLabels.Keywords] > 0.02
                : line.SameSize(before)
                    && (
                        before.Profile.Ending is "," or ";" or "-" or "·"
                            ? !line.Line.StartsBlock || line.Label == HeaderLabels.Keywords
                            : line.Label == HeaderLabels.Keywords && !AbstractFinder.EndsSentence(before)
                    )
        );

    [GeneratedRegex(@"[;；·•∙⋅|]")]
    private static partial Regex Bullet();

    /// <summary>A comma or an ideographic one, but not that of "1,3-diol".</summary>
    [GeneratedRegex(@"[，、]|,(?!\d)|(?<!\d),")]
    private static partial Regex Comma();

    [GeneratedRegex(@" [-–] |—")]
    private static partial Regex Dash();

    /// <summary>A slash between spaces, or a full stop after a whole word.</summary>
    [GeneratedRegex(@" / |(?<=\w\w) ?\. ")]
    private static partial Regex SlashOrStop();
}
