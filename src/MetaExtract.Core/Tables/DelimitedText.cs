using System.Text;
using CsvHelper;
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
        var badlyQuoted = new HashSet<long>();
        using var text = TextFile.Open(path, encoding);
        using var csv = CsvReader.Create(new CheckedLines(new LineReader(text, path, onError, LongestRow)), new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
            MaxRecordSize = 4 * LongestRow,
            OnMalformedRecord = record => badlyQuoted.UnionWith(record.Reason == CsvMalformedReason.StrayQuote ? [] : [record.LineNumber]),
        });
        while (Next(csv, path))
        {
            var line = (int)csv.LineNumber;
            var cells = Enumerable.Range(0, csv.FieldCount).Select(column => csv.GetString(column).Trim()).ToArray();
            if (badlyQuoted.Remove(line))
            {
                // In a single column, a line such as "Title," Journal 3 was never quoted as a cell.
                var raw = Encoding.UTF8.GetString(csv.RawRecord).Trim();
                if (separator == Separators.None && !raw.Contains('\n'))
                {
                    yield return new([raw], line);
                    continue;
                }

                var last = line + raw.Count('\n');
                onError(new("UnclosedQuote", $"A quotation mark opens a cell but does not close it. The row, which ends on line {last}, is left out.", new(path, line)));
            }
            else if (!cells.All(cell => Characters.IsBlank(cell)) && !(line == 1 && cells[0].Equals("sep=", StringComparison.OrdinalIgnoreCase)))
            {
                yield return new(cells, line);
            }
        }
    }

    private static bool Next(CsvReader csv, string path)
    {
        try
        {
            return csv.Read();
        }
        catch (CsvFormatException error)
        {
            throw LimitErrors.Length("row, in which a quotation mark may be unclosed,", new(path, (int)error.LineNumber), LongestRow);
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
