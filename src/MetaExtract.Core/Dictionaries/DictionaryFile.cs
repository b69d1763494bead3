using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using MetaExtract.Tables;
using MetaExtract.Text;

namespace MetaExtract.Dictionaries;

/// <summary>Reads entries from a list with one on each line, or from a table.</summary>
/// <param name="kind">The dictionary of the rows that name none.</param>
/// <param name="column">The header of the column that holds the entries, where it is none of the usual ones.</param>
internal sealed partial class DictionaryFile(
    string path,
    DictionaryKind? kind,
    string? column,
    Action<InputException> onError,
    Action<string> warn
)
{
    /// <summary>How far down a header may stand.</summary>
    private const int TopRows = 10;

    private static readonly string[] TextHeaders = ["text", "entry", "fullname", "name", "title", "term", "word"];
    private static readonly string[] AbbreviationHeaders = ["abbr", "acronym", "short"];

    /// <summary>A bad row is reported and left out.</summary>
    /// <exception cref="InputException">The file cannot be read, or its columns are not known.</exception>
    public List<DictionaryEntry> Read(Encoding? encoding = null, CancellationToken stop = default)
    {
        var isTable =
            FileKinds.Of(path, encoding) is not (FileKind.Text or FileKind.Markdown)
            || TableFile.IsTable(path, encoding);
        var sheets = (isTable ? TableFile.Sheets(path, encoding, onError, stop) : [Lines(encoding)])
            .Select(sheet => sheet.Where(row => !IsRemark(row)).TakeWhile(_ => !stop.IsCancellationRequested).ToList())
            .Where(rows => rows.Count > 0)
            .Select(rows => (Rows: rows, Header: HeaderRow(rows, isTable)))
            .ToList();
        var anyHasHeader = sheets.Exists(sheet => sheet.Header >= 0);
        List<DictionaryEntry> entries = [];
        foreach (var (rows, header) in sheets)
        {
            if (anyHasHeader && header < 0)
            {
                warn(
                    $"{path}: The sheet that starts with '{rows[0].Cells.First(cell => cell.Length > 0)}' has no header, so it is taken for notes and left out."
                );
                continue;
            }

            var (first, columns) = Layout(rows, header, isTable);
            entries.AddRange(
                rows.Skip(first)
                    .TakeWhile(_ => !stop.IsCancellationRequested)
                    .Select(row => Entry(row, columns))
                    .OfType<DictionaryEntry>()
            );
        }

        stop.ThrowIfCancellationRequested();
        return entries;
    }

    /// <summary>A comment, or the fence around a block that was copied from Markdown.</summary>
    private static bool IsRemark(Row row) =>
        (row[0].StartsWith('#') && row[0] != "#") || row[0].StartsWith("```", StringComparison.Ordinal);

    private static string Plain(string header) => string.Concat(Folding.Fold(header).Where(char.IsLetterOrDigit));

    /// <summary>Also "Stop words" and "family-name".</summary>
    private static DictionaryKind? KindOf(string name) =>
        Enum.GetValues<DictionaryKind>()
            .Cast<DictionaryKind?>()
            .FirstOrDefault(known => Plain($"{known}") == Plain(name).TrimEnd('s'));

    private static bool IsSurelyHeader(Row row) =>
        row.Width > 1 && row.Cells.Any(cell => Plain(cell) is "dictionary" or "abbreviation");

    private static bool IsRule(string line) => line.Length > 2 && line.All(c => c is '-' or '=' or '_' or '*');

    /// <summary>The label of an item in a numbered list: "1. ", "2) " or "[3] ".</summary>
    [GeneratedRegex(@"^(\d{1,6}[.)]|\[\d{1,6}\])\s+")]
    private static partial Regex Label();

    /// <summary>A tab or an equals sign, as in JabRef's lists, stands before an abbreviation. A rule counts as a blank line.</summary>
    private IEnumerable<Row> Lines(Encoding? encoding) =>
        from line in TextFile.ReadLines(path, encoding, onError).Index()
        let text = Label().Replace(Bullets.Strip(line.Item.Trim()), "")
        where !Characters.IsBlank(text) && !IsRule(text)
        select new Row(
            text.Split(['\t', '='], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries),
            line.Index + 1
        );

    /// <summary>The index of the first row of entries, and what the columns hold.</summary>
    private (int First, Columns Columns) Layout(List<Row> rows, int header, bool isTable)
    {
        var (first, columns) = header < 0 ? WithoutHeader(rows, isTable) : (header + 1, Header(rows[header])!);
        return kind is null && columns.Dictionary < 0
            ? throw new InputException(
                "DictionaryNotNamed",
                "The file has no Dictionary column. Name the dictionary with -Dictionary.",
                new(path)
            )
            : (first, columns);
    }

    /// <summary>A title such as "Journals" looks like a header, so the widest wins. Further down, "Word" alone is a journal. -1 if there is none.</summary>
    private int HeaderRow(List<Row> rows, bool isTable) =>
        rows.Take(TopRows)
            .TakeWhile((_, index) => index == 0 || !IsSurelyHeader(rows[index - 1]))
            .Index()
            .Where(row =>
                (row.Item.Width > 1 || column is not null || (isTable && row.Index < 2)) && Header(row.Item) is not null
            )
            .OrderByDescending(row => row.Item.Width)
            .Select(row => row.Index)
            .FirstOrDefault(-1);

    private (int First, Columns Columns) WithoutHeader(List<Row> rows, bool isTable)
    {
        if (column is not null)
        {
            throw new InputException("ColumnNotFound", $"No column is headed '{column}'.", new(path));
        }

        if (isTable && IsSurelyHeader(rows[0]))
        {
            throw new InputException(
                "ColumnNotFound",
                "No column is headed Text or Name. Name the one with the entries with -Column.",
                new(path, rows[0].Number)
            );
        }

        // A heading names the dictionary, ends in a colon, or has more space below it than the entries have.
        var hasHeading =
            rows is [{ Width: 1 } top, _, ..]
            && (
                Header(top) is not null
                || top[0].EndsWith(':')
                || (rows.Count > 2 && rows[1].Number - top.Number > rows[2].Number - rows[1].Number)
            );
        if (hasHeading)
        {
            warn($"{new SourceLocation(path, rows[0].Number)}: '{rows[0][0]}' is taken for a heading, not an entry.");
        }

        if (isTable)
        {
            warn(
                $"{path}: No header is recognised, so the entries are read from the first column. -Column names another by its header."
            );
        }

        return (
            hasHeading ? 1 : 0,
            kind == DictionaryKind.Month ? new(Text: 0, Month: 1, Language: 2) : new(Text: 0, Abbreviation: 1)
        );
    }

    private Columns? Header(Row row)
    {
        var names = Array.ConvertAll(row.Cells, Plain);
        var text = column is not null
            ? Array.IndexOf(names, Plain(column))
            : TextHeaders
                .Select(known => Array.FindIndex(names, name => name == known || name == Plain($"{kind}{known}")))
                .Append(Array.FindIndex(names, name => kind is not null && KindOf(name) == kind))
                .FirstOrDefault(index => index >= 0, -1);
        return text < 0
            ? null
            : new(
                text,
                Abbreviation: Find(name => AbbreviationHeaders.Any(name.Contains)),
                Month: Find(name => name == "month" || (name == "number" && kind == DictionaryKind.Month)),
                Language: Find(name => name == "language"),
                Dictionary: Find(name => name == "dictionary")
            );

        int Find(Func<string, bool> isIt) =>
            Enumerable.Range(0, names.Length).FirstOrDefault(index => index != text && isIt(names[index]), -1);
    }

    private DictionaryEntry? Entry(Row row, Columns columns)
    {
        var location = new SourceLocation(path, row.Number);
        var named = Cell(columns.Dictionary);
        try
        {
            var dictionary = (named is null ? kind : KindOf(named))
                ?? throw new InputException(
                    "BadDictionaryEntry",
                    $"'{named}' is not a dictionary. They are {string.Join(", ", Enum.GetNames<DictionaryKind>())}.",
                    location
                );
            var month =
                double.TryParse(Cell(columns.Month)?.Replace(',', '.'), CultureInfo.InvariantCulture, out var number)
                && double.IsInteger(number)
                    ? (int?)number
                    : null;
            return DictionaryEntry.Create(
                dictionary,
                row[columns.Text],
                Cell(columns.Abbreviation),
                month,
                Cell(columns.Language),
                location
            );
        }
        catch (InputException error)
        {
            onError(error);
            return null;
        }

        string? Cell(int index) => index < 0 || Characters.IsBlank(row[index]) ? null : row[index];
    }

    /// <summary>Indexes of cells; -1 for a column that is absent.</summary>
    private sealed record Columns(
        int Text,
        int Abbreviation = -1,
        int Month = -1,
        int Language = -1,
        int Dictionary = -1
    );
}
