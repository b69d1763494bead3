using System.Drawing;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using UglyToad.PdfPig.Tokens;

namespace MetaExtract.Readers.Pdf;

/// <summary>Follows the operators of a content stream that place text, clip it or draw a rule in it (ISO 32000, 8.5, 9.3 and 9.4), and no others.</summary>
internal sealed class TextInterpreter(PageContent.Factory objects, PageGlyphs glyphs, CancellationToken cancel)
{
    /// <summary>In bytes: a longer path is more than one line or rectangle.</summary>
    private const int LongestRule = 80;

    private readonly Stack<State> saved = new();
    private readonly List<StreamToken> openForms = [];
    private State state = new() { Scale = 1, Clip = glyphs.Page };
    private Matrix3x2 text = Matrix3x2.Identity,
        line = Matrix3x2.Identity;
    private byte[] decoded = new byte[256];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(ReadOnlySpan<byte> content, DictionaryToken? resources, Matrix3x2 toPage)
    {
        state.ToPage = toPage;
        var lexer = new ContentLexer(content);
        int operands = 0,
            path = 0;
        for (var lexeme = lexer.Next(); lexeme != Lexeme.End; lexeme = lexer.Next())
        {
            if (lexeme != Lexeme.Operator)
            {
                continue;
            }

            cancel.ThrowIfCancellationRequested();
            if (lexer.Value is [(byte)'I', (byte)'D'])
            {
                lexer.SkipInlineImage();
            }
            else if (lexer.Value is [(byte)'W', ..])
            {
                Clip(Box(content[path..lexer.Place.Start]));
            }
            else if (
                lexer.Value is [(byte)'S' or (byte)'f']
                && lexer.Place.Start.Value - path < LongestRule
                && glyphs.Signs.WantsShape
            )
            {
                var box = Box(content[path..lexer.Place.Start]).GetValueOrDefault();
                glyphs.Signs.Add(box with { Y = glyphs.Height(0) - box.Bottom });
            }
            else if (
                lexer.Value
                is [(byte)'T' or (byte)'q' or (byte)'Q' or (byte)'\'' or (byte)'"' or (byte)'B' or (byte)'D', ..]
                    or [(byte)'c', (byte)'m']
            )
            {
                Apply(
                    (char)lexer.Value[0],
                    lexer.Value.Length > 1 ? (char)lexer.Value[1] : ' ',
                    content[operands..lexer.Place.Start],
                    resources
                );
            }

            operands = lexer.Place.End.Value;
            path = lexer.Value
                is [(byte)'m' or (byte)'l' or (byte)'c' or (byte)'v' or (byte)'y' or (byte)'h']
                    or [(byte)'r', (byte)'e']
                ? path
                : operands;
        }
    }

    /// <summary>The first name among the operands, with escapes such as <c>#20</c> decoded.</summary>
    private static string Name(ReadOnlySpan<byte> operands)
    {
        var lexer = new ContentLexer(operands);
        var name = lexer.Next() == Lexeme.Name ? Encoding.UTF8.GetString(lexer.Value) : "";
        return name.Contains('#') ? Uri.UnescapeDataString(name.Replace('#', '%')) : name;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Apply(char first, char second, ReadOnlySpan<byte> operands, DictionaryToken? resources)
    {
        if (first == 'T' && second is 'j' or 'J')
        {
            Show(operands, kerned: true);
            return;
        }

        Span<float> n = stackalloc float[6];
        var lexer = new ContentLexer(operands);
        for (var count = 0; count < n.Length && lexer.Next() is not Lexeme.End and var lexeme; )
        {
            if (lexeme == Lexeme.Number)
            {
                n[count++] = ContentLexer.Number(lexer.Value);
            }
        }

        switch (first, second)
        {
            case ('q', ' '):
                saved.Push(state);
                break;
            case ('Q', ' '):
                state = saved.TryPop(out var earlier) ? earlier : state;
                break;
            case ('c', 'm'):
                state.ToPage = new Matrix3x2(n[0], n[1], n[2], n[3], n[4], n[5]) * state.ToPage;
                break;
            case ('D', 'o'):
                Draw(objects.Form(resources, Name(operands)), resources);
                break;
            case ('B', 'T'):
                text = line = Matrix3x2.Identity;
                break;
            case ('T', 'f'):
                (state.Font, state.Size) = (objects.Font(resources, Name(operands)), n[0]);
                break;
            case ('T', 'c'):
                state.LetterSpace = n[0];
                break;
            case ('T', 'w'):
                state.WordSpace = n[0];
                break;
            case ('T', 'z'):
                state.Scale = n[0] / 100;
                break;
            case ('T', 'L'):
                state.Leading = n[0];
                break;
            case ('T', 's'):
                state.Rise = n[0];
                break;
            case ('T', 'm'):
                text = line = new Matrix3x2(n[0], n[1], n[2], n[3], n[4], n[5]);
                break;
            case ('T', 'd'):
                Move(n[0], n[1]);
                break;
            case ('T', 'D'):
                Move(n[0], -(state.Leading = -n[1]));
                break;
            case ('T', '*'):
                Move(0, -state.Leading);
                break;
            case ('\'' or '"', ' '):
                (state.WordSpace, state.LetterSpace) =
                    first == '"' ? (n[0], n[1]) : (state.WordSpace, state.LetterSpace);
                Move(0, -state.Leading);
                Show(operands, kerned: false);
                break;
        }
    }

    /// <summary>The box around a path, on the page.</summary>
    private RectangleF? Box(ReadOnlySpan<byte> path)
    {
        List<Vector2> points = [];
        List<float> numbers = [];
        var lexer = new ContentLexer(path);
        for (var lexeme = lexer.Next(); lexeme != Lexeme.End; lexeme = lexer.Next())
        {
            if (lexeme == Lexeme.Number)
            {
                numbers.Add(ContentLexer.Number(lexer.Value));
                continue;
            }

            if (lexer.Value is [(byte)'r', _] && numbers is [var x, var y, var width, var height])
            {
                points.AddRange(new Vector2(x, y), new Vector2(x + width, y + height));
            }
            else if (numbers.Count >= 2)
            {
                points.Add(new Vector2(numbers[^2], numbers[^1]));
            }

            numbers.Clear();
        }

        return points.Count > 1
            ? Box(points.Aggregate(Vector2.Min), points.Aggregate(Vector2.Max), state.ToPage)
            : null;
    }

    private static RectangleF Box(Vector2 corner, Vector2 opposite, Matrix3x2 toPage)
    {
        var corners = Array.ConvertAll(
            [corner, opposite, new(corner.X, opposite.Y), new Vector2(opposite.X, corner.Y)],
            point => Vector2.Transform(point, toPage)
        );
        var (least, most) = (corners.Aggregate(Vector2.Min), corners.Aggregate(Vector2.Max));
        return RectangleF.FromLTRB(least.X, least.Y, most.X, most.Y);
    }

    /// <summary>A figure is often a whole page of another document, of which only a part shows.</summary>
    private void Clip(RectangleF? to) =>
        state.Clip = to is { } box
            ? RectangleF.Intersect(
                state.Clip,
                RectangleF.FromLTRB(box.Left - 3, box.Top - 3, box.Right + 1, box.Bottom + 1)
            )
            : state.Clip;

    private void Move(float x, float y) => text = line = Matrix3x2.CreateTranslation(x, y) * line;

    /// <summary>A glyph advances by (width · size + letter space + word space) · scale; a number between strings by −number/1000 · size · scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Show(ReadOnlySpan<byte> operands, bool kerned)
    {
        if (state.Font is not { } font)
        {
            return;
        }

        var toPage = text * state.ToPage;
        var origin = Vector2.Transform(new Vector2(0, state.Rise), toPage);
        var unit = new Vector2(toPage.M11, toPage.M12) * state.Scale;
        var size =
            Math.Abs(state.Size * toPage.GetDeterminant()) / new Vector2(toPage.M11, toPage.M12).Length() * font.Height;
        decoded = decoded.Length < operands.Length ? new byte[operands.Length] : decoded;
        var advance = 0f;
        var lexer = new ContentLexer(operands);
        for (var lexeme = lexer.Next(); lexeme != Lexeme.End; lexeme = lexer.Next())
        {
            advance -= lexeme == Lexeme.Number && kerned ? ContentLexer.Number(lexer.Value) / 1000 * state.Size : 0;
            for (
                int at = 0, end = lexeme == Lexeme.String ? ContentLexer.Decode(lexer.Value, decoded) : 0, length;
                at < end;
                at += length
            )
            {
                var symbol = font.Read(decoded.AsMemory(at, end - at), out length);
                var start = origin + (unit * advance);
                if (state.Clip.Contains(start.X, start.Y))
                {
                    glyphs.Add(symbol, start, unit * state.Size, size);
                }

                advance +=
                    (symbol.Width * state.Size)
                    + state.LetterSpace
                    + (length == 1 && decoded[at] == ' ' ? state.WordSpace : 0);
            }
        }

        text = Matrix3x2.CreateTranslation(advance * state.Scale, 0) * text;
    }

    private void Draw(StreamToken? form, DictionaryToken? outer)
    {
        var resources = objects.Get<DictionaryToken>(form?.StreamDictionary, NameToken.Resources) ?? outer;
        if (
            form is null
            || openForms.Contains(form, ReferenceEqualityComparer.Instance)
            || !(resources?.ContainsKey(NameToken.Font) == true || resources?.ContainsKey(NameToken.Xobject) == true)
        )
        {
            return;
        }

        if (openForms.Count == Limits.NestingDepth)
        {
            throw new InvalidDataException($"Its drawings are nested deeper than the limit of {Limits.NestingDepth}.");
        }

        var before = state;
        var matrix = objects.Numbers(objects.Get<ArrayToken>(form.StreamDictionary, NameToken.Matrix))
            is [var a, var b, var c, var d, var e, var f]
            ? new Matrix3x2(a, b, c, d, e, f)
            : Matrix3x2.Identity;
        if (
            objects.Numbers(objects.Get<ArrayToken>(form.StreamDictionary, NameToken.Bbox))
            is [var left, var bottom, var right, var top]
        )
        {
            Clip(Box(new Vector2(left, bottom), new Vector2(right, top), matrix * state.ToPage));
        }

        openForms.Add(form);
        Run(objects.Decode(form).Span, resources, matrix * state.ToPage);
        openForms.RemoveAt(openForms.Count - 1);
        state = before;
    }

    private struct State
    {
        public Matrix3x2 ToPage;
        public RectangleF Clip;
        public PdfFont? Font;
        public float Size,
            LetterSpace,
            WordSpace,
            Scale,
            Leading,
            Rise;
    }
}
