using System.Text.RegularExpressions;

namespace MetaExtract.Readers;

/// <summary>Sets the YAML at the top of a Markdown file as a paper's header. It reads the forms that Pandoc and Quarto use, not all of YAML.</summary>
internal static partial class FrontMatter
{
    /// <param name="start">The style of plain text, with the number of the line before the YAML.</param>
    public static IEnumerable<Line> Lines(string yaml, Line start)
    {
        var fields = Fields(yaml.Split('\n')).ToList();
        Line?[] lines =
        [
            Set(["title"], Scalar, start with { FontSize = 2.4 * start.FontSize, Bold = true }),
            Set(["author", "authors"], Names, start),
            Set(["abstract"], _ => "Abstract", start with { Bold = true }),
            Set(["abstract"], Scalar, start),
            Set(["keywords"], value => $"Keywords: {string.Join("; ", Items(value))}", start),
        ];
        return lines.OfType<Line>();

        Line? Set(string[] keys, Func<string[], string> write, Line style) =>
            fields.Find(field => keys.Contains(field.Key)) is { Value: { } value } found
            && Scalar(value).Length > 0
            && write(value) is { Length: > 0 } text
                ? style with
                {
                    Text = text,
                    Number = start.Number + found.Index + 1,
                    IsParagraph = true,
                }
                : null;
    }

    /// <summary>Each key that is not indented, with the rest of its line and the lines up to the next.</summary>
    private static IEnumerable<(string Key, int Index, string[] Value)> Fields(string[] lines)
    {
        int[] starts = [.. Enumerable.Range(0, lines.Length).Where(i => Key().IsMatch(lines[i])), lines.Length];
        foreach (var (start, end) in starts.Zip(starts.Skip(1)))
        {
            var parts = lines[start].Split(':', 2);
            yield return (
                parts[0].ToLowerInvariant(),
                start,
                [parts[1], .. lines[(start + 1)..end].Where(line => !line.StartsWith('#'))]
            );
        }
    }

    /// <summary>One text, however it is quoted or folded.</summary>
    private static string Scalar(params string[] lines) =>
        string.Join(
            ' ',
            lines
                .Select(line => line.Trim())
                .Where((line, i) => line.Length > 0 && !(i == 0 && BlockSign().IsMatch(line)))
        ) switch
        {
            ['"', .. var text, '"'] => text.Replace("\\\"", "\""),
            ['\'', .. var text, '\''] => text.Replace("''", "'"),
            var text => text,
        };

    /// <summary>The items of a list in brackets or with dashes, or else the one value. Of an item with keys of its own, its name.</summary>
    private static IEnumerable<string> Items(string[] lines)
    {
        var first = Array.FindIndex(lines, line => line.Trim().Length > 0);
        if (Scalar(lines) is ['[', .. var inline, ']'])
        {
            return InlineItem().Matches(inline).Select(item => Scalar(item.Value));
        }

        if (first <= 0)
        {
            return [Scalar(lines)];
        }

        // An affiliation has a name too, but further in.
        var column = lines[first].Length - lines[first].TrimStart(' ', '-').Length;
        return lines
            .Where(line => line.Length - line.TrimStart(' ', '-').Length == column)
            .Select(line => line[column..])
            .Select(item =>
                !Key().IsMatch(item) ? Scalar(item)
                : item.StartsWith("name:", StringComparison.Ordinal) ? Scalar(item["name:".Length..])
                : ""
            )
            .Where(item => item.Length > 0);
    }

    private static string Names(string[] lines)
    {
        string[] names = [.. Items(lines).Select(name => Note().Replace(name, ""))];
        return string.Join(names.Any(name => name.Contains(',')) ? "; " : ", ", names);
    }

    [GeneratedRegex(@"^[\w-]+:(\s|$)")]
    private static partial Regex Key();

    /// <summary>What announces a text in the lines below: "|", ">-".</summary>
    [GeneratedRegex(@"^[|>][-+\d]{0,2}$")]
    private static partial Regex BlockSign();

    [GeneratedRegex(
        """
            "[^"]*"|'[^']*'|[^,\s][^,]*
            """
    )]
    private static partial Regex InlineItem();

    /// <summary>Pandoc's footnote after a name.</summary>
    [GeneratedRegex(@"\^\[.*")]
    private static partial Regex Note();
}
