using MetaExtract.Lists;
using MetaExtract.Lists.Parsing;
using MetaExtract.References;

namespace MetaExtract.Tests.Lists;

public sealed class ReferenceListTests
{
    private const string Kuhn =
        "Kuhn, T. S. (1962). The Structure of Scientific Revolutions. Chicago: University of Chicago Press.";

    private readonly List<string> warnings = [];

    [Theory]
    [InlineData(
        "[4] S. L. Glashow, Nucl. Phys. 22 (1961) 579; S. Weinberg, Phys. Rev. Lett. 19 (1967) 1264.",
        "4 Glashow 22|4 Weinberg 19"
    )]
    [InlineData(
        "[4] F. Englert and R. Brout, Phys. Rev. Lett. 13, 321 (1964). P. W. Higgs, Phys. Lett. 12, 132 (1964).",
        "4 Englert 13|4 Higgs 12"
    )]
    [InlineData("[4] P. W. Higgs, Phys. Lett. 12, 132 (1964); Phys. Rev. 145, 1156 (1966).", "4 Higgs 12|4 Higgs 145")]
    [InlineData("[4] J. Maldacena, arXiv:hep-th/9711200; E. Witten, arXiv:hep-th/9802150.", "4 Maldacena |4 Witten ")]
    [InlineData(
        "(4) (a) Miyaura, N.; Suzuki, A. Chem. Rev. 1995, 95, 2457. (b) Heck, R. F.; Nolley, J. P. J. Org. "
            + "Chem. 1972, 37, 2320.",
        "4 Miyaura 95|4 Heck 37"
    )]
    [InlineData(
        "4. Kolb, H. C.; Finn, M. G.; Sharpless, K. B. Click chemistry. Angew. Chem. Int. Ed. 2001, 40, 2004-2021.",
        "4 Kolb 40"
    )]
    [InlineData(
        "4. Sanger F, Nicklen S, Coulson AR. DNA sequencing with chain-terminating inhibitors. Proc Natl Acad"
            + " Sci USA. 1977;74(12):5463-7; PMID: 271968.",
        "4 Sanger 74"
    )]
    [InlineData(
        "[4] S. Weinberg, Phys. Rev. D 13, 974 (1976); Erratum: Phys. Rev. D 19, 1277 (1979).",
        "4 Weinberg 13"
    )]
    public void Several_works_under_one_number_are_parted(string entry, string expected) =>
        Assert.Equal(
            expected,
            string.Join('|', Parse(entry).Select(work => $"{work.Number} {work.Authors?[0].Family} {work.Volume}"))
        );

    [Theory]
    [InlineData("———. (1977). The Essential Tension. Chicago: University of Chicago Press.")]
    [InlineData("______. The Essential Tension. Chicago: University of Chicago Press, 1977.")]
    [InlineData("--- (1977). The Essential Tension. Chicago: University of Chicago Press.")]
    [InlineData("—, The Essential Tension, Chicago: University of Chicago Press, 1977.")]
    [InlineData("Idem, The Essential Tension, Chicago: University of Chicago Press, 1977.")]
    [InlineData("Ders.: The Essential Tension. Chicago 1977.")]
    public void Dashes_and_idem_are_the_same_authors(string entry) =>
        Assert.All(Parse(Kuhn, entry, entry).Skip(1), work =>
        {
            Assert.Equal(
                ("Kuhn", "The Essential Tension", 1977, entry),
                (work.Authors?.Single().Family, work.Title, work.Year, work.Text)
            );
            var title = work.Spans.Single(span => span.Label == "title");
            Assert.Equal(work.Title, entry.Substring(title.Start, title.Length));
        });

    [Theory]
    [InlineData("Ibid.", null)]
    [InlineData("Ibid., pp. 45–47.", "45-47")]
    [InlineData("Ebd., S. 12.", "12")]
    public void Ibid_alone_is_the_same_work(string entry, string? pages)
    {
        var work = Parse(Kuhn, entry)[1];
        Assert.Equal(
            ("Kuhn", "The Structure of Scientific Revolutions", pages, entry, 2),
            (work.Authors?[0].Family, work.Title, work.Pages, work.Text, work.Source?.Line)
        );
    }

    [Theory]
    [InlineData(
        "[1] K. G. Wilson, Phys. Rev. D 10, 2445 (1974).|[2] G. 't Hooft, ibid. 14, 3432 (1976).",
        "Hooft Phys. Rev. D 14"
    )]
    [InlineData("[1] K. G. Wilson, Phys. Rev. D 10, 2445 (1974); ibid. B 4, 3174 (1971).", "Wilson Phys. Rev. B 4")]
    [InlineData("[1] K. G. Wilson, Phys. Rev. B 4, 3174 (1971); 4, 3184 (1971).", "Wilson Phys. Rev. B 4")]
    public void Ibid_before_a_volume_is_the_same_journal(string entries, string expected)
    {
        var work = Parse(entries.Split('|'))[1];
        Assert.EndsWith(expected, $"{work.Authors?[0].Family} {work.ContainerTitle} {work.Volume}");
    }

    [Theory]
    [InlineData("1 2 4", "list.txt, line 3: Reference 3 is missing: the numbering goes from 2 to 4.")]
    [InlineData("1 5 6", "list.txt, line 2: References 2 to 4 are missing: the numbering goes from 1 to 5.")]
    [InlineData("1 2 3 1 2", null)]
    [InlineData("7 8 9", "list.txt, line 1: References 1 to 6 are missing: the numbering starts at 7.")]
    [InlineData("2 3", "list.txt, line 1: Reference 1 is missing: the numbering starts at 2.")]
    public void A_gap_in_the_numbering_is_a_warning(string numbers, string? warning)
    {
        Assert.Equal(
            numbers.Split(' '),
            Parse([.. numbers.Split(' ').Select(number => $"[{number}] {Kuhn}")]).Select(work => work.Number)
        );
        Assert.Equal(warning, warnings.SingleOrDefault());
    }

    [Fact]
    public void Entries_that_run_on_are_parted_at_the_next_author_and_year() =>
        Assert.Equal(PaperText.Cited, Parse(string.Join(' ', PaperText.Cited)).Select(work => work.Text));

    [Fact]
    public void Entries_that_run_on_are_parted_at_the_next_number()
    {
        Assert.Equal(PaperText.Numbered, Parse(string.Join(' ', PaperText.Numbered)).Select(work => work.Text));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("Holm, K. (1981). Mud. In: Berg, J. (1980). Coasts. Kiel: Nordverlag.")]
    [InlineData("Holm, K. (1981): Schlick. Hrsg. Berg, J. (1980): Küsten. Kiel: Nordverlag.")]
    [InlineData("[1] K. Holm, Mud (Nordverlag, Kiel, 1981), reprinted in [2] Chapter 3, 1990.")]
    public void A_work_that_names_another_stays_one(string entry) => Assert.Single(Parse(entry));

    [Fact]
    public void Numbers_that_start_names_are_no_numbering()
    {
        Parse(
            "3 Rivers Trust (2010). Annual report.",
            "1000 Genomes Project Consortium (2015). A global reference for human genetic variation. Nature, 526,"
                + " 68-74."
        );
        Assert.Empty(warnings);
    }

    [Fact]
    public void Threads_change_nothing()
    {
        string[] round = [.. PaperText.Cited, "———. 1977. The Essential Tension."];
        var entries = Entries(Enumerable.Range(0, 2500).Select(i => round[i % round.Length]));
        Assert.Equal(Summary(1), Summary(3));

        IEnumerable<string> Summary(int threads) =>
            ReferenceList
                .Parse(entries, ReferenceParser.BuiltIn, warnings.Add, threads: threads)
                .Select(work => $"{work.Source} {work.Authors?[0]} {work.Title}");
    }

    [Fact]
    public void An_entry_past_the_limit_is_reported_and_the_rest_go_on()
    {
        List<InputException> errors = [];
        var entries = Entries([Kuhn, new('x', Limits.ReferenceLength + 1), Kuhn]);
        var works = ReferenceList.Parse(entries, ReferenceParser.BuiltIn, warnings.Add, errors.Add, threads: 2);
        Assert.Equal(2, works.Count());
        Assert.Equal(2, errors.Single().Location?.Line);
    }

    private static IEnumerable<Entry> Entries(IEnumerable<string> texts) =>
        texts.Select((text, i) => new Entry(text, new("list.txt", i + 1)));

    private List<Reference> Parse(params string[] texts) =>
        [.. ReferenceList.Parse(Entries(texts), ReferenceParser.BuiltIn, warnings.Add)];
}
