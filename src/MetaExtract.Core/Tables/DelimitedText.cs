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
        var malformed = new Dictionary<long, CsvMalformedReason>();
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
            MaxRecordSize = 4 * LongestRow,
            OnMalformedRecord = record => malformed[record.LineNumber] = record.Reason,
        };
        using var text = TextFile.Open(path, encoding);
        using var csv = CsvReader.Create(new CheckedLines(new LineReader(text, path, onError, LongestRow)), options);
        while (Next(csv, path))
        {
            var line = (int)csv.LineNumber;

            // A stray quote is harmless, but only a row's first fault is told, so in a row of several lines it may hide
            // an unclosed one.
            Row[] rows =
                malformed.Remove(line, out var reason)
                && (reason != CsvMalformedReason.StrayQuote || csv.RawRecord.TrimEnd((byte)'\n').Contains((byte)'\n'))
                    ? [.. Encoding.UTF8.GetString(csv.RawRecord).Split('\n').Select((raw, i) => Alone(raw, line + i))]
                    : [new(Cells(csv), line)];
            foreach (var row in rows.Where(row => !row.Cells.All(cell => Characters.IsBlank(cell)) && !IsHint(row)))
            {
                yield return row;
            }
        }

        // An unclosed quote has swallowed the lines after it, so each is read again on its own.
        Row Alone(string raw, int line)
        {
            try
            {
                using var one = CsvReader.FromText(
                    raw,
                    new()
                    {
                        Separator = separator,
                        HasHeader = false,
                        TrimWhitespace = true,
                        MalformedData = CsvMalformedDataHandling.Throw,
                    }
                );
                return new(one.Read() ? Cells(one) : [], line);
            }
            catch (CsvFormatException)
                when (separator is Separators.None or '\t'
                    || !raw.Split(separator).Any(cell => cell.TrimStart().StartsWith('"'))
                )
            {
                // A cell such as "Title," Journal 3 was never quoted as a whole.
                return new(raw.Split(separator, StringSplitOptions.TrimEntries), line);
            }
            catch (CsvFormatException)
            {
                onError(new("UnclosedQuote", "A quotation mark opens a cell but does not close it.", new(path, line)));
                return new([], line);
            }
        }
    }

    /// <summary>The line that tells Excel the separator.</summary>
    private static bool IsHint(Row row) => row.Number == 1 && row[0].Equals("sep=", StringComparison.OrdinalIgnoreCase);

    private static string[] Cells(CsvReader csv) =>
        [.. Enumerable.Range(0, csv.FieldCount).Select(column => csv.GetString(column).Trim())];

    private static bool Next(CsvReader csv, string path)
    {
        try
        {
            return csv.Read();
        }
        catch (CsvFormatException error)
        {
            throw LimitErrors.Length(
                "row, in which a quotation mark may be unclosed,",
                new(path, (int)error.LineNumber),
                LongestRow
            );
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
