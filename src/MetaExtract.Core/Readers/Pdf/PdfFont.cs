using System.Runtime.CompilerServices;
using MetaExtract.Text;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.PdfFonts;

namespace MetaExtract.Readers.Pdf;

/// <summary>What one code of a font draws.</summary>
/// <param name="Width">As a share of the font's size.</param>
internal sealed record FontCharacter(string Text, float Width, bool Bold, bool Italic);

/// <summary>A font's text and widths, each looked up once.</summary>
internal sealed class PdfFont
{
    private const float UsualUnit = 0.001f;

    /// <summary>A Type 3 font whose mean width is outside this range does not measure in ems.</summary>
    private const float LeastMeanWidth = 0.2f;

    private const float GreatestMeanWidth = 1.2f;

    /// <summary>PdfPig remembers unusual names of glyphs in a table that all threads share, without a lock.</summary>
    private static readonly Lock GlyphNames = new();

    private readonly IFont font;
    private readonly Lazy<IFont?> whole;
    private readonly FontDescription description;
    private readonly FontCharacter?[] simpleCharacters = new FontCharacter?[256];
    private readonly Dictionary<int, FontCharacter> compositeCharacters = [];
    private readonly float[] widths;
    private readonly int firstCode;
    private readonly TexEncoding unnamedCodes;
    private readonly bool isSimple;
    private readonly bool hasTwoByteCodes;
    private readonly bool isSymbol;
    private readonly bool isBold;
    private readonly bool isItalic;

    /// <param name="whole">The font with its program, which is read only for a width that is not listed.</param>
    public PdfFont(IFont font, Lazy<IFont?> whole, FontDescription description)
    {
        this.whole = whole;
        this.font = font;
        this.description = description;
        var unit = description.IsType3 ? (float)font.GetFontMatrix().A : UsualUnit;
        widths = Array.ConvertAll(description.Widths, width => width * unit);
        firstCode = description.FirstCode;
        isSimple = description.IsSimple;
        hasTwoByteCodes = description.HasTwoByteCodes;
        isSymbol = description.IsSymbol;
        isBold = font.Details.IsBold || description.HasBoldName;
        isItalic = font.Details.IsItalic || description.HasItalicName;
        unnamedCodes = description.IsType3 ? TexEncodings.Guess(code => ListedWidth(code) ?? 0) : TexEncoding.Unknown;
        Height = description.IsType3 ? Type3Height(widths) : 1;
    }

    /// <summary>The height of the letters at size 1.</summary>
    public float Height { get; }

    /// <summary>The character at a place in a string, and how many bytes its code takes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FontCharacter Read(byte[] text, int start, int end, out int codeLength)
    {
        if (!isSimple)
        {
            return ReadComposite(text, start, end, out codeLength);
        }

        codeLength = 1;
        var code = text[start];
        return simpleCharacters[code] ??= LookUp(code);
    }

    /// <summary>In a font with units of its own, the letters are taken to be half as wide as high.</summary>
    private static float Type3Height(float[] widths)
    {
        var meanWidth = widths.Where(width => width > 0).DefaultIfEmpty().Average();
        return meanWidth is > GreatestMeanWidth or (> 0 and < LeastMeanWidth) ? 2 * meanWidth : 1;
    }

    private FontCharacter ReadComposite(byte[] text, int start, int end, out int codeLength)
    {
        int code;
        if (hasTwoByteCodes && start + 1 < end)
        {
            codeLength = 2;
            code = (text[start] << 8) | text[start + 1];
        }
        else
        {
            var input = new MemoryInputBytes(text.AsMemory(start..end));
            input.MoveNext();
            code = font.ReadCharacterCode(input, out codeLength);
            codeLength = Math.Max(codeLength, 1);
        }

        if (!compositeCharacters.TryGetValue(code, out var character))
        {
            compositeCharacters[code] = character = LookUp(code);
        }

        return character;
    }

    private FontCharacter LookUp(int code)
    {
        var width = ListedWidth(code) ?? UnlistedWidth(code);
        var text = TextOf(code) switch
        {
            // A soft hyphen that takes room is a printed one.
            "\u00AD" when width > 0 => "-",
            [var first, ..] blank when Characters.IsSpace(first) && Characters.IsBlank(blank) => " ",
            var other => other,
        };
        return new FontCharacter(text, width, isBold, isItalic);
    }

    private float? ListedWidth(int code) => (uint)(code - firstCode) < widths.Length ? widths[code - firstCode] : null;

    private float UnlistedWidth(int code) =>
        (float)((isSimple ? whole.Value : null) ?? font).GetBoundingBox(code).Width;

    private string TextOf(int code)
    {
        if (isSymbol && description.HasSymbolCodes)
        {
            return SymbolFont.Decode(((char)code).ToString());
        }

        var text = UnicodeOf(code);
        if (text is null or "" or [< '\t'] || IsFalseDingbat(code, text))
        {
            return isSimple ? TexEncodings.Decode(code, unnamedCodes) : "";
        }

        return text switch
        {
            [var c] when isSymbol && SymbolFont.IsPrivateCode(c) => SymbolFont.Decode(text),
            [var c] when ExpertGlyphs.Plain(c) is { } plain => plain,
            _ => text,
        };
    }

    private string? UnicodeOf(int code)
    {
        lock (GlyphNames)
        {
            return font.TryGetUnicode(code, out var text) ? text : null;
        }
    }

    /// <summary>Other programs take pdfTeX's bitmap "a65" for the dingbat of that name.</summary>
    private bool IsFalseDingbat(int code, string text) =>
        text is [>= '→' and <= '➿'] && description.HasNumberedBitmap(code);
}
