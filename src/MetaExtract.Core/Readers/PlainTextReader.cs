using MetaExtract.Text;

namespace MetaExtract.Readers;

/// <summary>Gives plain text its layout: indents, blank lines, and form feeds between pages.</summary>
internal static class PlainTextReader
{
    public const int CharacterWidth = 6;

    private const int TabStop = 8;

    /// <summary>Nobody wraps text wider than this.</summary>
    private const int WidestWrap = 200;

    /// <summary>Lines are held back to measure their page, but no more than this.</summary>
    private const int LongestPage = 500;

    public static IEnumerable<Line> Read(IEnumerable<string> text)
    {
        using var ahead = new Lookahead<string>(text, 32 * 1024, line => line.Length + 1);
        var page = ahead.Head.Any(line => line.Contains('\f')) ? 1 : 0;
        var isUnwrapped = IsUnwrapped(ahead.Head);
        var (number, pageStart, startsBlock) = (0, 1, true);
        List<Line> held = [];
        foreach (var whole in ahead.All())
        {
            number++;
            var pieces = whole.Split('\f');
            for (var i = 0; i < pieces.Length; i++)
            {
                if (i > 0 || page == 0 || held.Count == LongestPage)
                {
                    foreach (var line in Placed(held, pageStart, number))
                    {
                        yield return line;
                    }

                    held.Clear();
                    (page, pageStart, startsBlock) =
                        i > 0 ? (Math.Max(page, 1) + 1, number, true) : (page, number, startsBlock);
                }

                var isBlank = Characters.IsBlank(pieces[i]);
                if (!isBlank)
                {
                    held.Add(ToLine(pieces[i], number, page, startsBlock, isUnwrapped));
                }

                startsBlock = isBlank;
            }
        }

        foreach (var line in Placed(held, pageStart, number + 1))
        {
            yield return line;
        }
    }

    /// <summary>Text from a PDF has long lines too, where broken words were joined, but many of its lines start in mid-sentence.</summary>
    private static bool IsUnwrapped(List<string> lines)
    {
        var filled = lines.Count(line => line.Length > 0);
        return lines.Count(line =>
                line.AsSpan().Trim().Length > WidestWrap && !line.Contains("   ", StringComparison.Ordinal)
            ) * 20
                > filled
            && lines.Zip(lines.Skip(1)).Count(pair => pair is ([.., not '.'], [var first, ..]) && char.IsLower(first))
                * 8
                < filled;
    }

    private static Line ToLine(string text, int number, int page, bool startsBlock, bool isParagraph)
    {
        var indent = 0;
        foreach (var c in text.AsSpan(0, text.Length - text.AsSpan().TrimStart().Length))
        {
            indent += c == '\t' ? TabStop - (indent % TabStop) : 1;
        }

        text = text.Trim().TrimEnd('\u001A');
        return new(text)
        {
            Number = number,
            Page = page,
            Left = indent * CharacterWidth,
            Right = (indent + text.Length) * CharacterWidth,
            StartsBlock = startsBlock,
            IsParagraph = isParagraph,
        };
    }

    private static IEnumerable<Line> Placed(List<Line> page, int first, int end) =>
        page is [{ Page: > 0 }, ..]
            ? TextColumns
                .InOrder(page)
                .Select(line => line with { Top = (double)(line.Number - first) / Math.Max(1, end - first) })
            : page;
}
