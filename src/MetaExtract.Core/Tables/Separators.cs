using System.Text;
using System.Text.RegularExpressions;
using MetaExtract.Text;

namespace MetaExtract.Tables;

/// <summary>Finds what parts the cells of a text table. References are full of commas and semicolons, so counting those is not enough.</summary>
internal static partial class Separators
{
    /// <summary>The separator of a file with one column: a character that text does not hold.</summary>
    public const char None = '\u001F';

    private const int Look = 64 * 1024;

    public static (char Separator, bool IsPlainlyTable) Find(string path, Encoding? encoding)
    {
        var head = TextFile.Head(path, Look, encoding);
        if (
            head
            is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var named and (',' or ';' or '\t' or '|'), '\r' or '\n', ..]
        )
        {
            return (named, true);
        }

        string[] rows =
        [
            .. QuotedCell()
                .Replace(head, "\"\"")
                .Split('\r', '\n')
                .SkipLast(head.Length == Look ? 1 : 0)
                .Where(row =>
                    row.Any(c => char.IsLetterOrDigit(c) || c == '"') && !row.StartsWith("# ", StringComparison.Ordinal)
                )
                .Take(100),
        ];
        var best = "\t;,|"
            .Select(separator => (Separator: separator, Fit: Fit(rows, separator)))
            .MaxBy(candidate => candidate.Fit.Score);
        return best.Fit.Score > 0 ? (best.Separator, best.Fit.IsPlain) : (None, false);
    }

    /// <summary>The share of the rows that have the usual number of separators, and more if a header has that number too.</summary>
    private static (double Score, bool IsPlain) Fit(string[] rows, char separator)
    {
        var usual = rows.CountBy(row => row.Count(separator))
            .Where(count => count.Key > 0)
            .DefaultIfEmpty()
            .MaxBy(count => count.Value)
            .Key;
        if (usual == 0)
        {
            return (0, false);
        }

        var even = rows.Where(row => row.Count(separator) == usual).ToArray();
        var share = (double)even.Length / rows.Length;
        var hasHeader = rows.Take(10).Any(row => row.Count(separator) == usual && IsHeader(row, separator));
        var isBare = even.Count(row => HasBareSeparator(row, separator)) >= 0.8 * even.Length;
        var isPlain =
            share >= 0.7
            && even.Length > 1
            && (hasHeader ? isBare : separator == '\t' && even.All(row => row.Trim().Count('\t') > 1));
        var headsRaggedRows = rows.Take(3).Any(row => IsHeader(row, separator) && HasBareSeparator(row, separator));
        return (
            (isBare && (share >= 0.5 || hasHeader)) || (hasHeader && share >= 0.5) || headsRaggedRows
                ? share + (hasHeader ? 1 : 0)
                : 0,
            isPlain
        );
    }

    private static bool IsHeader(string row, char separator) =>
        row.Split(separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            is { Length: > 1 } names
        && names.All(name =>
            name.Length <= 40 && name.Count(char.IsDigit) < 3 && (name.Length < 5 || !name.Contains('.'))
        );

    private static bool HasBareSeparator(string row, char separator) =>
        Enumerable
            .Range(0, row.Length)
            .Any(at =>
                row[at] == separator && (separator == '\t' || !IsPunctuation(row.AsSpan(0, at), row.AsSpan(at + 1)))
            );

    /// <summary>Whether a sign between two texts belongs to them, as it does before a space or in "2012;380". Quoted cells have been emptied.</summary>
    private static bool IsPunctuation(ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        before is [.., not '"' and var last]
        && after is [var next, ..]
        && !after.TrimStart().StartsWith("\"\"")
        && (
            char.IsWhiteSpace(next)
            || next is '"' or '”'
            || (char.IsDigit(last) && char.IsDigit(next) && before.Count(' ') > 3)
        );

    /// <summary>A whole cell in quotes, in which a quote is doubled.</summary>
    [GeneratedRegex("""(?<=(^|[\r\n\t;,|]) ?)"(?>[^"]+|"")*"(?= ?([\r\n\t;,|]|$))""")]
    private static partial Regex QuotedCell();
}
