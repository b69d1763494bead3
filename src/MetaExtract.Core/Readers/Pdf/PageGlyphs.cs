using System.Drawing;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace MetaExtract.Readers.Pdf;

/// <summary>A symbol on the page, in points from the top left corner of the page as it is turned to read that symbol.</summary>
internal readonly record struct Glyph(Symbol Symbol, float Left, float Right, float Baseline, float Size);

/// <summary>A page's glyphs in the order of drawing, kept apart by the direction in which they run.</summary>
internal sealed class PageGlyphs(float width, float height)
{
    /// <summary>A hundred times the glyphs of a dense page.</summary>
    private const int MostGlyphs = 1_000_000;

    /// <summary>Rightwards, upwards, leftwards and downwards.</summary>
    public List<Glyph>[] ByDirection { get; } =
    [
        [],
        [],
        [],
        [],
    ];

    /// <summary>Those among the text that runs rightwards.</summary>
    public DrawnSigns Signs => field ??= new(ByDirection[0]);

    public RectangleF Page => RectangleF.FromLTRB(-3, 0, width, height);

    public float Height(int direction) => direction % 2 == 0 ? height : width;

    /// <summary>Slanting text, which is a watermark or part of a figure, is left out.</summary>
    /// <param name="start">From the bottom left corner.</param>
    /// <param name="along">The vector of one unit of <see cref="Symbol.Width"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Symbol symbol, Vector2 start, Vector2 along, float size)
    {
        var (major, minor) = (
            Math.Max(Math.Abs(along.X), Math.Abs(along.Y)),
            Math.Min(Math.Abs(along.X), Math.Abs(along.Y))
        );
        if (!(minor < 0.1f * major && size > 0.5f && size < height))
        {
            return;
        }

        var (direction, left, baseline) =
            along.X == major ? (0, start.X, height - start.Y)
            : along.Y == major ? (1, start.Y, start.X)
            : along.X == -major ? (2, width - start.X, start.Y)
            : (3, height - start.Y, width - start.X);
        ByDirection[direction].Add(new Glyph(symbol, left, left + (symbol.Width * major), baseline, size));
        if (ByDirection[direction].Count > MostGlyphs)
        {
            throw new InvalidDataException("The page draws more than a million characters.");
        }
    }
}
