using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MetaExtract.Readers.Pdf;

/// <summary>
/// Straightens the text of a page that lay askew in the scanner.
/// Some OCR programs turn each line, and others set level words one above the other like stairs.
/// </summary>
internal static class PageSlope
{
    /// <summary>About 0.1°, or one point over a whole line. Less does no harm.</summary>
    private const float LeastSlope = 0.002f;

    /// <summary>In ems: a shorter row says little about the slope.</summary>
    private const float ShortestRow = 10;

    /// <summary>In ems: the next glyph of a row is no further away than this.</summary>
    private const float WidestGap = 2;

    /// <summary>In ems: the next glyph of a row is no further up or down than this.</summary>
    private const float HighestStair = 0.7f;

    /// <summary>Turns the glyphs about the middle of the page, if most of its rows slope.</summary>
    /// <returns>Whether they did.</returns>
    public static bool Level(List<Glyph> drawn, float pageWidth, float pageHeight)
    {
        var glyphs = CollectionsMarshal.AsSpan(drawn);
        var slope = MedianSlope(glyphs);
        if (Math.Abs(slope) < LeastSlope)
        {
            return false;
        }

        Glyph? previous = null;
        var rise = 0f;
        foreach (ref var glyph in glyphs)
        {
            // A word that was set level moves as a whole.
            var staysLevel = previous is { } before && before.Baseline == glyph.Baseline && Follows(before, glyph);
            rise = staysLevel ? rise : slope * (glyph.Left - (pageWidth / 2));
            var shift = slope * (glyph.Baseline - (pageHeight / 2));
            previous = glyph;
            glyph = glyph with { Left = glyph.Left + shift, Right = glyph.Right + shift };
            glyph = glyph with { Baseline = glyph.Baseline - rise };
        }

        return true;
    }

    /// <summary>How far the baseline falls for each point to the right.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float MedianSlope(ReadOnlySpan<Glyph> glyphs)
    {
        List<float> slopes = [];
        var start = 0;
        for (var end = 1; end <= glyphs.Length; end++)
        {
            if (end < glyphs.Length && Follows(glyphs[end - 1], glyphs[end]))
            {
                continue;
            }

            if (glyphs[end - 1].Left - glyphs[start].Left > ShortestRow * glyphs[start].Size)
            {
                slopes.Add(SlopeOf(glyphs[start..end]));
            }

            start = end;
        }

        slopes.Sort();
        return slopes.Count == 0 ? 0 : slopes[slopes.Count / 2];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Follows(in Glyph before, in Glyph next) =>
        Math.Abs(next.Left - before.Right) < WidestGap * before.Size
        && Math.Abs(next.Baseline - before.Baseline) < HighestStair * before.Size;

    /// <summary>0 unless both halves of the row slope the same way: a superscript at its end makes no slope.</summary>
    private static float SlopeOf(ReadOnlySpan<Glyph> row)
    {
        var middle = row[row.Length / 2].Baseline;
        if ((middle - row[0].Baseline) * (row[^1].Baseline - middle) <= 0)
        {
            return 0;
        }

        // On stairs, measure to the start of the last one.
        var last = row.Length - 1;
        while (row[last - 1].Baseline == row[last].Baseline)
        {
            last--;
        }

        var run = row[last].Left - row[0].Left;
        return run > row[0].Size ? (row[last].Baseline - row[0].Baseline) / run : 0;
    }
}
