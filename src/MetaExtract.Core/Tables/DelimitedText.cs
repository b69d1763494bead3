using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using MetaExtract.Text;

namespace MetaExtract.Tables;

/// <summary>Streams the rows of CSV and its relatives.</summary>
internal static class DelimitedText
{
    /// <summary>Room for the longest reference and the columns beside it.</summary>
    private const int LongestRow = 10 * Limits.ReferenceLength;

    public static IEnumerable<Row> Rows(string path, Encoding? encoding, Action<InputException> onError)
    {
        var separator = Separators.Find(path, encoding).Separator;
        var hasStrayQuote = false;
        using var text = TextFile.Open(path, encoding);
        using var csv = new CsvParser(new CheckedLines(new LineReader(text, path, onError, LongestRow)), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            TrimOptions = TrimOptions.Trim,
            IgnoreBlankLines = false,
            MaxFieldSize = LongestRow,
            ExceptionMessagesContainRawData = false,
            BadDataFound = _ => hasStrayQuote = true,
        });
        for (var line = 1; Next(csv, new(path, line)) is { } cells; line = csv.RawRow + 1)
        {
            var raw = csv.RawRecord.Trim();
            if (hasStrayQuote && (raw.Contains('\n') || (separator != Separators.None && raw.Count('"') % 2 == 1 && OpensCell(raw, separator))))
            {
                onError(new("UnclosedQuote", $"A quotation mark opens a cell and is not closed. The row, up to line {csv.RawRow}, is left out.", new(path, line)));
            }
            else if (!cells.All(cell => Characters.IsBlank(cell)) && !(line == 1 && raw.Length <= 5 && raw.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)))
            {
                // A line such as "Title," Journal 3 was never quoted as a cell.
                yield return new(hasStrayQuote && separator == Separators.None ? [raw] : Array.ConvertAll(cells, cell => cell.Trim()), line);
            }

            hasStrayQuote = false;
        }
    }

    private static bool OpensCell(string row, char separator) => row.StartsWith('"') || row.Contains($"{separator}\"", StringComparison.Ordinal);

    private static string[]? Next(CsvParser csv, SourceLocation at)
    {
        try
        {
            return csv.Read() ? csv.Record : null;
        }
        catch (MaxFieldSizeException)
        {
            throw LimitErrors.Length("cell, whose quotation mark may be unclosed,", at, LongestRow);
        }
    }

    /// <summary>The text again, with LF after each line and the bad lines blank.</summary>
    private sealed class CheckedLines(LineReader lines) : TextReader
    {
        private int given = int.MaxValue;

        public override int Read(char[] buffer, int index, int count)
        {
            if (given > lines.Current.Length)
            {
                if (!lines.MoveNext())
                {
                    return 0;
                }

                given = 0;
            }

            var rest = lines.Current[given..];
            var length = Math.Min(count, rest.Length + 1);
            buffer[index + length - 1] = '\n';
            rest[..Math.Min(length, rest.Length)].CopyTo(buffer.AsSpan(index));
            given += length;
            return length;
        }
    }
}
