using MetaExtract.Lists.Columns;
using MetaExtract.Tables;
using static MetaExtract.Tests.Lists.ListText;

namespace MetaExtract.Tests.Lists;

public sealed class ReferenceColumnTests : IDisposable
{
    private static readonly string Table = $"Id,Authors,Full Reference,Added\n{Join("\n", RowOf)}";
    private static readonly string Twice = $"Old;New\n{Join("\n", (work, _) => $"{work.ToUpperInvariant()};{work}")}";

    private readonly TemporaryFolder folder = new();
    private readonly List<InputException> errors = [];

    public static TheoryData<string, string?> Tables =>
        new()
        {
            { Table, null },
            { Table, " full_reference" },
            { Table, "3" },
            { Table, "c" },
            { $"# Exported: 2024-05-04\n\"Full reference\",,,\n,,,\n{Table}\nTotal,5,,", "Full Reference" },
            { $"Reading list; spring 2024\n\n{Table}", null },
            { Twice, "new" },
            { Join("\n", (work, n) => $"{n}\t{work}"), null },
            { Join("\n", (work, n) => $"{work};{n}"), "1" },
            { Join("\n"), null },
            { $"Works, as of 2024\nCitation\n{Join("\n", (work, _) => $"\"{work}\"")}", null },
            { $"Citation\n{Join("\n")}", "citation" },
            { $"Week,Citation\n1,\"{Join("\n")}\"\n2,-", null },
            { $"```\nCitation\n{Join("\n", (work, _) => $"\"{work}\"")}\n```", null },
        };

    public static TheoryData<string, string?, string, string> Faults =>
        new()
        {
            { Twice, null, "AmbiguousColumn", "1 'Old', 2 'New'" },
            { Table, "Title", "ColumnNotFound", "3 'Full Reference'" },
            { Table, "5", "ColumnNotFound", "'5'" },
            { "mass,time\n1.5,2\n3,4", null, "ColumnNotFound", "-Column" },
        };

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Tables))]
    public void The_column_is_found(string table, string? column) =>
        Assert.Equal(All, Read(folder.Write("list.csv", table), column));

    [Theory]
    [MemberData(nameof(Faults))]
    public void Without_one_plain_column_the_error_lists_the_choice(
        string table,
        string? column,
        string id,
        string advice
    )
    {
        var error = Assert.Throws<InputException>(() => Read(folder.Write("list.csv", table), column));
        Assert.Equal(id, error.Id);
        Assert.Contains(advice, error.Cause);
    }

    [Fact]
    public void A_cell_that_lacks_its_quotes_is_an_error_and_not_half_a_reference()
    {
        Assert.Equal(All, Read(folder.Write("list.csv", $"{Table}\n6,Kuhn,{All[2]},today"), null));
        Assert.Equal(("RaggedRow", 7), (Assert.Single(errors).Id, errors[0].Location?.Line));
    }

    [Fact]
    public void A_table_in_which_no_cell_has_its_quotes_gives_only_errors()
    {
        const string Unquoted = """
            Id,Reference
            1,Watson JD, Crick FH. Nucleic acids. Nature. 1953;171:737.
            2,Nash J, Shapley L. Games. Ann Math. 1951;54:286.
            """;
        var path = folder.Write("list.csv", Unquoted);
        Assert.Empty(Read(path, null));
        Assert.Equal([("RaggedRow", 2), ("RaggedRow", 3)], errors.Select(error => (error.Id, error.Location?.Line)));
    }

    [Theory]
    [InlineData("Citation", "", null)]
    [InlineData("Id,Work", "1,", null)]
    [InlineData("Id,Work", "1,", "2")]
    public void A_short_first_reference_is_not_taken_for_the_header(string header, string start, string? column)
    {
        var path = folder.Write(
            "list.csv",
            $"{header}\n{start}Annual report 2015\n{Join("\n", (work, _) => $"{start}\"{work}\"")}"
        );
        Assert.Equal(["Annual report 2015", .. All], Read(path, column));
    }

    [Fact]
    public void Every_sheet_that_has_the_column_is_read()
    {
        var list = TestOffice.Sheet([
            ["Reading list"],
            [],
            ["", "No.", "Work"],
            .. All.Select(work => new[] { "", "1", work }),
        ]);
        var workbook = TestOffice.Excel([TestOffice.Sheet(["Exported on 2024-05-04"]), list, "", list]);
        Assert.Equal([.. All, .. All], Read(folder.Write("list.xlsx", workbook), null));
    }

    [Fact]
    public void Text_is_a_table_only_if_it_plainly_has_columns()
    {
        Assert.True(
            TableFile.IsTable(folder.Write("a.txt", $"Id\tReference\n{Join("\n", (work, n) => $"{n}\t{work}")}"))
        );
        Assert.True(TableFile.IsTable(folder.Write("b.txt", Table)));
        Assert.False(TableFile.IsTable(folder.Write("c.txt", Join("\n", (work, n) => $"[{n}]\t{work}"))));
        Assert.False(TableFile.IsTable(folder.Write("d.txt", $"Books, articles, and notes\n{Join("\n")}")));
    }

    [Fact]
    public void A_mutated_table_gives_entries_or_an_input_error() =>
        Mutations.AreSurvived(System.Text.Encoding.UTF8.GetBytes(Table), bytes =>
            Read(folder.Write("list.csv", bytes), null)
        );

    private List<string> Read(string path, string? column)
    {
        var findings = ReferenceColumn.Read(TableFile.Sheets(path, onError: errors.Add), column, path, errors.Add);
        return [.. findings.SelectMany(found => found.Entries).Select(entry => entry.Text)];
    }

    private static string RowOf(string work, int id) =>
        $"{id},\"{work[..work.IndexOf('(')]}\",\"{work}\",\"May 4, 2024\"";
}
