using MetaExtract.Readers;
using static MetaExtract.Tests.Lists.PaperText;

namespace MetaExtract.Tests.Lists;

/// <summary>Text that another program took out of a PDF.</summary>
public sealed class ExtractedTextTests
{
    private static readonly string[] Body = Wrap([.. Prose, .. Prose], 50, first: 3);

    [Fact]
    public void Columns_side_by_side_are_read_in_turn()
    {
        string[] text = [.. Body[..12], "", "References", .. Wrap(Cited, 50, later: 4)];
        var half = (text.Length + 1) / 2;
        var rows = text[..half].Select((left, i) => left.PadRight(56) + text.ElementAtOrDefault(half + i));
        Assert.Equal(Cited, Found.InText([.. rows, "\f"]));
    }

    [Fact]
    public void Columns_whose_lines_take_turns_are_too()
    {
        var rows = Body[..8]
            .Zip(Body[8..16], (left, right) => new[] { left, new string(' ', 56) + right })
            .SelectMany(pair => pair);
        Assert.Equal(
            Body[..16].Select(line => line.Trim()),
            PlainTextReader.Read([.. rows, "\f"]).Select(line => line.Text)
        );
    }

    [Fact]
    public void A_table_keeps_its_rows()
    {
        string[] rows =
        [
            .. Enumerable
                .Range(1, 8)
                .Select(n => $"Members of the association in city {n}     0.{n}1 (0.04)     0.{n}7 (0.11)"),
        ];
        Assert.Equal(rows, PlainTextReader.Read([.. rows, "\f"]).Select(line => line.Text));
    }

    [Fact]
    public void Lines_that_were_joined_at_their_hyphens_do_not_make_the_others_paragraphs() =>
        Assert.Equal(
            Cited,
            Found.InText([.. Prose, .. Body, .. Prose, "References", Cited[0], .. Wrap(Cited[1..], 70)])
        );

    [Fact]
    public void Line_numbers_on_lines_of_their_own_are_left_out() =>
        Assert.Equal(
            Cited,
            Found.InText([
                .. Body.Append("References")
                    .Concat(Wrap(Cited, 70))
                    .SelectMany((line, i) => new[] { line, "", $"{i + 1}", "" }),
            ])
        );
}
