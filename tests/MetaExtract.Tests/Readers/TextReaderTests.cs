using System.Text;
using MetaExtract.Readers;

namespace MetaExtract.Tests.Readers;

public sealed class TextReaderTests : IDisposable
{
    private const string Paper =
        "---\ntitle: \"On *it*\"\n---\n## Method\n\nCurie<sup>1</sup> said[^a]\nso.\n\n[^a]: A *note*\n    here.\n";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Plain_text_has_indents_blocks_and_pages() =>
        Assert.Equal(
            [
                ("a", 1, 1, 0.0, true),
                ("b", 2, 1, 12, false),
                ("c", 4, 1, 48, true),
                ("d", 5, 2, 0, true),
                ("e", 5, 3, 0, true),
            ],
            Read("a.txt", "a\n  b \n\u200B\n\tc\n\fd\fe")
                .Select(line => (line.Text, line.Number, line.Page, line.Left, line.StartsBlock))
        );

    [Theory]
    [InlineData(
        "*Nature* **171**, `x` &amp; a\\_b [1] <https://a.org/x_y_z>",
        "Nature 171, x & a_b [1] https://a.org/x_y_z"
    )]
    [InlineData(
        "[Title](https://doi.org/10.1/x). [doi:10.1/y](https://doi.org/10.1/y) [web](https://a.org)![figure](a.png)",
        "Title https://doi.org/10.1/x. doi:10.1/y web"
    )]
    [InlineData("1. a\n   b\n1. c\n\ntext\n\n3) d\n5) e\n\n- f\n\n> g", "1. a|b|2. c|text|3) d|5) e|f|g")]
    [InlineData("| n | work |\n|---|---|\n| 1 | a |\n\n<!-- x -->\n\n<div>b</div>\n\n```\nc\n```", "n|work|1|a|b|c")]
    [InlineData(Paper, "On *it*|Method|Curie1 said|so.|A note here.")]
    public void Markdown_loses_its_markup(string markdown, string lines) =>
        Assert.Equal(lines, string.Join('|', Read("a.md", markdown).Select(line => line.Text)));

    [Fact]
    public void Markdown_keeps_headings_superscripts_notes_and_line_numbers()
    {
        var lines = Read("a.md", Paper);
        Assert.Equal(
            [(2, true, false), (4, true, false), (6, false, false), (7, false, false), (9, false, true)],
            lines.Select(line => (line.Number, line.Bold, line.IsNote))
        );
        Assert.Equal("1", lines[2].Text[lines[2].Superscripts.Single()]);
        Assert.True(lines[0].FontSize > lines[1].FontSize && lines[1].FontSize > lines[2].FontSize);
    }

    [Fact]
    public void Markdown_that_is_nested_too_deep_is_refused() =>
        Assert.Equal(
            "LimitExceeded",
            Assert.Throws<InputException>(() => Read("a.md", new string('>', 5000) + " a")).Id
        );

    [Theory]
    [InlineData("a.md")]
    [InlineData("a.txt")]
    public void Mutated_text_gives_lines_or_an_input_error(string name) =>
        Mutations.AreSurvived(
            Encoding.UTF8.GetBytes($"{Paper}\n1. [a](b)\n\n| a | b |\n|--|--|\n| c | d |\n\n<div>e</div>\n\n    f\n"),
            bytes => _ = DocumentReader.Lines(folder.Write(name, bytes)).Count()
        );

    private List<Line> Read(string name, string text) => [.. DocumentReader.Lines(folder.Write(name, text))];
}
