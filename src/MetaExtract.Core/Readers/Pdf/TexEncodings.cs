namespace MetaExtract.Readers.Pdf;

internal enum TexEncoding
{
    /// <summary>Too few glyphs to tell, or not a font for text.</summary>
    Unknown,

    /// <summary>TeX's first encoding, of 128 codes. Accents are drawn over their letters.</summary>
    OT1,

    /// <summary>The Cork encoding, with the accented letters of Europe.</summary>
    T1,

    /// <summary>Like T1 below 128, with Cyrillic above.</summary>
    T2A,
}

/// <summary>TeX's bitmap fonts name no characters. The codes that a font uses show its encoding.</summary>
internal static class TexEncodings
{
    /// <summary>A Latin font has more plain letters than accented ones, unless it has only a few of both.</summary>
    private const int FewestCyrillicLetters = 4;

    private const string T1From0 = "`´ˆ˜¨˝˚ˇ˘¯˙¸˛‚‹›“”„«»–—";
    private const string T1From128 = "ĂĄĆČĎĚĘĞĹĽŁŃŇŊŐŔŘŚŠŞŤŢŰŮŸŹŽŻĲİđ§ăąćčďěęğĺľłńňŋőŕřśšşťţűůÿźžżĳ¡¿£";
    private const string OT1From16 = "ıȷ`´ˇ˘¯˚¸ßæœøÆŒØ";
    private const string OT1From123 = "–—˝˜¨";

    private static readonly string[] Ligatures = ["ff", "fi", "fl", "ffi", "ffl"];

    /// <summary>Ligatures, quotes, dashes and accents: common in one encoding, and rare in the other.</summary>
    private static readonly int[] CommonInOT1 = [11, 12, 13, 14, 15, 92, 123, 124, 127];

    private static readonly int[] CommonInT1 = [17, 21, 22, 27, 28, 29, 30];

    /// <param name="widthOf">0 for a code that the font lacks.</param>
    public static TexEncoding Guess(Func<int, float> widthOf)
    {
        var latinLetters = CountBetween('a', 'z');
        var cyrillicLetters = CountBetween(224, 255);
        if (cyrillicLetters >= FewestCyrillicLetters && cyrillicLetters > latinLetters)
        {
            return TexEncoding.T2A;
        }

        var hasLetters = latinLetters + CountBetween('A', 'Z') > 0;
        if (hasLetters && CountBetween(128, 255) > 0)
        {
            return TexEncoding.T1;
        }

        // The fonts for formulas have letters too, but no comma, hyphen or full stop in the usual place.
        if (!hasLetters || CountBetween(',', '.') == 0)
        {
            return TexEncoding.Unknown;
        }

        // A typewriter font has braces and a backslash where T1 has them, in either encoding.
        var isTypewriter = Has('i') && widthOf('i') == widthOf('m');

        // Code 28 is "fi" in T1. In OT1 it is "ø", which is as wide as "o".
        var signsOfT1 = CommonInT1.Count(code => Has(code) && !(code == 28 && widthOf(code) == widthOf('o')));
        return isTypewriter || signsOfT1 > CommonInOT1.Count(Has) ? TexEncoding.T1 : TexEncoding.OT1;

        bool Has(int code) => widthOf(code) > 0;
        int CountBetween(int first, int last) => Enumerable.Range(first, last - first + 1).Count(Has);
    }

    /// <summary>Empty for a code that draws no character, or an unknown one.</summary>
    public static string Decode(int code, TexEncoding encoding) =>
        encoding switch
        {
            TexEncoding.OT1 => DecodeOT1(code),
            TexEncoding.T1 => DecodeT1(code),
            TexEncoding.T2A => DecodeT2A(code),
            _ => DecodeUnknown(code),
        };

    private static string DecodeOT1(int code) =>
        code switch
        {
            < 11 => "",
            <= 15 => Ligatures[code - 11],
            <= 31 => OT1From16[code - 16].ToString(),
            '"' => "”",
            '\\' => "“",
            '_' => "˙",
            >= 123 and <= 127 => OT1From123[code - 123].ToString(),
            _ => DecodeT1(code),
        };

    private static string DecodeT1(int code) =>
        code switch
        {
            <= 22 => T1From0[code].ToString(),
            <= 24 => "",
            25 => "ı",
            26 => "ȷ",
            <= 31 => Ligatures[code - 27],
            '\'' => "’",
            '`' => "‘",
            127 => "-",
            >= 128 and < 192 => T1From128[code - 128].ToString(),
            215 => "Œ",
            223 => "SS",
            247 => "œ",
            255 => "ß",
            _ => ((char)code).ToString(),
        };

    /// <summary>The letters of Russian, Ukrainian and Bulgarian.</summary>
    private static string DecodeT2A(int code) =>
        code switch
        {
            < 128 => DecodeT1(code),
            >= 192 => ((char)('А' + code - 192)).ToString(),
            128 => "Ґ",
            136 => "Ї",
            153 => "Є",
            156 => "Ё",
            157 => "№",
            160 => "ґ",
            168 => "ї",
            185 => "є",
            188 => "ё",
            189 => "„",
            190 => "«",
            191 => "»",
            _ => "\uFFFD",
        };

    /// <summary>The ligatures, dashes and quotes of both OT1 and T1, and otherwise Latin-1.</summary>
    private static string DecodeUnknown(int code) =>
        code switch
        {
            (>= 11 and <= 15) or '\\' or 123 or 124 => DecodeOT1(code),
            21 or 22 or (>= 27 and <= 31) or 255 => DecodeT1(code),
            >= ' ' => ((char)code).ToString(),
            _ => "",
        };
}
