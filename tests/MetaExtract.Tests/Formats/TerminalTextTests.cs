using MetaExtract.Formats;
using MetaExtract.References;
using MetaExtract.Sequences;

namespace MetaExtract.Tests.Formats;

public class TerminalTextTests
{
    private static readonly Reference Cited = new("Aad G (2012).")
    {
        Spans = [new("author", 0, 5, 1), new("date", 7, 4, 1)],
        Confidence = 0.5,
    };

    [Fact]
    public void Plain_text_names_each_field() =>
        Assert.Equal(
            "[author: Aad G] ([date: 2012]).  (confidence 0.50)",
            new TerminalText(inColour: false).Render(Cited)
        );

    [Fact]
    public void A_field_has_the_colour_of_its_name_in_the_legend() =>
        Assert.Equal(
            [
                "\e[38;5;33mAad G\e[0m (\e[38;5;203m2012\e[0m).",
                "    \e[38;5;33mauthor\e[0m  \e[38;5;203mdate\e[0m  (confidence 0.50)",
            ],
            new TerminalText(inColour: true).Render(Cited).Split(Environment.NewLine)
        );

    [Fact]
    public void A_wrong_label_is_shown_with_the_true_one() =>
        Assert.Equal(
            "[noun: Time] [noun, should be verb: flies] [other, should be adverb: fast].",
            new TerminalText(inColour: false).Render(
                TokenSequence.FromText("Time flies fast."),
                ["noun", "noun", "other", "other"],
                ["noun", "verb", "adverb", "other"]
            )
        );

    [Fact]
    public void Spans_that_no_longer_fit_an_edited_text_are_left_out() =>
        Assert.StartsWith(
            "[author: Aad G] (20 ",
            new TerminalText(inColour: false).Render(Cited with { Text = "Aad G (20" }),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Neither_text_nor_label_can_drive_the_terminal(bool inColour)
    {
        string Shown(string text) =>
            new TerminalText(inColour).Render(new Reference(text + text) { Spans = [new(text, 0, text.Length, 1)] });
        Assert.Equal(Shown(" [2J 0m  a b"), Shown("\e[2J\u009B0m\a\ra\b\u202Eb"));
    }
}
