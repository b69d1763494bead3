using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using MetaExtract.Text;

namespace MetaExtract.Readers.Pdf;

/// <summary>Glyphs side by side on one baseline: a line, or a part of one. Distances are compared with its size, the em.</summary>
internal sealed class GlyphRun
{
    private const float WordGap = 0.13f;

    private Glyph[] glyphs;

    private GlyphRun(Glyph[] glyphs, int order)
    {
        (this.glyphs, Order, LastOrder) = (glyphs, order, order);
        Measure();
    }

    /// <summary>Its place in the order of drawing.</summary>
    public int Order { get; private set; }

    /// <summary>The same for its rightmost part.</summary>
    public int LastOrder { get; private set; }

    public float Left { get; private set; }

    public float Right { get; private set; }

    /// <summary>That of most of its glyphs, as is <see cref="Size"/>.</summary>
    public float Baseline { get; private set; }

    public float Size { get; private set; }

    public int Length => glyphs.Length;

    public string Text => string.Concat(glyphs.Select(glyph => glyph.Text));

    /// <summary>Cuts glyphs, in the order of drawing, wherever the pen jumps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<GlyphRun> Split(List<Glyph> drawn)
    {
        var all = CollectionsMarshal.AsSpan(drawn);
        List<GlyphRun> runs = [];
        for (var start = 0; start < all.Length; start++)
        {
            if (IsSpace(all[start]))
            {
                continue;
            }

            int last = start,
                largest = start;
            for (var next = start + 1; next < all.Length; next++)
            {
                if (IsSpace(all[next]))
                {
                    continue;
                }

                var (em, smaller, gap) = (
                    Math.Max(all[next].Size, all[last].Size),
                    Math.Min(all[next].Size, all[last].Size),
                    all[next].Left - all[last].Right
                );
                if (
                    gap > 0.8f * smaller
                    || gap < -1.3f * em
                    || Math.Abs(all[next].Baseline - all[largest].Baseline) > 0.6f * em
                    || em > 2.2f * smaller
                )
                {
                    break;
                }

                (last, largest) = (next, all[next].Size >= all[largest].Size ? next : largest);
            }

            runs.Add(new GlyphRun(all[start..(last + 1)].ToArray(), runs.Count));
            start = last;
        }

        return runs;
    }

    public bool Overlaps(GlyphRun other) => Left < other.Right && other.Left < Right;

    /// <summary>Takes in a run that starts no further left.</summary>
    public void Append(GlyphRun other)
    {
        glyphs =
            other.Left < Right - (0.5f * Size)
                ? [.. glyphs.Concat(other.glyphs).OrderBy(glyph => glyph.Left)]
                : [.. glyphs, .. other.glyphs];
        (Order, LastOrder) = (other.Length > Length / 2 ? other.Order : Order, other.Order);
        Measure();
    }

    /// <summary>The text, with spaces where the gaps are, accents on their letters, and overprinted glyphs once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Line ToLine()
    {
        var text = new StringBuilder(glyphs.Length + 16);
        List<Range> raised = [];
        var tracking = Tracking();
        int previous = -1,
            bold = 0,
            italic = 0,
            count = 0;
        for (var i = 0; i < glyphs.Length; i++)
        {
            var glyph = glyphs[i];
            if (IsSpace(glyph) || Bearer(i) >= 0 || (previous >= 0 && Repeats(glyphs[previous], glyph)))
            {
                continue;
            }

            var gap =
                previous < 0 ? -1 : (glyph.Left - glyphs[previous].Right) / Math.Max(glyph.Size, glyphs[previous].Size);
            if (gap > tracking + WordGap || (gap > tracking + 0.03f && IsSpace(glyphs[i - 1])))
            {
                text.Append(' ');
            }

            var start = text.Length;
            text.Append(Spell(i));
            if (glyph.Size < 0.9f * Size && Baseline - glyph.Baseline > 0.15f * Size)
            {
                if (raised.Count > 0 && raised[^1].End.Value >= start - 1 && glyphs[previous].Size < 0.9f * Size)
                {
                    raised[^1] = raised[^1].Start..text.Length;
                }
                else
                {
                    raised.Add(start..text.Length);
                }
            }

            (previous, count, bold, italic) = (
                i,
                count + 1,
                bold + (glyph.Character.Bold ? 1 : 0),
                italic + (glyph.Character.Italic ? 1 : 0)
            );
        }

        return new Line(text.ToString())
        {
            Left = Left,
            Right = Right,
            FontSize = Math.Round(Size, 1),
            Bold = 2 * bold > count,
            Italic = 2 * italic > count,
            Superscripts = raised,
        };
    }

    private static bool IsSpace(in Glyph glyph) => glyph.Text is " ";

    private static bool Repeats(in Glyph first, in Glyph second) =>
        Math.Abs(second.Left - first.Left) < 0.3f * (first.Right - first.Left) && first.Text == second.Text;

    /// <summary>The combining form of an accent, or 0.</summary>
    private static char Combining(in Glyph glyph) =>
        glyph.Text switch
        {
            "`" => '\u0300',
            "^" or "ˆ" => '\u0302',
            "~" or "˜" => '\u0303',
            "ˇ" => '\u030C',
            [var c] when Characters.IsDetachedAccent(c) => c.ToString().Normalize(NormalizationForm.FormKD)[^1],
            [>= '\u0300' and <= '\u036F' and var c] => c,
            _ => '\0',
        };

    /// <summary>For an accent, the neighbouring letter that it is drawn over; otherwise -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Bearer(int i)
    {
        if (
            i < 0
            || i >= glyphs.Length
            || glyphs[i].Text is not ['`' or '^' or '~' or > '§']
            || Combining(glyphs[i]) == 0
        )
        {
            return -1;
        }

        var middle = ((glyphs[i].Left + glyphs[i].Right) / 2) - (glyphs[i].Character.Width == 0 ? 0.15f * Size : 0);
        return Bears(i + 1) ? i + 1
            : Bears(i - 1) ? i - 1
            : -1;

        bool Bears(int j) =>
            j >= 0
            && j < glyphs.Length
            && glyphs[j].Left < middle
            && middle < glyphs[j].Right
            && glyphs[j].Text is [var c]
            && char.IsLetter(c)
            && Combining(glyphs[j]) == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private string Spell(int i)
    {
        var text = glyphs[i].Text;
        var accent =
            Bearer(i - 1) == i ? i - 1
            : Bearer(i + 1) == i ? i + 1
            : -1;
        return accent >= 0 ? $"{text.Replace('ı', 'i')}{Combining(glyphs[accent])}".Normalize()
            : text is [>= 'ﬀ' and <= 'ﬆ' and var ligature] ? Folding.Fold(ligature)
            : text;
    }

    /// <summary>The usual gap between letters, in ems: not 0 in spaced-out text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float Tracking()
    {
        Span<float> gaps = stackalloc float[40];
        var count = 0;
        for (var i = 1; i < glyphs.Length && count < gaps.Length; i++)
        {
            if (glyphs[i].Text is [>= 'A', ..] && glyphs[i - 1].Text is [>= 'A', ..])
            {
                gaps[count++] = (glyphs[i].Left - glyphs[i - 1].Right) / glyphs[i].Size;
            }
        }

        gaps[..count].Sort();
        return count < 5 ? 0 : Math.Clamp(gaps[count / 3], -0.06f, 0.5f);
    }

    /// <summary>The size is the largest that a quarter of the glyphs reach, so that neither small capitals nor one large sign decide it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Measure()
    {
        var sizes = new float[glyphs.Length];
        (Left, Right) = (glyphs[0].Left, glyphs[^1].Right);
        for (var i = 0; i < glyphs.Length; i++)
        {
            sizes[i] = glyphs[i].Size;
        }

        Array.Sort(sizes);
        (Size, Baseline) = (sizes[3 * sizes.Length / 4], float.MinValue);
        foreach (var glyph in glyphs)
        {
            Baseline = glyph.Size == Size ? Math.Max(Baseline, glyph.Baseline) : Baseline;
        }
    }
}
