using MetaExtract.Lists.Tidy;
using MetaExtract.Pages;
using MetaExtract.Readers;
using static MetaExtract.Tests.Lists.ListText;

namespace MetaExtract.Tests.Lists;

/// <summary>The rules for lists that are a little untidy.</summary>
public sealed class UntidyListTests
{
    [Fact]
    public void A_year_between_entries_is_a_subheading() =>
        Assert.Equal(LineRole.Heading, new ListShape(Divider.Line).NonEntry([new Line("1979")])?.Role);

    [Fact]
    public void A_wrapped_list_may_skip_a_number()
    {
        string[] entries = [.. All.Select((work, i) => $"{(i < 2 ? i + 1 : i + 2)}. {work}")];
        Assert.Equal(entries, Found.InList(string.Join('\n', entries.Select(entry => Wrap(entry)))));
    }

    [Fact]
    public void A_whole_reference_whose_number_was_forgotten_is_an_entry()
    {
        var shape = new ListShape(Divider.Number, IsWrapped: false);
        Assert.NotNull(shape.StartOfEntry(new Line(All[1]), [new Line($"1. {All[0]}")]));
        Assert.Null(shape.StartOfEntry(new Line("Reprinted with a preface."), [new Line($"1. {All[0]}")]));
    }

    [Fact]
    public void A_wrapped_list_with_a_page_number_inside_is_left_to_the_models()
    {
        var text = Join("\n", (work, n) => Wrap($"[{n}] {work}") + (n == 2 ? "\n\n17\n" : ""));
        Assert.Null(ListSurvey.ShapeOf(PlainTextReader.Read(text.Split('\n'))));
    }

    [Theory]
    [InlineData("# Holm, K. (1981) and others, for the seminar.", 1)]
    [InlineData("1. Annual report 2015", 0)]
    [InlineData("Holm Berg and Voss\nwith their pupils", 0)]
    public void A_title_is_told_from_the_start_of_a_first_entry(string start, int titleLines)
    {
        List<Line> lines = [.. PlainTextReader.Read([.. start.Split('\n'), .. All])];
        Assert.Equal(titleLines, ListTitle.CountLines(lines, hasFullEntries: true));
    }

    [Theory]
    [InlineData("Holm, K.,", "Berg, J.", true)]
    [InlineData("The strength of", "weak ties.", true)]
    [InlineData("Kiel: Mare.", "Berg, J.", false)]
    public void Text_breaks_off_where_no_reference_ends_or_starts(string above, string line, bool breaksOff) =>
        Assert.Equal(breaksOff, LineWraps.BreaksOff(above, line));
}
