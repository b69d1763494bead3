using System.Drawing;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace MetaExtract.Readers.Pdf;

/// <summary>A character on the page, in points from the top left corner when the page is turned to read it.</summary>
internal readonly record struct Glyph(FontCharacter Character, float Left, float Right, float Baseline, float Size)
{
    public string Text => Character.Text;

    public bool IsSpace => Character.Text is " ";

    public Glyph Spelling(string text) => this with { Character = Character with { Text = text } };
}

/// <summary>A page's glyphs in the order of drawing, kept apart by the direction in which they run.</summary>
/// <param name="rightwards">An empty list.</param>
internal sealed class PageGlyphs(float width, float height, List<Glyph> rightwards)
{
    public const int Rightwards = 0;
    private const int Upwards = 1;
    private const int Leftwards = 2;
    private const int Downwards = 3;

    /// <summary>A hundred times the glyphs of a dense page.</summary>
    private const int MostGlyphs = 1_000_000;

    /// <summary>About 6°. Steeper text is a watermark or part of a figure.</summary>
    private const float SteepestSlope = 0.1f;

    /// <summary>In points: nobody is meant to read smaller text.</summary>
    private const float SmallestSize = 0.5f;

    public List<Glyph>[] ByDirection { get; } = [rightwards, new(), new(), new()];

    /// <summary>Those among the text that runs rightwards.</summary>
    public DrawnSigns Signs => field ??= new(ByDirection[Rightwards]);

    public int InvisibleCount { get; set; }

    /// <summary>Text recognition (OCR) lays invisible text over the picture of a page.</summary>
    public bool IsMostlyInvisible => 2 * InvisibleCount > ByDirection.Sum(glyphs => glyphs.Count);

    /// <summary>Where a glyph may start.</summary>
    public RectangleF Page => RectangleF.FromLTRB(-GraphicsState.ReachIntoClip, 0, width, height);

    public float Width(int direction) => direction is Rightwards or Leftwards ? width : height;

    public float Height(int direction) => direction is Rightwards or Leftwards ? height : width;

    /// <param name="start">From the bottom left corner.</param>
    /// <param name="along">The vector of one unit of <see cref="FontCharacter.Width"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(FontCharacter character, Vector2 start, Vector2 along, float size)
    {
        var run = Math.Max(Math.Abs(along.X), Math.Abs(along.Y));
        var rise = Math.Min(Math.Abs(along.X), Math.Abs(along.Y));
        var isReadable = rise < SteepestSlope * run && size > SmallestSize && size < height;
        if (!isReadable)
        {
            return;
        }

        var (direction, left, baseline) = along switch
        {
            _ when along.X == run => (Rightwards, start.X, height - start.Y),
            _ when along.Y == run => (Upwards, start.Y, start.X),
            _ when along.X == -run => (Leftwards, width - start.X, start.Y),
            _ => (Downwards, height - start.Y, width - start.X),
        };
        ByDirection[direction].Add(new Glyph(character, left, left + (character.Width * run), baseline, size));
        if (ByDirection[direction].Count > MostGlyphs)
        {
            throw new InvalidDataException("The page draws more than a million characters.");
        }
    }
}
