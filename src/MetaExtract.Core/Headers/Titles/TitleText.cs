namespace MetaExtract.Headers;

/// <summary>Makes the title's text from its lines.</summary>
internal static class TitleText
{
    private static readonly char[] TrailingMarks = [.. " *∗⁎⋆†‡☆✩★"];

    /// <summary>Without footnote marks, and without any label before it.</summary>
    public static string? Of(HeaderLine[] title, HeaderText text)
    {
        var lines = title.Select(line => FootnoteMarks.TextWithout(line.Line));
        return text.Join(lines.Select((line, i) => i == 0 ? WithoutLabel(line) : line))?.TrimEnd(TrailingMarks);
    }

    private static string WithoutLabel(string line)
    {
        var (heading, after) = HeaderHeadings.All.Opening(line);
        return heading switch
        {
            Heading.Title when IsLabelEnd(after) => after.TrimStart(' ', ':'),
            Heading.Genre when IsBadge(line[..^after.Length], after) => after,
            _ => WithoutHeadingSign(line),
        };
    }

    /// <summary>"Title: On moss" has a label, and "Title deeds in Kent" has none.</summary>
    private static bool IsLabelEnd(string after) => after.TrimStart() is [] or [':', ..];

    /// <summary>A word in capitals before a title that is not: "OPEN Mud in motion".</summary>
    private static bool IsBadge(string badge, string after) =>
        !badge.Any(char.IsLower) && after is [' ', var first, ..] && char.IsUpper(first) && after.Any(char.IsLower);

    /// <summary>Markdown that was saved as plain text: "# On moss".</summary>
    private static string WithoutHeadingSign(string line) =>
        line.StartsWith('#') && line.TrimStart('#') is [' ' or '\u00A0', ..] rest ? rest : line;
}
