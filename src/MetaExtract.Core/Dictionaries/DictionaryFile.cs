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

    /// <summary>How far down a header of one cell may stand. Further down, "Word" alone is a journal.</summary>
    private const int TopRowsForOneCell = 2;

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
                var start = rows[0].Cells.First(cell => cell.Length > 0);
                var sheet = $"The sheet that starts with '{start}'";
                warn($"{path}: {sheet} has no header, so it is taken for notes and left out.");
                continue;
            }

            var (first, columns) = Layout(rows, header, isTable);
            var body = rows.Skip(first).TakeWhile(_ => !stop.IsCancellationRequested);
            entries.AddRange(body.Select(row => Entry(row, columns)).OfType<DictionaryEntry>());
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

    /// <summary>
    /// A tab or an equals sign, as in JabRef's lists, stands before an abbreviation. A rule counts as a blank line.
    /// </summary>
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
        if (kind is null && columns.Dictionary < 0)
        {
            const string Cause = "The file has no Dictionary column. Name the dictionary with -Dictionary.";
            throw new InputException("DictionaryNotNamed", Cause, new(path));
        }

        return (first, columns);
    }

    /// <summary>The header's index, or -1. A title such as "Journals" looks like one, so the widest wins.</summary>
    private int HeaderRow(List<Row> rows, bool isTable)
    {
        var top = rows.Take(TopRows).TakeWhile((_, index) => index == 0 || !IsSurelyHeader(rows[index - 1]));
        var headers = top.Index().Where(row => MayHead(row.Item, row.Index) && Header(row.Item) is not null);
        return headers.OrderByDescending(row => row.Item.Width).Select(row => row.Index).FirstOrDefault(-1);

        bool MayHead(Row row, int index) =>
            row.Width > 1 || column is not null || (isTable && index < TopRowsForOneCell);
    }

    private (int First, Columns Columns) WithoutHeader(List<Row> rows, bool isTable)
    {
        if (column is not null)
        {
            throw new InputException("ColumnNotFound", $"No column is headed '{column}'.", new(path));
        }

        if (isTable && IsSurelyHeader(rows[0]))
        {
            const string Cause = "No column is headed Text or Name. Name the one with the entries with -Column.";
            throw new InputException("ColumnNotFound", Cause, new(path, rows[0].Number));
        }

        var hasHeading = StartsWithHeading(rows);
        if (hasHeading)
        {
            warn($"{new SourceLocation(path, rows[0].Number)}: '{rows[0][0]}' is taken for a heading, not an entry.");
        }

        if (isTable)
        {
            const string Warning =
                "No header is recognised, so the entries are read from the first column. "
                + "-Column names another by its header.";
            warn($"{path}: {Warning}");
        }

        Columns columns =
            kind == DictionaryKind.Month ? new(Text: 0, Month: 1, Language: 2) : new(Text: 0, Abbreviation: 1);
        return (hasHeading ? 1 : 0, columns);
    }

    /// <summary>A heading names the dictionary, ends in a colon, or has more space below it than entries do.</summary>
    private bool StartsWithHeading(List<Row> rows)
    {
        if (rows is not [{ Width: 1 } top, _, ..])
        {
            return false;
        }

        var standsApart = rows.Count > 2 && rows[1].Number - top.Number > rows[2].Number - rows[1].Number;
        return Header(top) is not null || top[0].EndsWith(':') || standsApart;
    }

    /// <summary>The index of the column that holds the entries, or -1.</summary>
    private int TextColumn(string[] names)
    {
        if (column is not null)
        {
            return Array.IndexOf(names, Plain(column));
        }

        var namedAsText = TextHeaders.Select(known =>
            Array.FindIndex(names, name => name == known || name == Plain($"{kind}{known}"))
        );
        var namedAsDictionary = Array.FindIndex(names, name => kind is not null && KindOf(name) == kind);
        return namedAsText.FirstOrDefault(index => index >= 0, namedAsDictionary);
    }

    private Columns? Header(Row row)
    {
        var names = Array.ConvertAll(row.Cells, Plain);
        var text = TextColumn(names);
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

    private static InputException NoSuchDictionary(string? name, SourceLocation location)
    {
        var known = string.Join(", ", Enum.GetNames<DictionaryKind>());
        return new("BadDictionaryEntry", $"'{name}' is not a dictionary. They are {known}.", location);
    }

    /// <summary>A spreadsheet may write 3 as "3.0" or "3,0".</summary>
    private static int? WholeNumber(string? cell)
    {
        var isNumber = double.TryParse(cell?.Replace(',', '.'), CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsInteger(number) ? (int?)number : null;
    }

    private DictionaryEntry? Entry(Row row, Columns columns)
    {
        var location = new SourceLocation(path, row.Number);
        var named = Cell(columns.Dictionary);
        try
        {
            var dictionary = (named is null ? kind : KindOf(named)) ?? throw NoSuchDictionary(named, location);
            var month = WholeNumber(Cell(columns.Month));
            var (abbreviation, language) = (Cell(columns.Abbreviation), Cell(columns.Language));
            return DictionaryEntry.Create(dictionary, row[columns.Text], abbreviation, month, language, location);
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
