using System.Text;
using System.Text.RegularExpressions;
using MetaExtract.Text;

namespace MetaExtract.Tables;

/// <summary>
/// Finds what parts the cells of a text table. References are full of commas and semicolons, so counting those is not
/// enough.
/// </summary>
internal static partial class Separators
{
    /// <summary>The separator of a file with one column: a character that text does not hold.</summary>
    public const char None = '\u001F';

    /// <summary>So many characters and rows at the start of a file are looked at.</summary>
    private const int Look = 64 * 1024,
        MostRows = 100;

    /// <summary>How far down a header may stand: over even rows, and over rows of different widths.</summary>
    private const int HeaderRows = 10,
        RaggedHeaderRows = 3;

    /// <summary>The share of the rows that have the usual width: in a possible table, and in a plain one.</summary>
    private const double PossibleShare = 0.5,
        PlainShare = 0.7;

    /// <summary>The share of the even rows in which a separator must be no punctuation.</summary>
    private const double BareShare = 0.8;

    /// <summary>A column's name is short, has few digits, and has a full stop only if it is like "No.".</summary>
    private const int LongestName = 40,
        MostDigitsInName = 2,
        LongestNameWithStop = 4;

    /// <summary>After more spaces than this, a sign between digits is in a reference, as in "2012;380".</summary>
    private const int MostSpacesBeforeNumbers = 3;

    public static (char Separator, bool IsPlainlyTable) Find(string path, Encoding? encoding)
    {
        var head = TextFile.Head(path, Look, encoding);
        if (NamedSeparator(head) is { } named)
        {
            return (named, true);
        }

        var lines = QuotedCell().Replace(head, "\"\"").Split('\r', '\n');
        var wholeLines = lines.SkipLast(head.Length == Look ? 1 : 0);
        string[] rows = [.. wholeLines.Where(HoldsCells).Take(MostRows)];
        var best = "\t;,|"
            .Select(separator => (Separator: separator, Fit: Fit(rows, separator)))
            .MaxBy(candidate => candidate.Fit.Score);
        return best.Fit.Score > 0 ? (best.Separator, best.Fit.IsPlain) : (None, false);
    }

    /// <summary>Excel lets a first line such as "sep=;" name the separator.</summary>
    private static char? NamedSeparator(string head) =>
        head is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var named and (',' or ';' or '\t' or '|'), '\r' or '\n', ..]
            ? named
            : null;

    private static bool HoldsCells(string row) =>
        row.Any(c => char.IsLetterOrDigit(c) || c == '"') && !row.StartsWith("# ", StringComparison.Ordinal);

    /// <summary>
    /// The share of the rows that have the usual number of separators, and more if a header has that number too.
    /// </summary>
    private static (double Score, bool IsPlain) Fit(string[] rows, char separator)
    {
        var widths = rows.CountBy(row => row.Count(separator)).Where(count => count.Key > 0);
        var usual = widths.DefaultIfEmpty().MaxBy(count => count.Value).Key;
        if (usual == 0)
        {
            return (0, false);
        }

        var even = rows.Where(row => row.Count(separator) == usual).ToArray();
        var share = (double)even.Length / rows.Length;
        var hasHeader = rows.Take(HeaderRows).Any(row => row.Count(separator) == usual && IsHeader(row, separator));
        var isBare = even.Count(row => HasBareSeparator(row, separator)) >= BareShare * even.Length;
        var hasTabbedColumns = separator == '\t' && even.All(row => row.Trim().Count('\t') > 1);
        var isPlain = share >= PlainShare && even.Length > 1 && (hasHeader ? isBare : hasTabbedColumns);
        var headsRaggedRows = rows.Take(RaggedHeaderRows)
            .Any(row => IsHeader(row, separator) && HasBareSeparator(row, separator));
        var isMostlyEven = share >= PossibleShare;
        var fits = headsRaggedRows || (isBare && hasHeader) || (isMostlyEven && (isBare || hasHeader));
        var score = share + (hasHeader ? 1 : 0);
        return (fits ? score : 0, isPlain);
    }

    private static bool IsHeader(string row, char separator)
    {
        var names = row.Split(separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return names.Length > 1 && names.All(IsColumnName);
    }

    private static bool IsColumnName(string name) =>
        name.Length <= LongestName
        && name.Count(char.IsDigit) <= MostDigitsInName
        && (name.Length <= LongestNameWithStop || !name.Contains('.'));

    private static bool HasBareSeparator(string row, char separator)
    {
        var places = Enumerable.Range(0, row.Length).Where(at => row[at] == separator);
        return places.Any(at => separator == '\t' || !IsPunctuation(row.AsSpan(0, at), row.AsSpan(at + 1)));
    }

    /// <summary>
    /// Whether a sign between two texts belongs to them, as it does before a space or in "2012;380". Quoted cells have
    /// been emptied.
    /// </summary>
    private static bool IsPunctuation(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        if (before.IsEmpty || after.IsEmpty || before[^1] == '"' || after.TrimStart().StartsWith("\"\""))
        {
            return false;
        }

        var endsPhrase = char.IsWhiteSpace(after[0]) || after[0] is '"' or '”';
        var joinsNumbers = char.IsDigit(before[^1]) && char.IsDigit(after[0]);
        return endsPhrase || (joinsNumbers && before.Count(' ') > MostSpacesBeforeNumbers);
    }

    /// <summary>A whole cell in quotes, in which a quote is doubled.</summary>
    [GeneratedRegex("""(?<=(^|[\r\n\t;,|]) ?)"(?>[^"]+|"")*"(?= ?([\r\n\t;,|]|$))""")]
    private static partial Regex QuotedCell();
}
