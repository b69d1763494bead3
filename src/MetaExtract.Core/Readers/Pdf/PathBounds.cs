using System.Drawing;
using System.Numerics;

namespace MetaExtract.Readers.Pdf;

/// <summary>The box around a path (ISO 32000, 8.5.2), in points from the bottom left corner of the page.</summary>
internal static class PathBounds
{
    /// <summary>A curve lies within its control points, so they all count. Null for less than a line.</summary>
    public static RectangleF? Of(ReadOnlySpan<byte> path, Matrix3x2 toPage)
    {
        var least = new Vector2(float.MaxValue);
        var most = new Vector2(float.MinValue);
        var points = 0;
        Span<float> numbers = stackalloc float[6];
        var count = 0;
        var lexer = new ContentLexer(path);
        while (lexer.Next() is not Lexeme.End and var lexeme)
        {
            if (lexeme == Lexeme.Number && count < numbers.Length)
            {
                numbers[count++] = Operands.Number(lexer.Value);
                continue;
            }

            // A rectangle gives its width and height in place of a second point.
            if (lexer.Value.SequenceEqual("re"u8))
            {
                numbers[2] += numbers[0];
                numbers[3] += numbers[1];
            }

            for (var i = 0; i + 1 < count; i += 2)
            {
                var point = new Vector2(numbers[i], numbers[i + 1]);
                least = Vector2.Min(least, point);
                most = Vector2.Max(most, point);
                points++;
            }

            count = 0;
        }

        return points > 1 ? OfRectangle(least, most, toPage) : null;
    }

    public static RectangleF OfRectangle(Vector2 corner, Vector2 opposite, Matrix3x2 toPage)
    {
        var a = Vector2.Transform(corner, toPage);
        var b = Vector2.Transform(new Vector2(corner.X, opposite.Y), toPage);
        var c = Vector2.Transform(opposite, toPage);
        var d = Vector2.Transform(new Vector2(opposite.X, corner.Y), toPage);
        var least = Vector2.Min(Vector2.Min(a, b), Vector2.Min(c, d));
        var most = Vector2.Max(Vector2.Max(a, b), Vector2.Max(c, d));
        return RectangleF.FromLTRB(least.X, least.Y, most.X, most.Y);
    }
}
