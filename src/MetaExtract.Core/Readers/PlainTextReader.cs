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

    /// <summary>In characters: so much of the start shows whether the text has pages and wrapped lines.</summary>
    private const int SampleLength = 32 * 1024;

    /// <summary>The number of the page in a text that has none.</summary>
    private const int NoPage = 0;

    /// <summary>DOS ended its text files with this.</summary>
    private const char EndOfFile = '\u001A';

    public static IEnumerable<Line> Read(IEnumerable<string> text)
    {
        using var ahead = new Lookahead<string>(text, SampleLength, line => line.Length + 1);
        var page = ahead.Head.Any(line => line.Contains('\f')) ? 1 : NoPage;
        var isUnwrapped = IsUnwrapped(ahead.Head);
        var number = 0;
        var pageStart = 1;
        var startsBlock = true;
        List<Line> held = [];
        foreach (var whole in ahead.All())
        {
            number++;
            var pieces = whole.Split('\f');
            for (var i = 0; i < pieces.Length; i++)
            {
                var startsPage = i > 0;
                if (startsPage || page == NoPage || held.Count == LongestPage)
                {
                    foreach (var line in Placed(held, pageStart, number))
                    {
                        yield return line;
                    }

                    held.Clear();
                    pageStart = number;
                    page = startsPage ? Math.Max(page, 1) + 1 : page;
                    startsBlock |= startsPage;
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

    /// <summary>
    /// Each line is a paragraph if over a twentieth of them are very long, and under an eighth start in mid-sentence.
    /// Text from a PDF has long lines too, where broken words were joined, but fails the second test.
    /// </summary>
    private static bool IsUnwrapped(List<string> lines)
    {
        var filled = lines.Count(line => line.Length > 0);
        var veryLong = lines.Count(IsVeryLong);
        var inMidSentence = lines.Zip(lines.Skip(1), ContinuesSentence).Count(continues => continues);
        return veryLong * 20 > filled && inMidSentence * 8 < filled;
    }

    /// <summary>A line with wide gaps is long because it has columns.</summary>
    private static bool IsVeryLong(string line) =>
        line.AsSpan().Trim().Length > WidestWrap && !line.Contains("   ", StringComparison.Ordinal);

    private static bool ContinuesSentence(string above, string line) =>
        above is [.., not '.'] && line is [var first, ..] && char.IsLower(first);

    private static Line ToLine(string text, int number, int page, bool startsBlock, bool isParagraph)
    {
        var indent = 0;
        foreach (var c in text.AsSpan(0, text.Length - text.AsSpan().TrimStart().Length))
        {
            indent += c == '\t' ? TabStop - (indent % TabStop) : 1;
        }

        text = text.Trim().TrimEnd(EndOfFile);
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

    /// <summary>A page's lines in reading order, each with its height between the first line and the end.</summary>
    private static IEnumerable<Line> Placed(List<Line> page, int first, int end) =>
        page is [{ Page: not NoPage }, ..] ? WithHeights(TextColumns.InOrder(page), first, end) : page;

    private static IEnumerable<Line> WithHeights(List<Line> page, int first, int end) =>
        page.Select(line => line with { Top = (double)(line.Number - first) / Math.Max(1, end - first) });
}
