using System.Runtime.CompilerServices;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.Corpora;

/// <summary>Reads the column files of CRF++ and Wapiti. Equal cells mostly share one string.</summary>
internal sealed class ColumnReader(PeekedReader text, string path, bool noLabel, Action<InputException> onError)
{
    private const int HashBits = 16;

    /// <summary>The last cell seen with each hash. Most cells repeat, and a collision costs only a copy.</summary>
    private readonly string?[] recent = new string?[1 << HashBits];
    private readonly List<string> cells = [];
    private readonly List<string[]> rows = [];
    private bool damaged;

    /// <summary>As in Wapiti, only ASCII white space parts columns: a no-break space can be a token.</summary>
    public static bool IsSeparator(char c) => c is ' ' or (>= '\t' and <= '\r');

    public IEnumerable<TokenSequence> Read()
    {
        var width = UsualWidth();
        var lines = new LineReader(text, path, Refuse);
        for (var more = true; more; )
        {
            more = lines.MoveNext();
            var row = more ? Split(lines.Current) : [];
            if (row.Length > 0)
            {
                width = width == 0 ? row.Length : width;
                if (row.Length != width && !damaged)
                {
                    Refuse(Ragged(row.Length, width, lines.Location));
                }

                rows.Add(row);
            }
            else if (!more || !lines.IsRefused)
            {
                if (rows.Count > 0 && !damaged)
                {
                    var sequence = TokenSequence
                        .FromColumns([.. rows])
                        .At(new(path, lines.Number - rows.Count + (more ? 0 : 1)));
                    yield return noLabel || width == 1
                        ? sequence
                        : sequence.WithLabels(rows.Select(cellsOfRow => cellsOfRow[^1]));
                }

                rows.Clear();
                damaged = false;
            }
        }
    }

    private static InputException Ragged(int count, int width, SourceLocation at)
    {
        var cause = $"The row has {Quantity.Of(count, "column")}, where the file's other rows have {width:N0}.";
        return new("RaggedColumns", cause, at);
    }

    private void Refuse(InputException error)
    {
        damaged = true;
        onError(error);
    }

    /// <summary>
    /// By majority, so that a fault in the first row is not blamed on all the others. 0 if the start shows no whole
    /// row.
    /// </summary>
    /// <exception cref="InputException">The rows have all kinds of width, as lines of text do.</exception>
    private int UsualWidth()
    {
        const int MostWidths = 3;
        var counts = text
            .Head.Split('\r', '\n')
            .SkipLast(1)
            .Select(line => Split(line).Length)
            .Where(width => width > 0)
            .CountBy(width => width)
            .ToList();
        var (usual, rowCount) = counts.DefaultIfEmpty().MaxBy(count => count.Value);
        var isMinority = 2 * rowCount < counts.Sum(count => count.Value);
        if (counts.Count > MostWidths && isMinority)
        {
            const string Cause =
                "The file has neither tags nor even columns. To parse a paper or a plain list, use Get-Reference.";
            throw new InputException("NotTagged", Cause, new(path));
        }

        return usual;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private string[] Split(ReadOnlySpan<char> line)
    {
        cells.Clear();
        for (int start = 0, end = 0; start < line.Length; start = ++end)
        {
            var hash = 0u;
            for (; end < line.Length && (line[end] > ' ' || !IsSeparator(line[end])); end++)
            {
                hash = (hash + line[end]) * 0x9E3779B1;
            }

            if (end > start)
            {
                ref var known = ref recent[hash >> (32 - HashBits)];
                cells.Add(line[start..end].SequenceEqual(known) ? known! : known = line[start..end].ToString());
            }
        }

        return [.. cells];
    }
}
