using System.Drawing;
using System.Numerics;

namespace MetaExtract.Readers.Pdf;

/// <summary>What the operator q saves and Q restores, as far as it bears on text (ISO 32000, 8.4 and 9.3).</summary>
internal struct GraphicsState(Matrix3x2 toPage, RectangleF page)
{
    /// <summary>In points: a glyph that starts this far left of the clip, or under it, still shows in part.</summary>
    public const float ReachIntoClip = 3;

    /// <summary>In points, on the other two sides.</summary>
    private const float ClipRounding = 1;

    public Matrix3x2 ToPage = toPage;

    /// <summary>A glyph that starts outside it is not shown.</summary>
    public RectangleF Clip = page;

    public PdfFont? Font;
    public float FontSize;
    public float LetterSpace;
    public float WordSpace;
    public float HorizontalScale = 1;
    public float Leading;
    public float Rise;
    public bool TextIsInvisible;

    /// <summary>A figure is often a whole page of another document, of which only a part shows.</summary>
    public void ClipTo(RectangleF box)
    {
        var widened = RectangleF.FromLTRB(
            box.Left - ReachIntoClip,
            box.Top - ReachIntoClip,
            box.Right + ClipRounding,
            box.Bottom + ClipRounding
        );
        Clip = RectangleF.Intersect(Clip, widened);
    }
}
