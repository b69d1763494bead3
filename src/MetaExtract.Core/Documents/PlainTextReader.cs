using MetaExtract.Text;

namespace MetaExtract.Documents;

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
        var isUnwrapped = ahead.Head.Count(line => line.AsSpan().Trim().Length > WidestWrap && !line.Contains("   ", StringComparison.Ordinal)) * 20
            > ahead.Head.Count(line => line.Length > 0);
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
                    (page, pageStart, startsBlock) = i > 0 ? (Math.Max(page, 1) + 1, number, true) : (page, number, startsBlock);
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
        page is [{ Page: > 0 }, ..] ? page.Select(line => line with { Top = (double)(line.Number - first) / Math.Max(1, end - first) }) : page;
}
