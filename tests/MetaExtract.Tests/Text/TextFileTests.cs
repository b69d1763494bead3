using System.IO.Compression;
using System.Text;
using MetaExtract.Text;

namespace MetaExtract.Tests.Text;

public sealed class TextFileTests : IDisposable
{
    private const string Russian = "Колмогоров А. Н. Основные понятия теории вероятностей. Москва: Наука, 1974.";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(65001)]
    [InlineData(1200)]
    [InlineData(1201)]
    [InlineData(12000)]
    [InlineData(12001)]
    public void Unicode_is_read_with_or_without_a_mark(int codePage)
    {
        var encoding = Encodings.CodePage(codePage);
        foreach (var text in new[] { "Gödel, K. (1931) 𝛼", Russian, "华罗庚. 数论导引. 北京: 科学出版社, 1957." })
        {
            Assert.Equal([text, text], Read(encoding.GetBytes($"{text}\r\n{text}")));
            Assert.Equal(
                [text],
                Read([.. encoding.GetPreamble(), .. encoding.GetBytes(text)], Encodings.CodePage(1251))
            );
        }
    }

    [Theory]
    [InlineData(1252, "Gödel, K. (1931). Über formal unentscheidbare Sätze, 173–198.")]
    [InlineData(1252, "Poincaré, H. “La science et l’hypothèse”")]
    [InlineData(1252, "Ørsted, H. C.; Ångström, A.; Muñoz, J.; Conceição, A. São Paulo")]
    [InlineData(1252, "Café")]
    [InlineData(1252, "Größe; 25 °C ± 2, 5 µm, nº 3; ——— 1999")]
    [InlineData(1250, "Dvořák, A.; Janáček, L. Příliš žluťoučký kůň")]
    [InlineData(1250, "Łukasiewicz, J. O zasadzie sprzeczności. Wałęsa")]
    [InlineData(1254, "Yılmaz, Ş. Türkiye’de eğitim ve öğretim")]
    [InlineData(10000, "Gödel, K. Über Sätze; Poincaré, H. l’hypothèse")]
    [InlineData(850, "Gödel, K. Über Sätze; Müller, J.")]
    [InlineData(1251, Russian)]
    [InlineData(1251, "Smith J. Nature 1, 2 (1999). Иванов И. И. Физика")]
    [InlineData(1251, "Гопе Пебету")]
    [InlineData(20866, Russian)]
    [InlineData(1253, "Καζαντζάκης, Ν. Βίος και πολιτεία του Αλέξη Ζορμπά. Αθήνα, 1946.")]
    [InlineData(932, "夏目漱石『吾輩は猫である』岩波書店、1905年。これは日本語の文献です。")]
    [InlineData(936, "华罗庚. 数论导引. 北京: 科学出版社, 1957. 中国的经济发展与社会问题研究")]
    public void A_code_page_is_told_by_content(int codePage, string text) =>
        Assert.Equal([text], Read(Encodings.CodePage(codePage).GetBytes(text)));

    [Fact]
    public void Legacy_bytes_deep_in_a_file_or_beside_UTF8_are_read()
    {
        var filler = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("Erdős, P. and Rényi, A.\n", 20_000)));
        var lines = Read([.. filler, .. Encoding.Latin1.GetBytes("Gödel\n"), .. "Erdős Rényi caf"u8, 0xE9]);
        Assert.Equal(["Erdős, P. and Rényi, A.", "Gödel", "Erdős Rényi café"], lines.Distinct());
    }

    [Fact]
    public void A_named_encoding_wins_and_names_the_line_that_it_cannot_decode()
    {
        Assert.Equal(["Ж"], Read([0xC6], Encodings.Find("1251")));
        var error = Assert.Throws<InputException>(() => Read([.. "a\nb"u8, 0xE9, .. " c"u8], Encoding.UTF8));
        Assert.Equal(("WrongEncoding", 2), (error.Id, error.Location?.Line));
    }

    [Theory]
    [InlineData("utf8BOM", 65001)]
    [InlineData("Unicode", 1200)]
    [InlineData("cp1252", 1252)]
    [InlineData("Windows-1251", 1251)]
    [InlineData("932", 932)]
    [InlineData("klingon", null)]
    [InlineData("99999", null)]
    public void Encodings_are_found_by_name(string name, int? codePage) =>
        Assert.Equal(codePage, Encodings.Find(name)?.CodePage);

    [Fact]
    public void Every_offered_name_is_an_encoding() =>
        Assert.All(Encodings.CommonNames, name => Assert.NotNull(Encodings.Find(name)));

    [Fact]
    public void Lines_end_at_LF_CRLF_or_CR_wherever_the_buffers_end()
    {
        Assert.Equal(["a", "b", "", "c", "d"], Read("a\r\nb\r\rc\nd"u8.ToArray()));
        Assert.Equal(
            Enumerable.Repeat("é", 100_000),
            Read(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("é\r\n", 100_000))))
        );
    }

    [Fact]
    public void A_line_past_the_limit_is_refused_and_the_others_keep_their_numbers()
    {
        var longest = new string('語', Limits.ReferenceLength);
        List<InputException> errors = [];
        var path = folder.Write("long.txt", $"{longest}\n{longest}x\r\nb\n{new string('x', 3_000_000)}\nc");
        Assert.Equal([longest, "", "b", "", "c"], TextFile.ReadLines(path, onError: errors.Add));
        Assert.Equal(
            [("LimitExceeded", 2), ("LimitExceeded", 4)],
            errors.Select(error => (error.Id, error.Location!.Line!.Value))
        );
    }

    [Fact]
    public void Binary_files_are_refused()
    {
        var noise = new byte[5000];
        new Random(1).NextBytes(noise);
        Assert.All([noise, new byte[100], [0, 1, 2, 3, 4, 5]], bytes =>
            Assert.Equal("BinaryFile", Assert.Throws<InputException>(() => Read(bytes)).Id)
        );
    }

    [Fact]
    public void A_gzipped_file_is_unpacked_unless_it_is_cut_short()
    {
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            zip.Write(Encoding.UTF8.GetBytes(string.Join('\n', Enumerable.Range(0, 1000))));
        }

        Assert.Equal(1000, Read(packed.ToArray()).Count);
        Assert.Equal("DamagedFile", Assert.Throws<InputException>(() => Read(packed.ToArray()[..900])).Id);
    }

    [Theory]
    [InlineData(1252)]
    [InlineData(65001)]
    [InlineData(1200)]
    public void Mutated_text_gives_lines_or_an_input_error(int codePage) =>
        Mutations.AreSurvived(Encodings.CodePage(codePage).GetBytes($"Gödel, K.\r\n{Russian}\n"), bytes => Read(bytes));

    private List<string> Read(byte[] bytes, Encoding? encoding = null) =>
        [.. TextFile.ReadLines(folder.Write("list.txt", bytes), encoding)];
}
