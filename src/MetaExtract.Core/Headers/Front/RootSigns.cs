using MetaExtract.Readers;

namespace MetaExtract.Headers;

/// <summary>
/// Puts a root sign back into its line. TeX hangs the sign from a baseline of its own, so "at √s = 7 TeV" is read as
/// the three lines "at", "√" and "s = 7 TeV", which the model would label one by one.
/// </summary>
internal static class RootSigns
{
    private const string Sign = "√";

    /// <summary>How far the sign may be above its line, as a share of the page's height.</summary>
    private const double MostRise = 0.03;

    /// <summary>In ems.</summary>
    private const double WidestGap = 0.7;

    /// <param name="joined">Is told the position of each line that became part of an earlier one.</param>
    public static List<PlacedLine> Rejoin(List<PlacedLine> page, Action<int> joined)
    {
        List<PlacedLine> lines = [.. page];
        foreach (var sign in page.Where(placed => placed.Line is { Text: Sign, IsTypeset: true }))
        {
            if (PiecesAround(sign, lines) is not [_, ..] pieces)
            {
                continue;
            }

            var first = pieces.MinBy(piece => piece.Position);
            var whole = Join(pieces) with { StartsBlock = first.Line.StartsBlock };
            lines[lines.IndexOf(first)] = first with { Line = whole };
            foreach (var piece in pieces.Where(piece => piece != first))
            {
                lines.Remove(piece);
                joined(piece.Position);
            }
        }

        return lines;
    }

    /// <summary>The text before the sign if there is any, the sign, and the text under it. Or else nothing.</summary>
    private static PlacedLine[] PiecesAround(PlacedLine sign, List<PlacedLine> lines)
    {
        var under = lines.FindAll(placed => placed.Line.Text != Sign && StartsUnder(placed.Line, sign.Line));
        if (under.Count == 0)
        {
            return [];
        }

        var after = under.MinBy(placed => placed.Line.Top);
        var row = lines.Where(placed => placed != sign && placed != after && placed.Line.IsBeside(after.Line));
        var before = row.Where(placed => placed.Line.Text != Sign && Touches(placed.Line, sign.Line));
        return [.. before.Take(1), sign, after];
    }

    private static bool StartsUnder(Line line, Line sign) =>
        line.Top - sign.Top is >= 0 and < MostRise && Touches(sign, line);

    private static bool Touches(Line left, Line right) =>
        Math.Abs(right.Left - left.Right) < WidestGap * right.FontSize;

    /// <summary>In the font of the longest piece, and with no space after the sign.</summary>
    private static Line Join(PlacedLine[] pieces)
    {
        var (sign, after) = (pieces[^2].Line, pieces[^1].Line);
        var root = after with
        {
            Text = sign.Text + after.Text,
            Superscripts = [.. after.Superscripts.Select(raised => (raised.Start.Value + 1)..(raised.End.Value + 1))],
        };
        var longest = pieces.MaxBy(piece => piece.Line.Text.Length).Line;
        return Line.Joined([.. pieces[..^2].Select(piece => piece.Line), root], style: longest) with
        {
            Left = pieces[0].Line.Left,
            Right = after.Right,
            Top = after.Top,
            IsParagraph = false,
        };
    }
}
