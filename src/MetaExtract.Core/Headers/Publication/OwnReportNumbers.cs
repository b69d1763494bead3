using System.Text.RegularExpressions;

namespace MetaExtract.Headers;

/// <summary>Finds a report's number: one that is called so, or a laboratory's code above the title.</summary>
internal static partial class OwnReportNumbers
{
    private const int LinesToSearch = 60;

    /// <summary>A longer line is a sentence, which may cite another report.</summary>
    private const int MostWordsBesideNamedNumber = 11;

    private const int MostLowerCaseWordsBesideCode = 2;

    /// <summary>"COVID-19" has too few.</summary>
    private const int FewestDigitsInCode = 3;

    // A code: "CERN-PH-EP-2012-218", "DESY 12-045", "SLAC–PUB–1234".
    private const string Laboratory = @"(?<![\w/-])[A-Z][A-Za-z]{0,10}[A-Z]";
    private const string YearAfterSpace = @"( (?=\d\d[-–/])\d\d)?";
    private const string JoinedParts = @"([-–/]{1,2}[A-Za-z\d]{1,12}){1,7}\b";

    /// <summary>"Technical Report CMU-CS-97-118", "Working Paper No. 12".</summary>
    private static readonly Regex NamedNumber = BuildNamedNumber();

    public static HeaderValue[] Find(HeaderLine[] lines, HeaderLine[] title)
    {
        var firstPage = lines.TakeWhile(line => line.Page == lines[0].Page).Take(LinesToSearch);
        var candidates = firstPage.Without(title).Where(line => !line.IsAbstractOrBody && !MayHoldDoi(line));
        return [.. candidates.SelectMany(line => NumbersIn(line, title)).DistinctBy(number => number.Value)];
    }

    /// <summary>The end of a DOI often looks like a code.</summary>
    private static bool MayHoldDoi(HeaderLine line) => line.Text.Contains("10.", StringComparison.Ordinal);

    private static IEnumerable<HeaderValue> NumbersIn(HeaderLine line, HeaderLine[] title)
    {
        if (
            line.Profile.Words.Length <= MostWordsBesideNamedNumber
            && NamedNumber.Match(line.Text) is { Success: true } named
        )
        {
            return [new(named.Groups["number"].Value, line.Because("it names a report and its number"))];
        }

        if (!IsBannerAboveTitle(line, title))
        {
            return [];
        }

        var codes = Code().Matches(line.Text).Select(match => match.Value).Where(IsReportCode);
        return codes.Select(code => new HeaderValue(code, line.Because("it has a report's code, above the title")));
    }

    /// <summary>The line holds little but codes, and does not speak of a journal.</summary>
    private static bool IsBannerAboveTitle(HeaderLine line, HeaderLine[] title) =>
        title.Length > 0
        && line.Index < title[0].Index
        && line.Profile.Words.Count(word => word.IsLowerCase) <= MostLowerCaseWordsBesideCode
        && !line.Profile.Has(WordClass.Serial);

    private static bool IsReportCode(string code) =>
        code.Count(char.IsDigit) >= FewestDigitsInCode && !code.StartsWith("ISBN", StringComparison.Ordinal);

    private static Regex BuildNamedNumber()
    {
        var kind = $@"\b(?i:{AnyOf(HeaderWords.ReportKinds)}|(?={AnyOf(HeaderWords.NumberedReports)})\w+ )";
        var numberSign = $@"(?i:({AnyOf(HeaderWords.NumberWords)})\.?:? ?|# ?)?";
        const string Series = "([A-Z][A-Za-z/-]{0,30} ?)?";
        const string Serial = @"\d([\w/.-]{0,30}\w)?";
        return new($"{kind}[ :,]{{0,3}}{numberSign}(?<number>{Series}{Serial})", RegexOptions.CultureInvariant);
    }

    /// <summary>The longest first, so that "memo" does not hide "memorandum".</summary>
    private static string AnyOf(string[] phrases) =>
        string.Join('|', phrases.OrderByDescending(phrase => phrase.Length).Select(Regex.Escape));

    [GeneratedRegex(Laboratory + YearAfterSpace + JoinedParts)]
    private static partial Regex Code();
}
