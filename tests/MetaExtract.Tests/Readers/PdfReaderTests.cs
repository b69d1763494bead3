using System.IO.Compression;
using System.Text;
using CsCheck;
using MetaExtract.Readers;
using MetaExtract.Readers.Pdf;

namespace MetaExtract.Tests.Readers;

public sealed class PdfReaderTests : IDisposable
{
    private static readonly string[] Left =
    [
        .. Enumerable.Range(1, 6).Select(i => $"The left column has line {i} of its text"),
    ];
    private static readonly string[] Right =
    [
        .. Enumerable.Range(1, 6).Select(i => $"The right column has line {i} of its text"),
    ];

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Lines_carry_their_layout()
    {
        var lines = Read(
            new TestPdf()
                .Text(72, 84.2, "A title", 18, bold: true)
                .Text(72, 120, "Ada Byron^{1,2} and Emmy Noether^{3}")
                .Text(72, 132, "London", italic: true)
                .Text(30, 500, "arXiv:1207.7214v2", rotated: true)
                .NewPage()
                .Text(100, 100, "More")
        );

        Assert.Equal(
            ["A title", "Ada Byron1,2 and Emmy Noether3", "London", "arXiv:1207.7214v2", "More"],
            lines.Select(line => line.Text)
        );
        Assert.Equal(
            (1, 72, 0.1, 18, true),
            (lines[0].Page, lines[0].Left, Math.Round(lines[0].Top, 3), lines[0].FontSize, lines[0].Bold)
        );
        Assert.Equal(["1,2", "3"], lines[1].Superscripts.Select(range => lines[1].Text[range]));
        Assert.Equal((true, true, false), (lines[1].StartsBlock, lines[2].Italic, lines[2].StartsBlock));
        Assert.Equal((true, false, 2), (lines[3].IsRotated, lines[4].IsRotated, lines[4].Page));
    }

    [Theory]
    [InlineData("[(tw) 20 (o) -250 (words)] TJ", "two words")]
    [InlineData("<48 69> Tj ( \\(\\101\\)) Tj", "Hi (A)")]
    [InlineData("[(Go) 445 (\\250) -112 (del)] TJ", "Gödel")]
    [InlineData("[(Poincar) -112 (\\264) 445 (e)] TJ", "Poincaré")]
    [InlineData("[(Amp) -112 (`) 445 (ere)] TJ", "Ampère")]
    [InlineData("(http://a.edu/~ed) Tj", "http://a.edu/~ed")]
    [InlineData("(Bold by overprinting) Tj 0.3 0 Td (Bold by overprinting) Tj", "Bold by overprinting")]
    [InlineData("2 Tc (SPACED OUT) Tj", "SPACED OUT")]
    [InlineData("(one) Tj 12 TL (two) ' 0 0 (three) \"", "one|two|three")]
    [InlineData("(kept) Tj ET q 0 0 50 50 re W n BT 300 300 Td (clipped) Tj ET Q BT", "kept")]
    [InlineData("(kept) Tj 0.7 0.7 -0.7 0.7 200 200 Tm (DRAFT) Tj", "kept")]
    [InlineData("ET BI /W 1 /H 1 ID (((\nEI BT 72 700 Td (after an image) Tj", "after an image")]
    public void Text_is_what_the_page_shows(string operators, string expected) =>
        Assert.Equal(expected, string.Join('|', Texts(new TestPdf().Raw($"BT /R 10 Tf 72 700 Td {operators} ET"))));

    [Fact]
    public void Columns_are_read_in_turn_however_they_were_drawn()
    {
        var rows = new TestPdf();
        for (var i = 0; i < Left.Length; i++)
        {
            rows.Text(72, 100 + (12 * i), Left[i]).Text(250, 100 + (12 * i), Right[i]);
        }

        Assert.Equal([.. Left, .. Right], Texts(rows));
        Assert.Equal([.. Left, .. Right], Texts(new TestPdf().Lines(250, 100, Right).Lines(72, 100, Left)));
    }

    [Fact]
    public void A_second_band_of_columns_follows_the_first() =>
        Assert.Equal(
            [.. Left, .. Right, .. Right, .. Left],
            Texts(new TestPdf().Lines(72, 100, Left).Lines(300, 100, Right).Lines(72, 190, Right).Lines(300, 190, Left))
        );

    [Fact]
    public void Labels_drawn_apart_join_their_lines() =>
        Assert.Equal(
            [$"1 {Left[0]}", Left[1], $"2 {Left[2]}", Left[3], $"3 {Left[4]}", Left[5]],
            Texts(new TestPdf().Lines(92, 100, Left).Lines(72, 100, ["1", "", "2", "", "3"]))
        );

    [Fact]
    public void Line_numbers_in_the_margin_are_dropped() =>
        Assert.Equal(
            Left,
            Texts(new TestPdf().Lines(40, 100, ["211", "212", "213", "214", "215", "216"]).Lines(72, 100, Left))
        );

    [Fact]
    public void A_page_is_read_only_when_asked_for()
    {
        var bytes = Encoding
            .Latin1.GetString(new TestPdf().Text(72, 72, "First").NewPage().NewPage().Text(72, 72, "Third").ToBytes())
            .Replace("/Contents 9 0 R", "/Contents 3 0 R");
        var path = folder.Write("paper.pdf", Encoding.Latin1.GetBytes(bytes));
        List<InputException> errors = [];

        Assert.Equal("First", PdfReader.Read(path).First().Text);
        Assert.Equal(["First", "Third"], PdfReader.Read(path, errors.Add, default).Select(line => line.Text));
        Assert.Equal(("DamagedPdf", 2), (errors.Single().Id, errors[0].Location?.Page));
    }

    [Fact]
    public void A_scan_is_named() => Assert.Equal("NoText", Fault(new TestPdf().Raw("0 0 100 100 re f").ToBytes()));

    [Fact]
    public void A_truncated_file_is_named() =>
        Assert.Equal("TruncatedPdf", Fault(new TestPdf().Lines(72, 72, Left).ToBytes()[..600]));

    [Fact]
    public void Padding_after_the_end_is_no_fault()
    {
        var path = folder.Write("padded.pdf", [.. new TestPdf().Lines(72, 72, Left).ToBytes(), .. new byte[9000]]);
        Assert.Equal(Left, PdfReader.Read(path, error => throw error, default).Select(line => line.Text));
    }

    [Fact]
    public void A_password_is_named()
    {
        var keys = $"/O <{new string('A', 64)}> /U <{new string('B', 64)}>";
        var pdf = new TestPdf { Trailer = $"/ID [<00> <00>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 {keys} >>" };
        Assert.Equal("PasswordProtected", Fault(pdf.Text(72, 72, "Secret").ToBytes()));
    }

    [Fact]
    public void Too_many_pages_are_refused() =>
        Assert.Equal(
            "LimitExceeded",
            Fault(Enumerable.Range(0, Limits.Pages).Aggregate(new TestPdf(), (pdf, _) => pdf.NewPage()).ToBytes())
        );

    [Fact]
    public void A_file_too_large_is_refused()
    {
        using (var file = File.Create(folder.PathOf("large.pdf")))
        {
            file.SetLength(Limits.DocumentBytes + 1);
        }

        Assert.Equal(
            "LimitExceeded",
            Assert.Throws<InputException>(() => PdfReader.Read(folder.PathOf("large.pdf")).Count()).Id
        );
    }

    [Fact]
    public void A_file_too_large_when_unpacked_is_refused()
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            var megabyte = new byte[1 << 20];
            for (var i = 0; i <= Limits.DocumentBytes >> 20; i++)
            {
                zlib.Write(megabyte);
            }
        }

        var pdf = new TestPdf { Stream = "/Filter [/ASCIIHexDecode /FlateDecode]" }.Raw(
            $"{Convert.ToHexString(packed.ToArray())}>"
        );
        Assert.Equal("LimitExceeded", Fault(pdf.ToBytes()));
    }

    [Fact]
    public void Reading_can_be_cancelled()
    {
        using var cancel = new CancellationTokenSource();
        using var lines = PdfReader
            .Read(new TestPdf().Text(72, 72, "One").NewPage().Text(72, 72, "Two").Save(folder), cancel.Token)
            .GetEnumerator();
        Assert.True(lines.MoveNext());
        cancel.Cancel();
        Assert.Throws<OperationCanceledException>(() => lines.MoveNext());
    }

    [Fact]
    public void A_mutated_file_gives_lines_or_an_input_error()
    {
        var bytes = new TestPdf()
            .Text(72, 72, "Title^{1}", 16, bold: true)
            .Lines(72, 100, Left[..2])
            .Raw("q 0 0 9 9 re W n Q")
            .NewPage()
            .Text(72, 72, "End")
            .ToBytes();
        var changes = Gen.Select(Gen.Int[0, bytes.Length - 1], Gen.Char["0123456789()<>[]/\\ .-TJqR\0"]).Array[1, 8];
        var random = PCG.Parse("0000000000aa");
        for (var i = 0; i < 300; i++)
        {
            var mutated = bytes.ToArray();
            Array.ForEach(changes.Generate(random, null, out _), change => mutated[change.Item1] = (byte)change.Item2);
            var error = Record.Exception(() => PdfReader.Read(folder.Write("mutated.pdf", mutated)).Count());
            Assert.True(error is null or InputException, $"{error}");
        }
    }

    [Theory]
    [InlineData("83.7 742 m 86.9 742 l S", "12_4")]
    [InlineData("83.7 741.8 3.2 0.4 re f", "12_4")]
    [InlineData("72 741 m 83 741 l S", "12 4")]
    [InlineData("83.7 742 3.2 6 re f", "12 4")]
    public void A_short_rule_between_glyphs_is_an_underscore(string shape, string text) =>
        Assert.Equal([text], Texts(new TestPdf().Text(72, 100, "12").Raw(shape).Text(87, 100, "4")));

    private List<Line> Read(TestPdf pdf) => [.. PdfReader.Read(pdf.Save(folder))];

    private List<string> Texts(TestPdf pdf) => Read(pdf).ConvertAll(line => line.Text);

    private string Fault(byte[] bytes) =>
        Assert.Throws<InputException>(() => PdfReader.Read(folder.Write("bad.pdf", bytes)).Count()).Id;
}
