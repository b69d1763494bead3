using System.Numerics;
using System.Runtime.CompilerServices;
using UglyToad.PdfPig.Tokens;

namespace MetaExtract.Readers.Pdf;

/// <summary>
/// Follows the operators of a content stream that place text, clip it or draw a rule in it, and no others
/// (ISO 32000, 8.5, 8.10, 9.3 and 9.4).
/// </summary>
/// <param name="toPage">From the page's own units to points from its bottom left corner.</param>
internal sealed class TextInterpreter(PdfObjects objects, PageGlyphs glyphs, Matrix3x2 toPage, CancellationToken cancel)
{
    /// <summary>In bytes: a longer path is more than one line or rectangle.</summary>
    private const int LongestRule = 80;

    /// <summary>The rendering mode that neither fills nor strokes.</summary>
    private const int InvisibleMode = 3;

    private readonly List<StreamToken> openForms = [];
    private Stack<GraphicsState> savedStates = new();
    private GraphicsState state = new(toPage, glyphs.Page);
    private Matrix3x2 textMatrix = Matrix3x2.Identity;
    private Matrix3x2 lineMatrix = Matrix3x2.Identity;
    private byte[] stringBuffer = new byte[256];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(ReadOnlySpan<byte> content, PdfResources resources)
    {
        var markedContent = new ActualText(glyphs, resources);
        var lexer = new ContentLexer(content);
        var operandsStart = 0;
        var pathStart = 0;
        while (lexer.Next() is not Lexeme.End and var lexeme)
        {
            if (lexeme != Lexeme.Operator)
            {
                continue;
            }

            cancel.ThrowIfCancellationRequested();
            var operands = content[operandsStart..lexer.Start];
            switch (ContentOperators.Of(lexer.Value))
            {
                case ContentOperator.Constant:
                    continue;
                case ContentOperator.PathSegment:
                    operandsStart = lexer.End;
                    continue;
                case ContentOperator.Other:
                    break;
                case ContentOperator.Clip:
                    Clip(content[pathStart..lexer.Start]);
                    break;
                case ContentOperator.PaintPath:
                    Paint(content[pathStart..lexer.Start]);
                    break;
                case ContentOperator.InlineImageData:
                    lexer.Skip(InlineImage.Length(operands, content[lexer.End..]));
                    break;
                case ContentOperator.BeginMarkedContent:
                    markedContent.Begin(operands);
                    break;
                case ContentOperator.EndMarkedContent:
                    markedContent.End();
                    break;
                case ContentOperator.Show:
                    Show(operands, isKerned: true);
                    break;
                case var other:
                    Apply(other, operands, resources);
                    break;
            }

            pathStart = operandsStart = lexer.End;
        }
    }

    private static Matrix3x2 Matrix(ReadOnlySpan<float> numbers) =>
        numbers is [var a, var b, var c, var d, var e, var f] ? new(a, b, c, d, e, f) : Matrix3x2.Identity;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Apply(ContentOperator action, ReadOnlySpan<byte> operands, PdfResources resources)
    {
        Span<float> numbers = stackalloc float[6];
        Operands.Numbers(operands, numbers);
        switch (action)
        {
            case ContentOperator.SaveState:
                savedStates.Push(state);
                break;
            case ContentOperator.RestoreState when savedStates.Count > 0:
                state = savedStates.Pop();
                break;
            case ContentOperator.Transform:
                state.ToPage = Matrix(numbers) * state.ToPage;
                break;
            case ContentOperator.SetGraphicsState when resources.FontOfState(Operands.Name(operands)) is { } setting:
                (state.Font, state.FontSize) = setting;
                break;
            case ContentOperator.DrawObject when resources.Form(Operands.Name(operands)) is { } form:
                Draw(form, resources);
                break;
            case ContentOperator.BeginText:
                textMatrix = lineMatrix = Matrix3x2.Identity;
                break;
            case ContentOperator.SetFont:
                state.Font = resources.Font(Operands.Name(operands));
                state.FontSize = numbers[0];
                break;
            case ContentOperator.SetLetterSpace:
                state.LetterSpace = numbers[0];
                break;
            case ContentOperator.SetWordSpace:
                state.WordSpace = numbers[0];
                break;
            case ContentOperator.SetScale:
                state.HorizontalScale = numbers[0] / 100;
                break;
            case ContentOperator.SetLeading:
                state.Leading = numbers[0];
                break;
            case ContentOperator.SetRise:
                state.Rise = numbers[0];
                break;
            case ContentOperator.SetRenderingMode:
                state.TextIsInvisible = numbers[0] == InvisibleMode;
                break;
            case ContentOperator.SetTextMatrix:
                textMatrix = lineMatrix = Matrix(numbers);
                break;
            case ContentOperator.Move:
                Move(numbers[0], numbers[1]);
                break;
            case ContentOperator.MoveAndSetLeading:
                state.Leading = -numbers[1];
                Move(numbers[0], numbers[1]);
                break;
            case ContentOperator.NextLine:
                Move(0, -state.Leading);
                break;
            case ContentOperator.ShowOnNextLineWithSpacing:
                state.WordSpace = numbers[0];
                state.LetterSpace = numbers[1];
                ShowOnNextLine(operands);
                break;
            case ContentOperator.ShowOnNextLine:
                ShowOnNextLine(operands);
                break;
        }
    }

    private void Clip(ReadOnlySpan<byte> path)
    {
        if (PathBounds.Of(path, state.ToPage) is { } box)
        {
            state.ClipTo(box);
        }
    }

    private void Paint(ReadOnlySpan<byte> path)
    {
        if (path.Length < LongestRule && glyphs.Signs.WantsShape)
        {
            var box = PathBounds.Of(path, state.ToPage).GetValueOrDefault();
            glyphs.Signs.Add(box with { Y = glyphs.Page.Height - box.Bottom });
        }
    }

    private void Move(float x, float y) => textMatrix = lineMatrix = Matrix3x2.CreateTranslation(x, y) * lineMatrix;

    private void ShowOnNextLine(ReadOnlySpan<byte> operands)
    {
        Move(0, -state.Leading);
        Show(operands, isKerned: false);
    }

    /// <summary>
    /// A glyph advances the pen by (width · size + letter space + word space) · scale.
    /// A number between two strings advances it by −number / 1000 · size · scale.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Show(ReadOnlySpan<byte> operands, bool isKerned)
    {
        if (state.Font is not { } font)
        {
            return;
        }

        if (stringBuffer.Length < operands.Length)
        {
            stringBuffer = new byte[operands.Length];
        }

        var textToPage = textMatrix * state.ToPage;
        var origin = Vector2.Transform(new Vector2(0, state.Rise), textToPage);
        var along = new Vector2(textToPage.M11, textToPage.M12);
        var unit = along * state.HorizontalScale;
        var size = Math.Abs(state.FontSize * textToPage.GetDeterminant()) / along.Length() * font.Height;
        var advance = 0f;
        var lexer = new ContentLexer(operands);
        while (lexer.Next() is not Lexeme.End and var lexeme)
        {
            if (lexeme == Lexeme.Number && isKerned)
            {
                advance -= Operands.Number(lexer.Value) / 1000 * state.FontSize;
            }

            var end = lexeme == Lexeme.String ? Operands.DecodeString(lexer.Value, stringBuffer) : 0;
            for (var at = 0; at < end; )
            {
                var character = font.Read(stringBuffer, at, end, out var codeLength);
                var start = origin + (unit * advance);
                if (state.Clip.Contains(start.X, start.Y))
                {
                    glyphs.Add(character, start, unit * state.FontSize, size);
                    glyphs.InvisibleCount += state.TextIsInvisible ? 1 : 0;
                }

                var wordSpace = codeLength == 1 && stringBuffer[at] == ' ' ? state.WordSpace : 0;
                advance += (character.Width * state.FontSize) + state.LetterSpace + wordSpace;
                at += codeLength;
            }
        }

        textMatrix = Matrix3x2.CreateTranslation(advance * state.HorizontalScale, 0) * textMatrix;
    }

    /// <summary>A form starts in the state of what draws it, font included, and changes nothing outside it.</summary>
    private void Draw(StreamToken form, PdfResources outer)
    {
        if (openForms.Contains(form, ReferenceEqualityComparer.Instance))
        {
            return;
        }

        if (openForms.Count == Limits.NestingDepth)
        {
            throw new InvalidDataException($"Its drawings are nested deeper than the limit of {Limits.NestingDepth}.");
        }

        var before = (state, savedStates, textMatrix, lineMatrix);
        var entries = form.StreamDictionary;
        savedStates = new();
        state.ToPage = Matrix(objects.Numbers(entries, NameToken.Matrix)) * state.ToPage;
        if (objects.Numbers(entries, NameToken.Bbox) is [var left, var bottom, var right, var top])
        {
            state.ClipTo(PathBounds.OfRectangle(new(left, bottom), new(right, top), state.ToPage));
        }

        openForms.Add(form);
        Run(objects.Decode(form).Span, outer.Inside(form));
        openForms.RemoveAt(openForms.Count - 1);
        (state, savedStates, textMatrix, lineMatrix) = before;
    }
}
