using MetaExtract.Readers;
using MetaExtract.Tables;
using MetaExtract.Text;
using UglyToad.PdfPig.Fonts;
using UglyToad.PdfPig.Fonts.Encodings;
using static MetaExtract.Tests.TestOffice;

namespace MetaExtract.Tests.Text;

public sealed class SymbolFontTests : IDisposable
{
    private const string InSymbol = "<rFonts w:ascii='Symbol' w:hAnsi='Symbol'/>";

    private readonly TemporaryFolder folder = new();

    public static TheoryData<string, string> Runs =>
        new()
        {
            { Inserted("Symbol", "F0B1") + Inserted("Symbol", "00B0") + Inserted("Symbol", "F04A"), "±°ϑ" },
            {
                Inserted("Times New Roman", "00E9") + Inserted("Wingdings", "F0A7") + Inserted("Other", "F041"),
                "é\uFFFD"
            },
            { Run("TNF-") + Run("a \uF062¢–", InSymbol), "TNF-α β′–" },
            {
                Run("m", "<rStyle w:val='Greek'/>") + Run("m", "<rStyle w:val='Greek'/><rFonts w:ascii='Arial'/>"),
                "μm"
            },
            { Run("aé", "<rFonts w:cs='Symbol' w:eastAsia='Symbol'/>"), "aé" },
            { Run("a´", "<rFonts w:hAnsi='Symbol'/>"), "a×" },
            { Run("a", "<rFonts w:ascii='Symbol' w:asciiTheme='minorHAnsi'/>"), "a" },
            { Run("a", "<rFonts w:ascii='Segoe UI Symbol'/>"), "a" },
            { $"<pPr><rPr>{InSymbol}</rPr></pPr>{Run("a")}", "a" },
        };

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_table_agrees_with_the_names_of_the_glyphs()
    {
        // Adobe's list has signs for three Greek letters, and other forms of the asterisk and the angle brackets.
        string[] others = ["Delta", "Omega", "mu", "asteriskmath", "angleleft", "angleright"];
        var named =
            from glyph in SymbolEncoding.Instance.CodeToNameMap
            let text = GlyphList.AdobeGlyphList.NameToUnicode(glyph.Value)
            where text is [< '\uE000'] && !others.Contains(glyph.Value)
            select (Code: (char)glyph.Key, Character: text[0]);
        Assert.InRange(named.Count(), 150, 200);
        Assert.All(named, glyph => Assert.Equal(glyph.Character, SymbolFont.Decode(glyph.Code)));
    }

    [Theory]
    [MemberData(nameof(Runs))]
    public void Word_gives_what_the_font_shows(string runs, string text)
    {
        var document = Word($"<p>{runs}</p>", ("styles", $"<style w:styleId='Greek'><rPr>{InSymbol}</rPr></style>"));
        Assert.Equal(text, DocumentReader.Lines(folder.Write("a.docx", document)).Single().Text);
    }

    [Fact]
    public void Excel_gives_what_the_font_shows()
    {
        const string Shared = "<si><r><t>TNF-</t></r><r><rPr><rFont val='Symbol'/></rPr><t>a</t></r></si>";
        var workbook = Excel(["<row><c t='s'><v>0</v></c></row>"], Shared);
        Assert.Equal(["TNF-α"], TableFile.Rows(folder.Write("a.xlsx", workbook)).Single().Cells);
    }

    private static string Inserted(string font, string code) => $"<r><sym w:font='{font}' w:char='{code}'/></r>";
}
