using MetaExtract.Readers.Pdf;

namespace MetaExtract.Tests.Readers;

public sealed class PdfFontTests : IDisposable
{
    private const string Descriptor =
        "/Type /FontDescriptor /FontName /F /Flags 4 /FontBBox [0 0 900 900] /ItalicAngle 0 /Ascent 700 /Descent 0"
        + " /CapHeight 700 /StemV 80";

    private static readonly string EvenWidths =
        $"/FirstChar 0 /LastChar 255 /Widths [{string.Join(' ', Enumerable.Repeat(500, 256))}]";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("/oneoldstyle /nineoldstyle /zerooldstyle /onefitted", "1901")]
    [InlineData("/M /Udieresissmall /Lslashsmall /OEsmall", "Müłœ")]
    [InlineData("/two /tsuperior /hyphensuperior /ampersandsmall", "2t-&")]
    [InlineData("/a.sc /f_f_i /threequartersemdash /registerserif", "affi—®")]
    public void Variants_of_a_character_give_the_plain_one(string names, string text)
    {
        var font = $"/Subtype /Type1 /BaseFont /Helvetica {EvenWidths} /Encoding << /Differences [65 {names}] >>";
        Assert.Equal(text, Text(font, "ABCD"));
    }

    [Theory]
    [InlineData("/Subtype /Type1 /BaseFont /Symbol")]
    [InlineData("/Subtype /Type1 /BaseFont /Symbol /Encoding /WinAnsiEncoding")]
    [InlineData($"/Subtype /Type1 /BaseFont /Symbol /FontDescriptor << {Descriptor} >>")]
    [InlineData($"/Subtype /TrueType /BaseFont /SymbolMT /FontDescriptor << {Descriptor} >>")]
    public void The_font_Symbol_gives_Greek_and_signs(string font) =>
        Assert.Equal("βμΔ±5°′", Text($"{font} {EvenWidths}", @"bmD\2615\260\242"));

    [Theory]
    [InlineData("ABCDEF+SymbolMT", "β±")]
    [InlineData("Wingdings", "\uF062\uF0B1")]
    public void Private_codes_are_decoded_for_Symbol_alone(string name, string text)
    {
        var font = $"/Subtype /TrueType /BaseFont /{name} {EvenWidths} /FontDescriptor << {Descriptor} >>";
        Assert.Equal(text, Text($"{font} /ToUnicode 6 0 R", "AB", MapOfAAndB("F062", "F0B1")));
    }

    [Fact]
    public void A_compact_font_without_a_map_has_its_own_encoding()
    {
        var font = $"/Subtype /Type1 /BaseFont /F {EvenWidths} /FontDescriptor << {Descriptor} /FontFile3 6 0 R >>";
        Assert.Equal("fit–", Text(font, @"\002tA", CompactProgram(CompactFont())));
    }

    [Theory]
    [InlineData("", "fit–")]
    [InlineData("/Encoding << /Differences [116 /x] >>", "fix–")]
    [InlineData("/Encoding << /BaseEncoding /WinAnsiEncoding /Differences [2 /fl] >>", "fltA")]
    public void The_outlines_of_a_compact_font_are_not_read(string encoding, string text)
    {
        // Each outline calls a subroutine, though the font has none.
        var program = CompactProgram(CompactFont(outline: "0A"));
        var font = $"/Subtype /Type1 /BaseFont /F {EvenWidths} /FontDescriptor << {Descriptor} /FontFile3 6 0 R >>";
        Assert.Equal(text, Text($"{font} {encoding}", @"\002tA", program));
    }

    [Theory]
    [InlineData("", "fi–")]
    [InlineData("/Encoding << /Differences [66 /x] >>", "fix")]
    [InlineData("/Encoding /WinAnsiEncoding", "AB")]
    public void A_Type_1_font_has_its_own_encoding_unless_another_is_named(string encoding, string text)
    {
        const string Program =
            "%!PS-AdobeFont-1.0: F 1.0\n2 dict begin /FontMatrix [0.001 0 0 0.001 0 0] def\n"
            + "/Encoding 256 array dup 65 /fi put dup 66 /endash put readonly def\n"
            + "currentdict end\ncurrentfile eexec\nThe outlines are not read.";
        var font = $"/Subtype /Type1 /BaseFont /F {EvenWidths} /FontDescriptor << {Descriptor} /FontFile 6 0 R >>";
        var stream = TestPdf.StreamObject("/Length1 170 /Length2 26", Program);
        Assert.Equal(text, Text($"{font} {encoding}", "AB", stream));
    }

    [Fact]
    public void A_code_past_the_widths_of_a_TrueType_font_still_takes_room()
    {
        const string Font = "/Subtype /TrueType /BaseFont /F /Encoding /WinAnsiEncoding /FirstChar 65 /LastChar 65";
        var pdf = new TestPdf
        {
            Fonts = $"/T << /Type /Font {Font} /Widths [500] /FontDescriptor << {Descriptor} >> >>",
        };
        var line = PdfReader.Read(pdf.Raw("BT /T 10 Tf 72 700 Td (ABA) Tj ET").Save(folder)).Single();
        Assert.Equal(("ABA", 15), (line.Text, Math.Round(line.Right - line.Left)));
    }

    [Fact]
    public void A_font_whose_program_is_cut_short_still_gives_its_text()
    {
        var font = $"/Subtype /Type1 /BaseFont /F {EvenWidths} /FontDescriptor << {Descriptor} /FontFile3 6 0 R >>";
        var whole = CompactFont();
        var starts = Enumerable.Range(0, whole.Length / 2).Select(bytes => whole[..(2 * bytes)]);
        Assert.All(starts, start => Assert.Equal("t", Text(font, "t", CompactProgram(start))));
    }

    [Theory]
    [InlineData("0000", false, false)]
    [InlineData("0001", true, false)]
    [InlineData("0002", false, true)]
    public void A_composite_TrueType_font_has_the_style_of_its_program(string macStyle, bool isBold, bool isItalic)
    {
        // The list of tables has only "head", which starts at byte 28 and has the style at its byte 44.
        var program = $"00010000 0001 000000000000 68656164 00000000 0000001C 00000036 {new string('0', 88)}{macStyle}";
        const string Descendant =
            "/Type /Font /Subtype /CIDFontType2 /BaseFont /F /DW 500 /CIDSystemInfo << /Ordering (Identity) >>"
            + $" /FontDescriptor << {Descriptor} /FontWeight 700 /FontFile2 7 0 R >>";
        const string Font = "/Subtype /Type0 /BaseFont /F /Encoding /Identity-H /ToUnicode 6 0 R";
        var pdf = new TestPdf
        {
            Fonts = $"/T << /Type /Font {Font} /DescendantFonts [<< {Descendant} >>] >>",
            Objects = [MapOfAAndB("0078", "0079"), TestPdf.StreamObject("/Filter /ASCIIHexDecode", $"{program}>")],
        };
        var line = PdfReader.Read(pdf.Raw("BT /T 10 Tf 72 700 Td <00410042> Tj ET").Save(folder)).Single();
        Assert.Equal(("xy", isBold, isItalic), (line.Text, line.Bold, line.Italic));
    }

    [Theory]
    [InlineData(@"\020Ko\262ice\021,\021\034rst\025\252\363d\271\377", "“Košice”,”first–łódźß")]
    [InlineData(@"\020e\036cient\021,\0251", "“efficient”,–1")]
    [InlineData(@"\134\014ne\042,1\1732\031", "“fine”,1–2ß")]
    [InlineData(@"J\034rgensen,Bo", "Jørgensen,Bo")]
    [InlineData(@"\314\356\361\352\342\340", "Москва")]
    [InlineData(@"25\260", "25°")]
    public void A_bitmap_font_from_TeX_shows_its_encoding_by_its_codes(string codes, string text) =>
        Assert.Equal(text, Text(BitmapFont(codes), codes));

    [Fact]
    public void A_bitmap_font_that_numbers_its_glyphs_gives_letters_and_not_dingbats() =>
        Assert.Equal("ABBA", Text($"{BitmapFont("AB")} /ToUnicode 6 0 R", "ABBA", MapOfAAndB("2746", "2747")));

    private static string MapOfAAndB(string a, string b) =>
        TestPdf.StreamObject(
            "",
            "begincmap 1 begincodespacerange <00> <ff> endcodespacerange "
                + $"2 beginbfchar <41> <{a}> <42> <{b}> endbfchar endcmap"
        );

    /// <summary>As pdfTeX writes one, with only the glyphs of a string. Each glyph is the page's stream.</summary>
    private static string BitmapFont(string text)
    {
        var bytes = new byte[text.Length];
        var codes = bytes[..Operands.DecodeString(System.Text.Encoding.ASCII.GetBytes($"({text}"), bytes)].Distinct();
        var widths = Enumerable.Range(0, 256).Select(code => codes.Contains((byte)code) ? WidthOf(code) : 0);
        return "/Subtype /Type3 /FontBBox [0 0 50 70] /FontMatrix [0.01 0 0 0.01 0 0] /FirstChar 0 /LastChar 255"
            + $" /Widths [{string.Join(' ', widths)}]"
            + $" /Encoding << /Differences [{string.Join(' ', codes.Select(code => $"{code} /a{code}"))}] >>"
            + $" /CharProcs << {string.Join(' ', codes.Select(code => $"/a{code} 6 0 R"))} >>";

        static int WidthOf(int code) => code == 'i' ? 30 : 50;
    }

    /// <summary>A CFF font, in hexadecimal, whose codes 2, "t" and "A" draw "fi", "t" and an en dash.</summary>
    private static string CompactFont(string outline = "0E")
    {
        const string Header = "01000401";
        const string Name = "0001010102" + "46";

        // The offsets of the charset (30), the encoding (37) and the outlines (42), each plus 139.
        const string TopDictionary = "0001010107" + "A90F" + "B010" + "B511";
        const string NoStringsOrSubroutines = "0000" + "0000" + "0000000000";
        const string Charset = "00" + "006D" + "0055" + "006F";
        const string Encoding = "0003" + "02" + "74" + "41";
        var outlines = "000401" + "0102030405" + outline + outline + outline + outline;
        return Header + Name + TopDictionary + NoStringsOrSubroutines + Charset + Encoding + outlines;
    }

    private static string CompactProgram(string hexadecimal) =>
        TestPdf.StreamObject("/Subtype /Type1C /Filter /ASCIIHexDecode", $"{hexadecimal}>");

    private string Text(string font, string codes, string? stream = null)
    {
        var pdf = new TestPdf
        {
            Fonts = $"/T << /Type /Font {font} >>",
            Objects = [stream ?? TestPdf.StreamObject("", "")],
        };
        return PdfReader.Read(pdf.Raw($"BT /T 10 Tf 72 700 Td ({codes}) Tj ET").Save(folder)).Single().Text;
    }
}
