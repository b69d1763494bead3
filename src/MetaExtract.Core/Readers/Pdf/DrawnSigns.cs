using System.Drawing;

namespace MetaExtract.Readers.Pdf;

/// <summary>The signs that TeX draws as rules among the text: an underscore, as in a DOI, and the long dash that stands for the same authors.</summary>
internal sealed class DrawnSigns(List<Glyph> glyphs)
{
    /// <summary>More shapes in a row than this are a figure, which is not worth measuring.</summary>
    private const int MostInARow = 3;

    /// <summary>Each shape, with the number of glyphs drawn before it.</summary>
    private readonly List<(int Place, RectangleF Box)> shapes = [];

    public bool WantsShape => shapes.Count < MostInARow || shapes[^MostInARow].Place < glyphs.Count;

    /// <param name="box">In points from the top left corner.</param>
    public void Add(RectangleF box) => shapes.Add((glyphs.Count, box));

    /// <summary>For when the glyphs from a place on were replaced, with all that was drawn among them.</summary>
    public void ForgetShapesAfter(List<Glyph> changed, int place)
    {
        while (changed == glyphs && shapes.Count > 0 && shapes[^1].Place > place)
        {
            shapes.RemoveAt(shapes.Count - 1);
        }
    }

    /// <summary>The glyphs in the order of drawing, with the signs among them.</summary>
    public List<Glyph> WithGlyphs()
    {
        List<Glyph> all = [];
        var taken = 0;
        foreach (var (place, box) in shapes)
        {
            if (place > 0 && place < glyphs.Count && Sign(glyphs[place - 1], box, glyphs[place]) is { } sign)
            {
                all.AddRange(glyphs[taken..place]);
                all.Add(sign);
                taken = place;
            }
        }

        return taken == 0 ? glyphs : [.. all, .. glyphs[taken..]];
    }

    /// <summary>A rule that lies under or over its neighbours is an underline or part of a formula.</summary>
    private static Glyph? Sign(Glyph before, RectangleF box, Glyph after)
    {
        var (em, sharesLine) = (after.Size, Math.Abs(before.Baseline - after.Baseline) < 0.7f * after.Size);
        var (width, rise) = (box.Width / em, (after.Baseline - box.Bottom) / em);
        var (lead, gap) = ((box.Left - before.Right) / em, (after.Left - box.Right) / em);
        var text = (width, rise, gap) switch
        {
            _ when box.Height > 0.1f * em || (sharesLine && lead < -0.05f) => null,
            (> 0.25f and < 0.6f, > -0.15f and < 0.1f, > -0.05f and < 0.13f) when sharesLine && lead < 0.2f => "_",
            (> 1.5f and < 5, > -0.15f and < 0.4f, > -0.05f and < 0.7f)
                when !sharesLine || before.Text is "]" or "." or ")" or ":" => "———",
            _ => null,
        };
        return text is null ? null : after.Spelling(text) with { Left = box.Left, Right = box.Right };
    }
}
