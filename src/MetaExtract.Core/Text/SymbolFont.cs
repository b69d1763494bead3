using System.Text.RegularExpressions;

namespace MetaExtract.Text;

/// <summary>The font Symbol has Greek letters and signs in the places of other characters: its "b" is β.</summary>
internal static partial class SymbolFont
{
    /// <summary>Windows also gives each code as this private character plus the code.</summary>
    private const int PrivateArea = 0xF000;

    private const string From32 =
        " !∀#∃%&∋()*+,−./0123456789:;<=>?" + "≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_" + "‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";

    /// <summary>Code 240 is unused.</summary>
    private const string From160 =
        "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵"
        + "ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓"
        + "◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪\uFFFD⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭";

    /// <summary>"Symbol", "SymbolMT", "Symbol,Italic" and the free clone, but not "Segoe UI Symbol".</summary>
    public static bool IsNamed(string? font) => font is not null && Name().IsMatch(font);

    public static bool IsPrivateCode(char c) => c - PrivateArea is >= ' ' and <= byte.MaxValue;

    /// <summary>What text shows in this font. A character for which the font has no place stays as it is.</summary>
    public static string Decode(string text) => string.Concat(text.Select(Decode));

    public static char Decode(char c) =>
        (IsPrivateCode(c) ? c - PrivateArea : c) switch
        {
            >= 32 and < 127 and var code => From32[code - 32],
            >= 160 and < 255 and var code => From160[code - 160],
            _ => c,
        };

    [GeneratedRegex(
        @"^(Symbol ?(MT|PS|PSMT|Std)?|Standard ?Sym(L|bols ?(L|PS)))($|[-,])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Name();
}
