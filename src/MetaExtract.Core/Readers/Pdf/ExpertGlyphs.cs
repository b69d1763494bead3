using UglyToad.PdfPig.Fonts;

namespace MetaExtract.Readers.Pdf;

/// <summary>
/// Adobe's glyph list gives small capitals, old-style figures and other variants codes of their own,
/// in Unicode's private area. Their names tell the plain characters: "oneoldstyle" is 1, and "Asmall" is a.
/// </summary>
internal static class ExpertGlyphs
{
    private const char FirstCode = '\uF6BE';
    private const char LastCode = '\uF8FE';

    private static readonly string[] Variants =
    [
        "small",
        "oldstyle",
        "superior",
        "inferior",
        "fitted",
        "serif",
        "sans",
    ];

    /// <summary>Null for a character that is no such variant.</summary>
    public static string? Plain(char c)
    {
        if (c is < FirstCode or > LastCode)
        {
            return null;
        }

        var name = GlyphList.AdobeGlyphList.UnicodeCodePointToName(c);
        return name switch
        {
            "dotlessj" => "ȷ",
            "threequartersemdash" => "—",
            "registerserif" or "registersans" => "®",
            "LL" or "ll" => name,

            // The accents for capitals.
            "Acute" or "Caron" or "Dieresis" or "Grave" or "Hungarumlaut" or "Macron" => LowerCase(name),
            _ when Array.Find(Variants, variant => name.EndsWith(variant, StringComparison.Ordinal)) is { } variant =>
                LowerCase(name[..^variant.Length]),
            _ => null,
        };
    }

    private static string? LowerCase(string name) => GlyphList.AdobeGlyphList.NameToUnicode(name.ToLowerInvariant());
}
