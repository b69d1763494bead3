using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.PdfFonts;
using UglyToad.PdfPig.Tokens;

namespace MetaExtract.Readers.Pdf;

/// <summary>What one code of a font draws.</summary>
/// <param name="Width">As a share of the font's size.</param>
internal sealed record Symbol(string Text, float Width, bool Bold, bool Italic);

/// <summary>A font's text and widths, each looked up once.</summary>
internal sealed partial class PdfFont
{
    private readonly IFont font;
    private readonly Dictionary<int, Symbol> symbols = [];
    private readonly Symbol?[] bytes = new Symbol?[256];
    private readonly float[] widths;
    private readonly HashSet<string> bitmapNames;
    private readonly int firstCode;
    private readonly bool isSimple,
        bold,
        italic;

    public PdfFont(IFont font, DictionaryToken dictionary, PageContent.Factory objects)
    {
        var kind = objects.Get<NameToken>(dictionary, NameToken.Subtype)?.Data;
        var unit = kind == "Type3" ? (float)font.GetFontMatrix().A : 0.001f;
        var name = objects.Get<NameToken>(dictionary, NameToken.BaseFont)?.Data ?? "";
        name = name[(name.IndexOf('+') + 1)..];
        this.font = font;
        isSimple = kind != "Type0";
        firstCode = objects.Get<NumericToken>(dictionary, NameToken.FirstChar)?.Int ?? 0;
        widths = Array.ConvertAll(objects.Numbers(objects.Get<ArrayToken>(dictionary, NameToken.Widths)), width =>
            width * unit
        );
        bitmapNames = objects.Get<DictionaryToken>(dictionary, NameToken.CharProcs) is { } drawings
            ? [.. drawings.Data.Keys]
            : [];
        bold = font.Details.IsBold || BoldName().IsMatch(name);
        italic = font.Details.IsItalic || ItalicName().IsMatch(name);

        // A Type 3 font has units of its own choice; its letters are taken to be half as wide as high.
        Height =
            kind == "Type3" && widths.Where(width => width > 0).DefaultIfEmpty().Average() is > 1.2f or (> 0 and < 0.2f)
                ? 2 * widths.Where(width => width > 0).Average()
                : 1;
    }

    /// <summary>The height of the letters at size 1.</summary>
    public float Height { get; }

    /// <summary>The symbol at the start of a string, and how many bytes its code takes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Symbol Read(ReadOnlyMemory<byte> text, out int length)
    {
        length = 1;
        return isSimple ? bytes[text.Span[0]] ??= Look(text.Span[0]) : ReadComposite(text, out length);
    }

    /// <summary>"Bold" and its kin, the endings "-B", ".BI" and "-Bd", and TeX's bold extended fonts.</summary>
    [GeneratedRegex(@"(?i:bold|black|heavy|demi)|-Medi(Ital)?$|[-.]B[dI]?(\+|$)|^(CM|SF|EC)(SS)?BX")]
    private static partial Regex BoldName();

    /// <summary>"Italic" and its kin, the endings "It", "-I" and ".BI", and TeX's text italic fonts.</summary>
    [GeneratedRegex(@"(?i:ital|obli)|It$|[-.]B?I(\+|$)|^(CM|SF|EC)(BX)?TI")]
    private static partial Regex ItalicName();

    /// <summary>Where TeX's encodings OT1 and T1 put ligatures, dashes and quotes. Its bitmap fonts do not name them.</summary>
    private static string Unnamed(int code) =>
        code switch
        {
            11 or 27 => "ff",
            12 or 28 => "fi",
            13 or 29 => "fl",
            14 or 30 => "ffi",
            15 or 31 => "ffl",
            21 or 123 => "–",
            22 or 124 => "—",
            92 => "“",
            255 => "ß",
            >= ' ' and < 'ÿ' => ((char)code).ToString(),
            _ => "",
        };

    private Symbol ReadComposite(ReadOnlyMemory<byte> text, out int length)
    {
        var input = new MemoryInputBytes(text);
        input.MoveNext();
        var code = font.ReadCharacterCode(input, out length);
        length = Math.Max(length, 1);
        return symbols.TryGetValue(code, out var symbol) ? symbol : symbols[code] = Look(code);
    }

    private Symbol Look(int code)
    {
        // pdfTeX calls the bitmap of code 65 "a65", which other programs take for the dingbat of that name.
        var text =
            font.TryGetUnicode(code, out var known)
            && known is not (null or "" or [< '\t'])
            && !(known is [>= '①' and <= '➿'] && bitmapNames.Contains(FormattableString.Invariant($"a{code}")))
                ? known
            : isSimple ? Unnamed(code)
            : "";
        var width =
            (uint)(code - firstCode) < widths.Length
                ? widths[code - firstCode]
                : (float)font.GetBoundingBox(code).Width;

        // A soft hyphen that takes room is a printed one.
        return new Symbol(
            text == "\u00AD" && width > 0 ? "-"
                : text.Length > 0 && Text.Characters.IsSpace(text[0]) && Text.Characters.IsBlank(text) ? " "
                : text,
            width,
            bold,
            italic
        );
    }
}
