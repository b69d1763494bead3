using System.IO.Compression;
using MetaExtract.Readers;
using MetaExtract.Readers.Pdf;

namespace MetaExtract.Tests.Readers;

public sealed class PdfOperatorTests : IDisposable
{
    private const string Hello = "BT /R 10 Tf 72 700 Td (Hello) Tj ET";
    private const string HelloWithoutFont = "BT 72 700 Td (Hello) Tj ET";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("10 400 m 10 1000 500 1000 500 400 c h W n", "Hello")]
    [InlineData("10 400 m 200 1500 500 400 v h W* n", "Hello")]
    [InlineData("10 400 m 200 1500 500 400 y W n", "Hello")]
    [InlineData("500 800 -490 -400 re W n", "Hello")]
    [InlineData("10 400 m 10 600 500 600 500 400 c h W n", "")]
    public void A_clip_reaches_as_far_as_its_curves(string clip, string text) =>
        Assert.Equal($"{text}End", Text(new TestPdf().Raw($"q {clip} {Hello} Q").Text(72, 500, "End"), ""));

    [Theory]
    [InlineData("BT /R 10 Tf ET", "/Resources << /ProcSet [/PDF /Text] >>", HelloWithoutFont)]
    [InlineData("BT /R 10 Tf ET", "", HelloWithoutFont)]
    [InlineData("", "/Resources << >>", Hello)]
    [InlineData("", "/Resources << /ExtGState << /G << /Font [3 0 R 10] >> >> >>", $"/G gs {HelloWithoutFont}")]
    public void A_form_has_the_fonts_of_what_draws_it(string before, string entries, string content) =>
        Assert.Equal("Hello", Text(WithForm(entries, content).Raw($"{before} /X Do")));

    [Fact]
    public void A_form_cannot_restore_the_state_of_the_page()
    {
        var pdf = WithForm("", "Q Q").Raw($"q 1 0 0 1 100 0 cm q 1 0 0 1 50 0 cm /X Do Q {Hello} Q");
        Assert.Equal(172, Read(pdf).Single().Left);
    }

    [Fact]
    public void A_graphics_state_may_set_the_font()
    {
        var pdf = new TestPdf { Resources = "/ExtGState << /G << /Font [4 0 R 14] >> /H << /LW 2 >> >>" };
        var line = Read(pdf.Raw($"/G gs /H gs /Missing gs {HelloWithoutFont}")).Single();
        Assert.Equal(("Hello", 14, true), (line.Text, line.FontSize, line.Bold));
    }

    [Fact]
    public void Text_in_a_font_that_the_page_lacks_is_read() =>
        Assert.Equal("Hello", Text(new TestPdf().Raw(Hello.Replace("/R", "/Missing"))));

    [Fact]
    public void A_page_may_have_a_unit_of_its_own()
    {
        var pdf = new TestPdf { Page = "/UserUnit 50 /MediaBox [1 1 13 17]" };
        var line = Read(pdf.Raw("BT /R 0.2 Tf 3 13 Td (Hello) Tj ET")).Single();
        Assert.Equal(("Hello", 10, 100, 0.25), (line.Text, line.FontSize, line.Left, line.Top));
    }

    [Theory]
    [InlineData("/W 12 /H 1 /BPC 8 /CS /G", "a EI Q (bcde")]
    [InlineData("/Width 2 /Height 2 /BitsPerComponent 8 /ColorSpace /Mine", "a EI Q (bcde")]
    [InlineData("/IM true /W 9 /H 6", "a EI Q (bcde")]
    [InlineData("/W 9 /H 9 /F /DCT /L 12", "a EI Q (bcde")]
    [InlineData("/W 9 /H 9 /F [/A85 /Fl]", "a\nEI\nQ\n(bcde~>")]
    [InlineData("/W 9 /H 9 /F /Fl", "a EI abcdefgh (ij")]
    [InlineData("/W 9 /H 9 /F /Fl", "a EI q \u00E9\u00E8 (EIEI")]
    [InlineData("/W 900 /H 900", "shorter than it says")]
    public void An_inline_image_may_spell_its_own_end(string dictionary, string data) =>
        Assert.Equal("Hello", Text(new TestPdf().Raw($"q BI {dictionary} ID {data}\nEI Q {Hello}")));

    [Theory]
    [InlineData("(e) Tj /Span <</ActualText (ffi)>> BDC (#) Tj EMC (cient) Tj", "efficient")]
    [InlineData("(Dvo) Tj /Span <</ActualText <FEFF0159> >> BDC (r) Tj EMC (ak) Tj", "Dvořak")]
    [InlineData(@"/Span <</ActualText (\357\273\277\316\261)>> BDC (a) Tj EMC (-helix) Tj", "α-helix")]
    [InlineData(@"(1) Tj /Span <</A true /ActualText (\205)>> BDC (?) Tj EMC (9) Tj", "1–9")]
    [InlineData("/Span /Named BDC (x) Tj EMC ( text) Tj", "named text")]
    [InlineData("/A <</ActualText (outer)>> BDC /B <</ActualText (in)>> BDC (x) Tj EMC /C BMC EMC (y) Tj EMC", "outer")]
    [InlineData("(a) Tj /Span <</ActualText (b c)>> BDC ( x ) Tj EMC (d) Tj", "a b c d")]
    [InlineData("(a) Tj /Span <</ActualText ( )>> BDC (..) Tj EMC (b) Tj", "a b")]
    [InlineData("/Span <</ActualText ()>> BDC (12) Tj EMC ( text) Tj", "12 text")]
    [InlineData("/P <</MCID 1>> BDC (text) Tj EMC EMC", "text")]
    [InlineData("/Span <</ActualText (other)>> BDC (never closed) Tj", "never closed")]
    [InlineData("/Span <</ActualText (ReFeRenCes)>> BDC (REFERENCES) Tj EMC", "REFERENCES")]
    [InlineData("(recog) Tj /Span <</ActualText <FEFF00AD> >> BDC (-) Tj EMC T* (nition) Tj", "recog-|nition")]
    [InlineData("/Span <</ActualText (recognition)>> BDC (recog-) Tj T* (nition) Tj EMC", "recog-|nition")]
    public void Marked_glyphs_give_their_actual_text(string operators, string text)
    {
        var pdf = new TestPdf { Resources = "/Properties << /Named << /ActualText (named) >> >>" };
        Assert.Equal(text, Text(pdf.Raw($"BT /R 10 Tf 12 TL 72 700 Td {operators} ET")));
    }

    [Fact]
    public void A_form_that_draws_an_image_keeps_its_text()
    {
        var pdf = new TestPdf
        {
            Resources = "/XObject << /X 6 0 R /Picture 7 0 R >>",
            Objects =
            [
                TestPdf.StreamObject("/Subtype /Form /Private << /Subtype /Image >>", $"/Picture Do {Hello}"),
                TestPdf.StreamObject("/Subtype /Image", Hello.Replace("Hello", "Pixels")),
            ],
        };
        Assert.Equal("Hello|End", Text(pdf.Raw("/Picture Do /X Do").Text(72, 500, "End")));
    }

    [Theory]
    [InlineData(10)]
    [InlineData(3_000_000)]
    public void Packed_content_of_any_length_is_read_to_its_end(int spaces)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            zlib.Write(System.Text.Encoding.ASCII.GetBytes(new string(' ', spaces) + Hello));
        }

        var pdf = new TestPdf { Stream = "/Filter [/ASCIIHexDecode /FlateDecode]" };
        Assert.Equal("Hello", Text(pdf.Raw($"{Convert.ToHexString(packed.ToArray())}>")));
    }

    [Fact]
    public void Mutated_operators_give_lines_or_an_input_error()
    {
        const string Content =
            $"q 0 0 m 0 900 600 900 600 0 c W n /X Do BI /W 2 /H 1 /BPC 8 ID ab EI /S <</ActualText (x)>> BDC {Hello} "
            + $"72 700 3 0.4 re f {Hello} EMC Q";
        Mutations.AreSurvived(System.Text.Encoding.Latin1.GetBytes(Content), bytes =>
            Read(WithForm("", Hello).Raw(System.Text.Encoding.Latin1.GetString(bytes)))
        );
    }

    private static TestPdf WithForm(string entries, string content) =>
        new()
        {
            Resources = "/XObject << /X 6 0 R >>",
            Objects = [TestPdf.StreamObject($"/Subtype /Form /BBox [0 0 595 842] {entries}", content)],
        };

    private List<Line> Read(TestPdf pdf) => [.. PdfReader.Read(pdf.Save(folder))];

    private string Text(TestPdf pdf, string between = "|") => string.Join(between, Read(pdf).Select(line => line.Text));
}
