using System.Text.RegularExpressions;
using MetaExtract.Text;
using UglyToad.PdfPig.Tokens;

namespace MetaExtract.Readers.Pdf;

/// <summary>What a font's dictionary says of it (ISO 32000, 9.6 to 9.8).</summary>
internal sealed partial class FontDescription(DictionaryToken font, PdfObjects objects)
{
    private readonly string? kind = objects.Get<NameToken>(font, NameToken.Subtype)?.Data;

    /// <summary>Each code is one byte.</summary>
    public bool IsSimple => kind != "Type0";

    /// <summary>Each code is two bytes, as in nearly all composite fonts.</summary>
    public bool HasTwoByteCodes =>
        objects.Get<NameToken>(font, NameToken.Encoding)?.Data is "Identity-H" or "Identity-V";

    /// <summary>Its glyphs are drawings or bitmaps in the PDF itself.</summary>
    public bool IsType3 => kind == "Type3";

    public bool HasBoldName => BoldName().IsMatch(Name);

    public bool HasItalicName => ItalicName().IsMatch(Name);

    public bool IsSymbol => SymbolFont.IsNamed(Name);

    /// <summary>It is Symbol, and nothing says that its codes differ from that font's usual ones.</summary>
    public bool HasSymbolCodes =>
        IsSimple
        && IsSymbol
        && !font.ContainsKey(NameToken.ToUnicode)
        && objects.Get<DictionaryToken>(font, NameToken.Encoding)?.ContainsKey(NameToken.Differences) != true
        && !Embeds(NameToken.FontFile)
        && !Embeds(NameToken.FontFile3);

    /// <summary>It is a Type 1C font, and only the font program says which glyph each code has.</summary>
    public bool HasOnlyCompactEncoding =>
        kind is "Type1" or "MMType1" && !font.ContainsKey(NameToken.Encoding) && Embeds(NameToken.FontFile3);

    public int FirstCode => objects.Get<NumericToken>(font, NameToken.FirstChar)?.Int ?? 0;

    /// <summary>From <see cref="FirstCode"/> on, in the font's own units.</summary>
    public float[] Widths => objects.Numbers(font, NameToken.Widths);

    /// <summary>Without the tag of a subset, as in "ABCDEF+Times".</summary>
    private string Name
    {
        get
        {
            var name = objects.Get<NameToken>(font, NameToken.BaseFont)?.Data ?? "";
            return name[(name.IndexOf('+') + 1)..];
        }
    }

    /// <summary>pdfTeX calls the bitmap of code 65 "a65".</summary>
    public bool HasNumberedBitmap(int code) =>
        objects.Get<DictionaryToken>(font, NameToken.CharProcs) is { } drawings
        && drawings.Data.ContainsKey(FormattableString.Invariant($"a{code}"));

    /// <summary>"Bold" and its kin, the endings "-B", ".BI" and "-Bd", and TeX's bold extended fonts.</summary>
    [GeneratedRegex(@"(?i:bold|black|heavy|demi)|-Medi(Ital)?$|[-.]B[dI]?(\+|$)|^(CM|SF|EC)(SS)?BX")]
    private static partial Regex BoldName();

    /// <summary>"Italic" and its kin, the endings "It", "-I" and ".BI", and TeX's text italic fonts.</summary>
    [GeneratedRegex(@"(?i:ital|obli)|It$|[-.]B?I(\+|$)|^(CM|SF|EC)(BX)?TI")]
    private static partial Regex ItalicName();

    private bool Embeds(NameToken program) =>
        objects.Get<DictionaryToken>(font, NameToken.FontDescriptor)?.ContainsKey(program) == true;
}
