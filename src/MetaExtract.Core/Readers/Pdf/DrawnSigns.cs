using System.Drawing;

namespace MetaExtract.Readers.Pdf;

/// <summary>
/// The signs that TeX draws as rules among the text: an underscore, as in a DOI,
/// and the long dash that stands for the same authors.
/// </summary>
internal sealed class DrawnSigns(List<Glyph> glyphs)
{
    /// <summary>More shapes in a row than this are a figure, which is not worth measuring.</summary>
    private const int MostInARow = 3;

    /// <summary>In ems: glyphs whose baselines are this far apart are on two lines.</summary>
    private const float OtherLine = 0.7f;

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

    private static Glyph? Sign(Glyph before, RectangleF box, Glyph after)
    {
        var em = after.Size;
        var rule = new RuleInText(
            Width: box.Width / em,
            Thickness: box.Height / em,
            Rise: (after.Baseline - box.Bottom) / em,
            GapBefore: (box.Left - before.Right) / em,
            GapAfter: (after.Left - box.Right) / em,
            StartsLine: Math.Abs(before.Baseline - after.Baseline) >= OtherLine * em,
            FollowsLabel: before.Text is "]" or "." or ")" or ":"
        );
        var placed = after with { Left = box.Left, Right = box.Right };
        return rule switch
        {
            { IsUnderscore: true } => placed.Spelling("_"),
            { IsLongDash: true } => placed.Spelling("———"),
            _ => null,
        };
    }

    /// <summary>A rule between two glyphs, measured in ems.</summary>
    private readonly record struct RuleInText(
        float Width,
        float Thickness,
        float Rise,
        float GapBefore,
        float GapAfter,
        bool StartsLine,
        bool FollowsLabel
    )
    {
        public bool IsUnderscore => IsThin && IsClearOfText && IsAsWideAsALetter && IsOnBaseline && IsInsideWord;

        public bool IsLongDash => IsThin && IsClearOfText && IsAsWideAsAName && IsAtDashHeight && StartsEntry;

        private bool IsThin => Thickness <= 0.1f;

        /// <summary>A rule under or over its neighbours is an underline or part of a formula.</summary>
        private bool IsClearOfText => (StartsLine || GapBefore >= -0.05f) && GapAfter > -0.05f;

        private bool IsAsWideAsALetter => Width is > 0.25f and < 0.6f;

        private bool IsAsWideAsAName => Width is > 1.5f and < 5;

        private bool IsOnBaseline => Rise is > -0.15f and < 0.1f;

        private bool IsAtDashHeight => Rise is > -0.15f and < 0.4f;

        private bool IsInsideWord => !StartsLine && GapBefore < 0.2f && GapAfter < 0.13f;

        private bool StartsEntry => (StartsLine || FollowsLabel) && GapAfter < 0.7f;
    }
}
