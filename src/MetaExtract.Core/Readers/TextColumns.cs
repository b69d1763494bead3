using System.Text.RegularExpressions;
using static MetaExtract.Readers.PlainTextReader;

namespace MetaExtract.Readers;

/// <summary>Parts two columns that plain text has side by side, as <c>pdftotext -layout</c> writes them.</summary>
internal static partial class TextColumns
{
    private const int FewestRows = 4;

    /// <summary>In characters: a column of running text is wider than this, and a table's cell seldom is.</summary>
    private const int Narrowest = 30;

    /// <summary>
    /// In characters: how far from its column's edge a line may start,
    /// by an indent or because the letters differ in width.
    /// </summary>
    private const int Drift = 10;

    /// <summary>The share of the lines on the right that must start at one edge.</summary>
    private const double AlignedShare = 0.7;

    /// <summary>The left column, then the right. Under a line across both, they start again.</summary>
    public static List<Line> InOrder(List<Line> page)
    {
        if (RightEdge(page) is not { } edge)
        {
            return page;
        }

        List<Line> lines = [];
        List<Line> left = [];
        List<Line> right = [];
        foreach (var (i, line) in page.Index())
        {
            var isHeadOrFoot = (i == 0 && page[1].StartsBlock) || (i == page.Count - 1 && line.StartsBlock);
            if (!isHeadOrFoot && Cut(line, edge) is { } cut)
            {
                Add(left, line, 0, cut);
                Add(right, line, cut, line.Text.Length);
            }
            else
            {
                lines.AddRange([.. left, .. right, line]);
                left.Clear();
                right.Clear();
            }
        }

        return [.. lines, .. left, .. right];
    }

    private static int Start(Line line) => (int)line.Left / CharacterWidth;

    /// <summary>Where the right column starts, if there are two. They need not share their rows.</summary>
    private static int? RightEdge(List<Line> page)
    {
        var pieces = page.SelectMany(WidePieces).ToList();
        var starts = pieces.Select(piece => piece.Start).Where(start => start > Narrowest).Order().ToList();

        // The leftmost sixth may be centred headings and the like.
        var edge = starts.ElementAtOrDefault(starts.Count / 6);
        var atEdge = starts.Count(start => Math.Abs(start - edge) <= Drift);
        var leftOfEdge = pieces.Count(piece => piece.End < edge);
        return atEdge >= Math.Max(FewestRows, AlignedShare * starts.Count) && leftOfEdge >= FewestRows ? edge : null;
    }

    private static IEnumerable<(int Start, int End)> WidePieces(Line line) =>
        from piece in Piece().Matches(line.Text)
        where piece.Length >= Narrowest
        let start = Start(line) + piece.Index
        select (start, start + piece.Length);

    /// <summary>Where the right column starts in the text; null if the line runs across the gutter.</summary>
    private static int? Cut(Line line, int edge)
    {
        var at = edge - Start(line);
        if (at <= Drift)
        {
            return 0;
        }

        var gaps = Gap().Matches(line.Text);
        var nearEdge = gaps.Where(gap => gap.Index <= at + Drift && gap.Index + gap.Length >= at - Drift);
        if (nearEdge.MaxBy(gap => gap.Length) is { } gutter)
        {
            return gutter.Index + gutter.Length;
        }

        return line.Text.Length <= at + (Drift / 2) ? line.Text.Length : null;
    }

    private static void Add(List<Line> column, Line row, int start, int end)
    {
        var text = row.Text[start..end].TrimEnd();
        if (text.Length == 0)
        {
            return;
        }

        var left = row.Left + (start * CharacterWidth);
        var line = row with { Text = text, Left = left, Right = left + (text.Length * CharacterWidth) };
        var isApart = column is [.., var above] ? FollowsGap(line, above) : start > 0;
        column.Add(line with { StartsBlock = row.StartsBlock || isApart });
    }

    /// <summary>The columns need not share their rows, so an empty row in one is a gap only after a sentence.</summary>
    private static bool FollowsGap(Line line, Line above)
    {
        var continuesSentence = above.Text[^1] is ',' or '-' || char.IsLower(line.Text[0]);
        return line.Number > above.Number + 1 && !continuesSentence;
    }

    [GeneratedRegex(" {2,}")]
    private static partial Regex Gap();

    /// <summary>The text between two gaps.</summary>
    [GeneratedRegex("[^ ]+(?: [^ ]+)*")]
    private static partial Regex Piece();
}
