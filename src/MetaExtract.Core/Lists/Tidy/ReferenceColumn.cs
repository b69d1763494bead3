using System.Globalization;
using MetaExtract.Pages;
using MetaExtract.Tables;
using MetaExtract.Text;

namespace MetaExtract.Lists.Tidy;

/// <summary>Streams the references in one column of a table, found by its name, its number or what it holds.</summary>
internal static class ReferenceColumn
{
    /// <summary>Titles and export details above the header take no more rows than this.</summary>
    private const int TopRows = 20;

    private const int SampleRows = 200;

    /// <summary>Every sheet that has the column is read.</summary>
    /// <exception cref="InputException">No sheet has it, or several columns could be it.</exception>
    public static IEnumerable<Entry> Entries(
        IEnumerable<IEnumerable<Row>> sheets,
        string? wanted,
        string path,
        Action<InputException> report
    )
    {
        var isFound = false;
        InputException? missing = null;
        foreach (var sheet in sheets)
        {
            using var rows = new Lookahead<Row>(
                sheet.Where(row => !row[0].StartsWith("# ", StringComparison.Ordinal)),
                SampleRows,
                _ => 1
            );
            if (rows.Head.Count == 0)
            {
                continue;
            }

            if (
                (wanted is null ? Unaided(rows.Head, path, mayGuess: !isFound) : Named(rows.Head, wanted.Trim()))
                is not var (column, firstRow)
            )
            {
                var cause = wanted is null
                    ? "No column plainly holds references; name one with -Column."
                    : $"There is no column '{wanted}'.";
                missing ??= new(
                    "ColumnNotFound",
                    $"{cause} The columns are {Names(rows.Head, Enumerable.Range(0, Width(rows.Head)))}.",
                    new(path)
                );
                continue;
            }

            isFound = true;
            var width = firstRow > 0 ? rows.Head.Take(firstRow).Max(row => row.Cells.Length) : int.MaxValue;
            foreach (var row in rows.All().Skip(firstRow).Where(row => HasWords(row[column])))
            {
                if (row.IsDelimited && width > 1 && row.Width > width)
                {
                    var cause =
                        $"The row has {row.Width} cells under a header of {width}. A cell that holds the separator must be in quotes.";
                    report(new("RaggedRow", cause, new(path, row.Number)));
                }
                else
                {
                    foreach (var text in ReferencesIn(row[column]))
                    {
                        yield return new(Bullets.Strip(text), new(path, row.Number));
                    }
                }
            }
        }

        if (!isFound && missing is not null)
        {
            throw missing;
        }
    }

    /// <summary>A dash or a question mark stands for an empty cell.</summary>
    private static bool HasWords(string cell) => cell.Any(c => char.IsLetterOrDigit(c) || char.IsSurrogate(c));

    /// <summary>A cell may hold a whole reference on each of its lines.</summary>
    private static string[] ReferencesIn(string cell) =>
        cell.Contains('\n')
        && cell.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is var lines
        && Array.TrueForAll(lines, line => new TextShape(line).StandsAlone)
            ? lines
            : [cell];

    /// <summary>A header's name comes before a number, and a number before a spreadsheet's letter.</summary>
    private static (int Column, int FirstRow)? Named(List<Row> rows, string wanted)
    {
        // A title above the header may be the same word, so the widest row that has the name is the header.
        var name = Simplified(wanted);
        var isNumber = int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        var headers = rows.Take(TopRows)
            .Index()
            .Where(row => name.Length > 0 && row.Item.Cells.Any(cell => Simplified(cell) == name))
            .Where(row => !isNumber || row.Item.Cells.All(cell => new TextShape(cell).IsHeading));
        if (headers.OrderByDescending(row => row.Item.Width).FirstOrDefault() is (var index, { } header))
        {
            return (Array.FindIndex(header.Cells, cell => Simplified(cell) == name), index + 1);
        }

        var column =
            isNumber ? number - 1
            : wanted.Length == 1 ? Workbook.ColumnOf(wanted) ?? -1
            : -1;
        return column >= 0 && column < Width(rows) ? (column, FirstRow(rows, column)) : null;
    }

    /// <param name="mayGuess">Takes a column by its usual name, or the only one of a text file, when none is full of references.</param>
    private static (int Column, int FirstRow)? Unaided(List<Row> rows, string path, bool mayGuess)
    {
        var filled = Enumerable
            .Range(0, Width(rows))
            .Where(column => rows.Any(row => row[column].Length > 0))
            .ToArray();
        var found = Holding(looks => looks.IsFullReference);
        if (found.Length > 1)
        {
            throw new InputException(
                "AmbiguousColumn",
                $"Several columns hold references: {Names(rows, found)}. Name one with -Column.",
                new(path)
            );
        }

        found = found.Length == 0 && mayGuess ? Holding(looks => looks.IsReference, IsLikely) : found;
        return found is [var only] ? (only, FirstRow(rows, only)) : null;

        bool IsLikely(int column) =>
            (filled.Length == 1 && rows[0].IsDelimited) || rows.Take(TopRows).Any(row => IsUsualName(row[column]));

        int[] Holding(Func<TextShape, bool> fits, Func<int, bool>? among = null)
        {
            var counts = filled
                .Where(among ?? (_ => true))
                .Select(column =>
                {
                    var cells = rows.Skip(FirstRow(rows, column))
                        .Select(row => row[column])
                        .Where(cell => cell.Length > 0)
                        .ToArray();
                    return (Column: column, All: cells.Length, Fitting: cells.Count(cell => fits(new TextShape(cell))));
                })
                .Where(count => count.Fitting > 0 && 2 * count.Fitting >= count.All)
                .ToArray();
            return
            [
                .. counts
                    .Where(count => 2 * count.Fitting >= counts.Max(other => other.Fitting))
                    .Select(count => count.Column),
            ];
        }
    }

    /// <summary>
    /// Past the title and the header: after the column's name if it has a usual one, else after the last row of names above the first cell that is no heading.
    /// A short first reference looks like a heading, and must not be lost with them.
    /// </summary>
    private static int FirstRow(List<Row> rows, int column)
    {
        var top = rows.Take(TopRows).Select(row => row[column]).ToList();
        var firstFull = top.FindIndex(cell => new TextShape(cell).StandsAlone);
        var name = top.GetRange(0, firstFull < 0 ? top.Count : firstFull).FindLastIndex(IsUsualName);
        if (name >= 0 && (rows[name].Width > 1 || Width(rows) == 1))
        {
            return name + 1;
        }

        var next = top.FindIndex(name + 1, cell => !new TextShape(cell).IsHeading);
        var header = rows.GetRange(0, Math.Max(next, 0))
            .FindLastIndex(row => row.Width > 1 && !row.Cells.Any(cell => cell.Any(char.IsDigit)));
        return header > name ? header + 1
            : next >= 0 ? next
            : Math.Max(name + 1, 1);
    }

    private static bool IsUsualName(string cell) =>
        cell.Length <= 30
        && !cell.Any(char.IsDigit)
        && Simplified(cell) is var name
        && Array.Exists(ListWords.ColumnStems, usual => name.Contains(Simplified(usual), StringComparison.Ordinal));

    /// <summary>Names match whatever their case, accents, spaces and punctuation.</summary>
    private static string Simplified(string name) =>
        name.Length > 200
            ? ""
            : string.Concat(name.Where(char.IsLetterOrDigit).Select(Folding.Fold)).ToLowerInvariant();

    private static int Width(List<Row> rows) => rows.Max(row => row.Width);

    private static string Names(List<Row> rows, IEnumerable<int> columns)
    {
        var header = rows.Take(TopRows).MaxBy(row => row.Cells.Count(cell => cell.Length > 0))!;
        return string.Join(
            ", ",
            columns.Take(30).Select(column => $"{column + 1} '{header[column][..Math.Min(30, header[column].Length)]}'")
        );
    }
}
