using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace MetaExtract.Readers.Pdf;

/// <summary>Glyphs side by side on one baseline: a line, or a part of one.</summary>
internal sealed class GlyphRun
{
    /// <summary>Type smaller than this share of its line's size may be a superscript or a subscript.</summary>
    public const float ScriptSize = 0.9f;

    /// <summary>Glyphs whose sizes differ by more, as a drop capital and its text do, are not one line.</summary>
    public const float GreatestSizeRatio = 2.2f;

    /// <summary>In glyphs: a list's label, such as "[123]".</summary>
    public const int LongestLabel = 6;

    /// <summary>In ems, as are the next three. A run ends where the pen jumps further to the right.</summary>
    private const float LongestJumpRight = 0.8f;

    /// <summary>The pen goes back to put an accent over a letter.</summary>
    private const float LongestJumpLeft = 1.3f;

    private const float LongestJumpUpOrDown = 0.6f;

    /// <summary>The glyphs of runs that overlap by more are sorted by their places.</summary>
    private const float DeepestOverlap = 0.5f;

    /// <summary>The list in which its glyphs lie: the page's, until another run is appended.</summary>
    private List<Glyph> source;
    private int start;

    /// <summary>The <see cref="Order"/> of its rightmost part.</summary>
    private int lastOrder;

    private GlyphRun(List<Glyph> source, int start, int length, int order)
    {
        this.source = source;
        this.start = start;
        Length = length;
        Order = lastOrder = order;
        Measure();
    }

    /// <summary>Its place in the order of drawing.</summary>
    public int Order { get; private set; }

    public float Left { get; private set; }

    public float Right { get; private set; }

    /// <summary>That of most of its glyphs, as is <see cref="Size"/>.</summary>
    public float Baseline { get; private set; }

    public float Size { get; private set; }

    public int Length { get; private set; }

    /// <summary>The glyphs as they are, without the spaces that their gaps stand for.</summary>
    public string Text
    {
        get
        {
            var text = new StringBuilder(Length);
            foreach (var glyph in Glyphs)
            {
                text.Append(glyph.Text);
            }

            return text.ToString();
        }
    }

    private ReadOnlySpan<Glyph> Glyphs => CollectionsMarshal.AsSpan(source).Slice(start, Length);

    /// <summary>Cuts glyphs, in the order of drawing, wherever the pen jumps. They are not copied.</summary>
    public static List<GlyphRun> Split(List<Glyph> drawn)
    {
        List<GlyphRun> runs = [];
        var rest = CollectionsMarshal.AsSpan(drawn);
        while (!rest.IsEmpty)
        {
            var length = 1;
            if (!rest[0].IsSpace)
            {
                length = LengthOfFirstRun(rest);
                runs.Add(new GlyphRun(drawn, drawn.Count - rest.Length, length, runs.Count));
            }

            rest = rest[length..];
        }

        return runs;
    }

    public bool Overlaps(GlyphRun other) => Left < other.Right && other.Left < Right;

    /// <summary>Nothing was drawn between the end of the other and this.</summary>
    public bool IsDrawnAfter(GlyphRun other) => Order == other.lastOrder + 1;

    /// <summary>Takes in a run that starts no further left.</summary>
    public void Append(GlyphRun other, bool isScan)
    {
        // OCR may draw all the labels of a list first. A line then takes its place from its text.
        var isLabelDrawnApart = isScan && Length <= LongestLabel && Order < other.Order && !other.IsDrawnAfter(this);
        Order = isLabelDrawnApart || other.Length > Length ? other.Order : Order;
        lastOrder = other.Order;
        source = [.. Glyphs, .. other.Glyphs];
        start = 0;
        Length = source.Count;
        if (other.Left < Right - (DeepestOverlap * Size))
        {
            source = [.. source.OrderBy(glyph => glyph.Left)];
        }

        Measure();
    }

    public Line ToLine() =>
        new RunSpeller(Glyphs, Size, Baseline).Spell() with
        {
            Left = Left,
            Right = Right,
            FontSize = Math.Round(Size, 1),
        };

    /// <summary>Without the spaces at its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int LengthOfFirstRun(ReadOnlySpan<Glyph> glyphs)
    {
        var last = 0;
        var largest = 0;
        for (var next = 1; next < glyphs.Length; next++)
        {
            if (glyphs[next].IsSpace)
            {
                continue;
            }

            if (Jumps(glyphs[last], glyphs[next], glyphs[largest].Baseline))
            {
                break;
            }

            last = next;
            largest = glyphs[next].Size >= glyphs[largest].Size ? next : largest;
        }

        return last + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Jumps(in Glyph last, in Glyph next, float baseline)
    {
        var em = Math.Max(next.Size, last.Size);
        var smaller = Math.Min(next.Size, last.Size);
        var gap = next.Left - last.Right;
        return gap > LongestJumpRight * smaller
            || gap < -LongestJumpLeft * em
            || Math.Abs(next.Baseline - baseline) > LongestJumpUpOrDown * em
            || em > GreatestSizeRatio * smaller;
    }

    /// <summary>
    /// The largest size that a quarter of the glyphs reach, so that neither small capitals nor one large sign decide.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float MainSize(ReadOnlySpan<Glyph> glyphs)
    {
        var sameAsFirst = 0;
        foreach (ref readonly var glyph in glyphs)
        {
            sameAsFirst += glyph.Size == glyphs[0].Size ? 1 : 0;
        }

        // In most runs one size has over three quarters of the glyphs, and nothing need be sorted.
        var place = 3 * glyphs.Length / 4;
        if (sameAsFirst > place)
        {
            return glyphs[0].Size;
        }

        var sizes = new float[glyphs.Length];
        for (var i = 0; i < glyphs.Length; i++)
        {
            sizes[i] = glyphs[i].Size;
        }

        Array.Sort(sizes);
        return sizes[place];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Measure()
    {
        var glyphs = Glyphs;
        Size = MainSize(glyphs);
        Left = glyphs[0].Left;
        Right = glyphs[^1].Right;
        Baseline = float.MinValue;
        foreach (var glyph in glyphs)
        {
            if (glyph.Size == Size && glyph.Baseline > Baseline)
            {
                Baseline = glyph.Baseline;
            }
        }
    }
}
