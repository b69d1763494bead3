using MetaExtract.Lists;
using MetaExtract.Lists.Tidy;
using MetaExtract.Readers;
using static MetaExtract.Tests.Lists.ListText;

namespace MetaExtract.Tests.Lists;

public sealed class TidyListTests
{
    private static readonly string WrappedWithNumbers = Join("\n", (work, n) => Wrap($"{n}) {work}"));

    private readonly List<InputException> errors = [];

    public static TheoryData<string, string> Lists =>
        new()
        {
            { Join("\n"), "" },
            { Join("\n\n \n", (work, _) => $"  {work}\t"), "" },
            { $"Reading list, 2024\n============\n\nReferences\n{Join("\n")}", "" },
            { $"My reading list (updated 12 March 2024)\n\n{Join("\n")}", "" },
            { $"Reading list for PHYS 101, autumn 2024\n{Join("\n")}", "" },
            { $"Bibliography of Dr. A. Example, 1940-1980\n{Join("\n")}", "" },
            { $"Compiled for the seminar, second term. Please read all.\n{WrappedWithNumbers}", "{0}) " },
            { $"Here are the works that we spoke of, in no order:\n```\n{Join("\n")}\n```", "" },
            { $"Articles\n{All[0]}\n{All[1]}\n\nBooks\n{string.Join('\n', All[2..])}", "" },
            { Join("\n", (work, _) => $"•\t{work}"), "" },
            { Join("\n", (work, _) => Wrap($"- {work}", "  ")), "" },
            { Join("\n\n", (work, _) => Wrap(work)), "" },
            { Join("\n\n", (work, _) => work.Replace("). ", ").\n")), "" },
            { Join("\n", (work, _) => Wrap(work, "    ")), "" },
            { $"7. Literaturverzeichnis\n{Join("\n", (work, n) => $"{n}. {work}")}", "{0}. " },
            { Join("\n", (work, n) => Wrap($"{n}. {work}")), "{0}. " },
            { Join("\n", (work, n) => Wrap($"{n}: {work}")), "{0}: " },
            { Join("\n\n", (work, n) => Wrap($"[{n}] {work}", "    ")), "[{0}] " },
        };

    public static TheoryData<string> OtherTexts =>
        [
            $"On labels\nAda Example\n\n{Prose}\n\nReferences\n\n{Repeat($"{Join("\n")}\n", 20)}",
            $"{Prose}\n{Prose}\n{Join("\n")}",
            $"1. Introduction\n{Wrap(Prose)}\n2. Method\n{Wrap(Prose)}\n3. Results\n{Wrap(Prose)}",
            $"{Join("\n")}\n\nAppendix A\n\nTable of results",
            Join("\n", (work, _) => Wrap(work)),
            $"{Join("\n")}\n\f2\n{Join("\n")}",
            $"1 Results (2015)\n{Repeat("The shift was at 4.87 (1H, d, J = 8 Hz), as seen in Fig. 3; ", 40)}",
            "milk\neggs\nbread",
            "Just a note.\nBuy milk, eggs, and bread.",
            "",
        ];

    [Theory]
    [MemberData(nameof(Lists))]
    public void A_list_gives_its_entries_however_it_is_laid_out(string text, string label) =>
        Assert.Equal(
            All.Select((work, i) => label.Replace("{0}", $"{i + 1}") + work),
            Entries(text.Split('\n')).Select(entry => entry.Text)
        );

    [Theory]
    [MemberData(nameof(OtherTexts))]
    public void Other_text_is_left_to_the_models(string text) =>
        Assert.Null(ListSurvey.ShapeOf([.. PlainTextReader.Read(text.Split('\n'))]));

    [Theory]
    [InlineData("Ibid.")]
    [InlineData("——— (1970). The same author.")]
    [InlineData("Plato. Republic.")]
    [InlineData("10.1038/171737a0")]
    [InlineData("https://example.org/page")]
    [InlineData("van Rijsbergen, C. J. (1979). Information retrieval. London: Butterworths.")]
    public void A_short_or_odd_entry_is_kept(string odd) =>
        Assert.Equal([.. All, odd, .. All], Entries([.. All, odd, .. All]).Select(entry => entry.Text));

    [Fact]
    public void A_page_number_that_starts_a_line_starts_no_entry()
    {
        const string First = "1. S. Weinberg, Phys. Rev. Lett. 19 (1967)";
        const string Second = "2. P. W. Higgs, Phys. Rev. Lett. 13 (1964)";
        var entries = Entries([First, "1264.", Second, "508."]).Select(entry => (entry.Text, entry.Source.Line));
        Assert.Equal([($"{First} 1264.", 1), ($"{Second} 508.", 3)], entries);
    }

    [Fact]
    public void A_summary_from_PubMed_is_parted_at_its_numbers_and_not_at_a_volume()
    {
        const string Summary = """
            1: Holm K, Berg J. Tides and the sleep of shore birds. J Coast Biol. 2014
            Mar;9(3):201-15. doi: 10.5555/jcb.2014.031. Epub 2014 Feb 2. PMID: 11112222.

            2: Voss I. Mud as a habitat. Estuar Res. 2016;
            3: 12-19. doi: 10.5555/er.2016.004. PMID: 33334444; PMCID:
            PMC5556666.
            """;
        Assert.Equal([1, 4], Entries(Summary.Split('\n')).Select(entry => entry.Source.Line));
    }

    [Fact]
    public void An_endless_list_streams() =>
        Assert.Equal(
            20_000,
            Entries(Enumerable.Range(1, int.MaxValue).Select(n => $"{n}. {All[n % 5]}")).Take(20_000).Count()
        );

    [Fact]
    public void An_entry_past_the_limit_costs_only_itself()
    {
        string[] many = [.. Enumerable.Range(1, 2000).Select(n => $"[{n}] {All[n % 5]}")];
        var authors = Enumerable.Repeat("Abbott, B., Abdallah, J.,", 5000);
        Assert.Equal(2001, Entries([.. many, "[2001] Aad, G.,", .. authors, $"[2002] {All[0]}"]).Count());
        Assert.Equal(("LimitExceeded", 2001), (Assert.Single(errors).Id, errors[0].Location?.Line));
    }

    [Fact]
    public void A_mutated_list_gives_entries_or_an_input_error() =>
        Assert.All(Lists.Select(row => (string)row[0]), list =>
            Mutations.AreSurvived(
                System.Text.Encoding.UTF8.GetBytes(list),
                bytes => _ = Entries(System.Text.Encoding.UTF8.GetString(bytes).Split('\r', '\n')).Count(),
                count: 30
            )
        );

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private IEnumerable<Entry> Entries(IEnumerable<string> lines) =>
        TidyList
            .Read(PlainTextReader.Read(lines), "list.txt", errors.Add, onlyLists: true, default)
            .SelectMany(found => found.Entries);
}
