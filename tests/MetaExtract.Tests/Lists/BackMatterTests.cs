using MetaExtract.Lists.Papers;
using MetaExtract.Pages;
using MetaExtract.Tests.Readers;
using static MetaExtract.Tests.Lists.PaperText;

namespace MetaExtract.Tests.Lists;

/// <summary>Catalogues, questionnaires and biographies after a list.</summary>
public sealed class BackMatterTests
{
    private static readonly string[] Books =
    [
        "Berg, J. (1975). The Elbe and its banks. Hamburg: Nordverlag.",
        "Holm, K. (1981). Mud and sand. Kiel: Nordverlag.",
        "Voss, I. (1990). Tides of the North Sea. Bremen: Nordverlag.",
    ];

    [Theory]
    [InlineData("About the Authors")]
    [InlineData("Zur Autorin")]
    [InlineData("Other titles in this series:")]
    [InlineData("Bereits erschienen")]
    public void Works_under_a_heading_for_back_matter_are_left_out(string heading)
    {
        Assert.Equal(Cited, InWord([.. Cited, heading, .. Books]));
        Assert.Equal(Cited, InPdf([.. Cited, heading, .. Books]));
    }

    [Fact]
    public void The_next_list_ends_the_back_matter() =>
        Assert.Equal([.. Cited, .. Books], InWord([.. Cited, "About the author", .. Prose, "References", .. Books]));

    [Fact]
    public void Such_a_heading_above_the_only_list_changes_nothing() =>
        Assert.Equal(Cited, Found.InParagraphs([.. Prose, "Titles in this series", .. Cited]));

    [Theory]
    [InlineData("£19.99")]
    [InlineData("EUR 24,90")]
    [InlineData("38,- DM")]
    public void Books_with_prices_are_left_out_unless_they_are_the_list(string price)
    {
        string[] priced = [.. Books.Select(book => $"{book} {price}.")];
        Assert.Equal(Cited, InWord([.. Cited, .. priced]));
        Assert.Equal(priced, InWord(priced));
    }

    [Fact]
    public void A_sum_in_a_title_is_no_price()
    {
        string[] list = [.. Cited, .. Books.Select(book => book.Replace("). ", "). On $1.25 a day: "))];
        Assert.Equal(list, InWord(list));
    }

    [Fact]
    public void Numbered_questions_are_left_out()
    {
        string[] questions =
        [
            "1. Did you move house in 2001? Yes, No.",
            "2. Which paper did you read in 1999? Times, Guardian, Sun.",
            "3. How many rooms had you in 2003? 1-2, 3-4, 5-9.",
        ];
        Assert.Equal(Cited, InWord([.. Cited, .. questions]));
    }

    [Fact]
    public void A_later_list_of_questions_and_answers_is_left_out()
    {
        string[] form = ["(1) By bus", "(2) On foot. How far is it?", "(1) Near", "(2) Far. Since when?", "(1) 2001"];
        List<List<JoinedLines>> lists = [Entries(Cited), Entries(form), Entries(Books)];
        Supplements.Mark(lists);
        var kept = lists.SelectMany(list => list).Where(entry => !entry.IsRejected);
        Assert.Equal([.. Cited, .. Books], kept.Select(entry => entry.Text).ToList());

        static List<JoinedLines> Entries(string[] texts) => [.. texts.Select(text => new JoinedLines([], text))];
    }

    [Fact]
    public void An_entry_may_have_the_words_of_a_heading()
    {
        string[] list = [.. Cited[..4], "The Author: a history (1999). Leeds: Aire Press.", .. Cited[4..]];
        Assert.Equal(list, InWord(list));
    }

    [Fact]
    public void Titles_may_be_questions()
    {
        var asking = Books.Select(book => book.Replace("). ", "). Does it matter? "));
        string[] list = [.. Cited.Concat(asking).Select((work, i) => $"{i + 1}. {work}")];
        Assert.Equal(list, InWord(list));
    }

    [Fact]
    public void A_journals_volume_is_no_year_of_birth()
    {
        string[] lines = ["Berg, J. (1975): Die Elbe und ihre Ufer, in:", "   Neue Küste, Jg. 12, Heft 2, S. 3-24."];
        var pdf = Paper().Lines(72, 205, [.. lines, .. Wrap(Cited, later: 3)]);
        Assert.Equal([$"{lines[0]} {lines[1].Trim()}", .. Cited], Found.InPdf(pdf));
    }

    private static List<string> InWord(string[] list) => Found.InParagraphs([.. Prose, "References", .. list]);

    private static List<string> InPdf(string[] list) =>
        Found.InPdf(Paper().Lines(72, 205, Wrap(list, later: 3, spaced: true)));

    private static TestPdf Paper() =>
        new TestPdf().Lines(72, 72, Wrap(Prose)).Text(72, 180, "References", 13, bold: true);
}
