using System.Text;
using MetaExtract.Text;

namespace MetaExtract.Readers.Word;

/// <summary>The font table of an RTF file. A font decides what the bytes of its text mean.</summary>
internal sealed class RtfFonts
{
    private readonly Dictionary<int, string> names = [];
    private readonly Dictionary<int, int> characterSets = [];

    /// <summary>For a font that has no character set of its own.</summary>
    public Encoding CodePage { get; set; } = Encodings.CodePage(1252);

    public void SetName(int font, string name) => names.TryAdd(font, name.Trim(' ', ';'));

    public void SetCharacterSet(int font, int number) => characterSets[font] = number;

    public bool IsSymbol(int font) => SymbolFont.IsNamed(names.GetValueOrDefault(font));

    public string Decode(int font, byte[] bytes)
    {
        if (IsSymbol(font))
        {
            return SymbolFont.Decode(Encoding.Latin1.GetString(bytes));
        }

        var own = CodePageOf(characterSets.GetValueOrDefault(font));
        return (own is { } number ? Encodings.CodePage(number) : CodePage).GetString(bytes);
    }

    private static int? CodePageOf(int characterSet) =>
        characterSet switch
        {
            77 => 10000,
            128 => 932,
            129 => 949,
            134 => 936,
            136 => 950,
            161 => 1253,
            162 => 1254,
            163 => 1258,
            177 => 1255,
            178 => 1256,
            186 => 1257,
            204 => 1251,
            222 => 874,
            238 => 1250,
            _ => null,
        };
}
