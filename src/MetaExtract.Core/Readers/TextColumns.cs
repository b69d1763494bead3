using System.Text.RegularExpressions;
using static MetaExtract.Readers.PlainTextReader;

namespace MetaExtract.Readers;

/// <summary>Parts two columns that plain text has side by side, as <c>pdftotext -layout</c> writes them.</summary>
internal static partial class TextColumns
{
    private const int FewestRows = 4;

    /// <summary>In characters: a column of running text is wider than this, and a table's cell seldom is.</summary>
    private const int Narrowest = 30;

    /// <summary>In characters: how far from its column's edge a line may start, by an indent or because the letters differ in width.</summary>
    private const int Drift = 10;

    /// <summary>The left column, then the right. A line across both ends them, and they start again under it.</summary>
    public static List<Line> InOrder(List<Line> page)
    {
        if (RightEdge(page) is not { } edge)
        {
            return page;
        }

        List<Line> lines = [],
            left = [],
            right = [];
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
                (left, right) = ([], []);
            }
        }

        return [.. lines, .. left, .. right];
    }

    private static int Start(Line line) => (int)line.Left / CharacterWidth;

    /// <summary>Where most of the lines start that lie well to the right, if others lie left of them. The two need not share their rows.</summary>
    private static int? RightEdge(List<Line> page)
    {
        var pieces = page.SelectMany(line =>
                Piece().Matches(line.Text).Select(piece => (Start: Start(line) + piece.Index, piece.Length))
            )
            .Where(piece => piece.Length >= Narrowest)
            .ToList();
        var starts = pieces.Select(piece => piece.Start).Where(start => start > Narrowest).Order().ToList();
        var edge = starts.ElementAtOrDefault(starts.Count / 6);
        return
            starts.Count(start => Math.Abs(start - edge) <= Drift) >= Math.Max(FewestRows, 0.7 * starts.Count)
            && pieces.Count(piece => piece.Start + piece.Length < edge) >= FewestRows
            ? edge
            : null;
    }

    /// <summary>Where the right column starts in the text; null if the line runs across the gutter.</summary>
    private static int? Cut(Line line, int edge)
    {
        var at = edge - Start(line);
        return at <= Drift ? 0
            : Gap()
                .Matches(line.Text)
                .Where(gap => gap.Index <= at + Drift && gap.Index + gap.Length >= at - Drift)
                .MaxBy(gap => gap.Length)
                is { } gutter
                ? gutter.Index + gutter.Length
            : line.Text.Length <= at + (Drift / 2) ? line.Text.Length
            : null;
    }

    /// <summary>The two columns' lines need not share their rows, so an empty row in one is a gap only after a sentence.</summary>
    private static void Add(List<Line> column, Line row, int start, int end)
    {
        if (row.Text[start..end].TrimEnd() is { Length: > 0 } text)
        {
            var left = row.Left + (start * CharacterWidth);
            var isApart =
                row.StartsBlock
                || (
                    column is [.., var above]
                        ? row.Number > above.Number + 1 && above.Text[^1] is not (',' or '-') && !char.IsLower(text[0])
                        : left > row.Left
                );
            column.Add(
                row with
                {
                    Text = text,
                    Left = left,
                    Right = left + (text.Length * CharacterWidth),
                    StartsBlock = isApart,
                }
            );
        }
    }

    [GeneratedRegex(" {2,}")]
    private static partial Regex Gap();

    /// <summary>The text between two gaps.</summary>
    [GeneratedRegex("[^ ]+(?: [^ ]+)*")]
    private static partial Regex Piece();
}
