using System.Text.RegularExpressions;
using MetaExtract.Readers;
using MetaExtract.References;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>A value, and the line on which it was found.</summary>
internal sealed record Found(string Value, HeaderLine Line);

/// <summary>Tells the paper's own identifiers from those of the works and data that it cites.</summary>
internal static partial class OwnIdentifiers
{
    /// <summary>The one that is printed most often and furthest from the text, on the earliest page.</summary>
    public static Found? Doi(HeaderLine[] lines)
    {
        Found[] all = [.. lines.SelectMany(line => Dois(line, lines.ElementAtOrDefault(line.Index + 1))).Take(200)];

        // The DOI of a figure or an abstract is the paper's and a little more.
        return all.Select(found =>
                Array.Find(all, whole =>
                    found.Value.StartsWith($"{whole.Value}.", StringComparison.OrdinalIgnoreCase)
                    && found.Value.Length - whole.Value.Length is 4 or 5
                ) ?? found
            )
            .GroupBy(found => found.Value, StringComparer.OrdinalIgnoreCase)
            .Select(same => (Found: same.First(), Weight: same.Sum(found => Weight(found, lines))))
            .Where(candidate => candidate.Weight > 0.15)
            .OrderByDescending(candidate => candidate.Weight)
            .FirstOrDefault()
            .Found;
    }

    public static Found? ArXiv(HeaderLine[] lines) =>
        lines
            .Where(line =>
                line.Line.IsRotated
                || (
                    line.Line.Page == lines[0].Line.Page
                    && line.Label is not (HeaderLabels.Body or HeaderLabels.Abstract)
                )
            )
            .OrderByDescending(line => line.Line.IsRotated)
            .Where(line => line.Label == HeaderLabels.Citation || line.Profile.Letters.Length < 8)
            .Select(line => Identifiers.Find(line.Text).ArXiv is { } id ? new Found(id, line) : null)
            .FirstOrDefault(found => found is not null);

    /// <summary>Laboratories print these above the title, on lines that hold little else; a technical report names its number.</summary>
    public static Found[] ReportNumbers(HeaderLine[] lines, HeaderLine[] title) =>
        [
            .. lines
                .TakeWhile(line => line.Line.Page == lines[0].Line.Page)
                .Take(60)
                .Except(title)
                .Where(line =>
                    line.Label is not (HeaderLabels.Body or HeaderLabels.Abstract)
                    && !line.Text.Contains("10.", StringComparison.Ordinal)
                )
                .SelectMany(line =>
                    (
                        NamedReport.Match(line.Text) is { Success: true } named && line.Profile.Letters.Length < 12
                            ? [named.Groups["number"].Value]
                        : title.Length > 0
                        && line.Index < title[0].Index
                        && line.Profile.Letters.Count(word => word.IsLowerCase) < 3
                            ? Codes(line)
                        : []
                    ).Select(number => new Found(number, line))
                )
                .DistinctBy(found => found.Value),
        ];

    private static IEnumerable<string> Codes(HeaderLine line) =>
        line.Profile.Classes.Contains(WordClass.Serial)
            ? []
            : ReportCode()
                .Matches(line.Text)
                .Select(match => match.Value)
                .Where(code => code.Count(char.IsDigit) >= 3 && !code.StartsWith("ISBN", StringComparison.Ordinal));

    private static IEnumerable<Found> Dois(HeaderLine line, HeaderLine? next)
    {
        var rest = next is { Line.StartsBlock: false } ? next.Text.TrimStart().Split(' ')[0] : "";
        var text = TextRepair.Clean(line.Text);
        if (
            rest.Length > 0
            && char.IsLetterOrDigit(rest[0])
            && rest.Any(char.IsDigit)
            && !Links.IsDoi(rest)
            && !Links.StartsAt(rest)
            && BrokenDoi().Match(text) is { Success: true } end
            && (
                end.Value[^1] is '/' or '-' or '_'
                || (end.Value[^1] == '.' ? !char.IsUpper(rest[0]) : rest.Length == next!.Text.Trim().Length)
            )
        )
        {
            text += TextRepair.Clean(rest);
        }

        return DoiStart()
            .Matches(text)
            .Select(start => start.Value.Replace(" ", "") + text[(start.Index + start.Length)..])
            .Select(link => link[..Links.Length(link)].Replace('–', '-').Replace('‐', '-'))
            .Where(doi =>
                doi[^1] != '/'
                && doi.AsSpan(doi.IndexOf('/') + 1).ContainsAnyInRange('0', '9')
                && !doi.Contains("ISSN)", StringComparison.Ordinal)
            )
            .Select(doi => new Found(doi, line));
    }

    private static double Weight(Found found, HeaderLine[] lines)
    {
        var line = found.Line;
        var context =
            line.Line.StartsBlock || line.Index == 0 ? line.Text : $"{lines[line.Index - 1].Text} {line.Text}";
        var (cites, standsAlone) = (
            line.Chances[HeaderLabels.Citation],
            line.Line.StartsBlock && line.Profile.Letters.Length < 3
        );
        return (
                line.Line.IsRotated ? 1
                : line.Label == HeaderLabels.Body ? Math.Max(cites, standsAlone ? 0.2 : 0)
                : 0.5 + cites
            )
            * (line.Line.Page == lines[0].Line.Page ? 1 : 0.4)
            * (OtherWork.IsMatch(context) ? 0.1 : 1);
    }

    /// <summary>The registrant and its slash, around which type is sometimes spaced out.</summary>
    [GeneratedRegex(@"(?<![\d.])10\. ?\d{4,9} ?/ ?(?=\S)")]
    private static partial Regex DoiStart();

    /// <summary>A DOI, or the first characters of one, at the end of a line.</summary>
    [GeneratedRegex(@"\b10\.(\d{4,9}(/\S{0,200})?)?$")]
    private static partial Regex BrokenDoi();

    /// <summary>Words beside the DOI of a data set, a supplement or a related paper.</summary>
    private static readonly Regex OtherWork = new(
        $@"{AnyOf(HeaderWords.OtherWorkStems)}|({AnyOf(HeaderWords.OtherWorkWords)})\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>"Technical Report CMU-CS-97-118", "Working Paper No. 12".</summary>
    private static readonly Regex NamedReport = new(
        $@"\b(?i:{AnyOf(HeaderWords.ReportKinds)}|(?={AnyOf(HeaderWords.NumberedReports)})\w+ )"
            + $@"[ :,]{{0,3}}(?i:({AnyOf(HeaderWords.NumberWords)})\.?:? ?|# ?)?"
            + @"(?<number>([A-Z][A-Za-z/-]{0,30} ?)?\d([\w/.-]{0,30}\w)?)",
        RegexOptions.CultureInvariant
    );

    private static string AnyOf(string[] phrases) =>
        string.Join('|', phrases.OrderByDescending(phrase => phrase.Length).Select(Regex.Escape));

    /// <summary>Capitals, then parts joined by hyphens or slashes: "CERN-PH-EP-2012-218", "DESY 12-045", "SLAC–PUB–1234".</summary>
    [GeneratedRegex(@"(?<![\w/-])[A-Z][A-Za-z]{0,10}[A-Z]( (?=\d\d[-–/])\d\d)?([-–/]{1,2}[A-Za-z\d]{1,12}){1,7}\b")]
    private static partial Regex ReportCode();
}
