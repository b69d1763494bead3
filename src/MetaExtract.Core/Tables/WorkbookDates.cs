using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using MetaExtract.Text;

namespace MetaExtract.Tables;

/// <summary>Excel stores a date as a count of days. Only the cell's format tells it from any other number.</summary>
internal sealed partial class WorkbookDates
{
    private const string Day = "yyyy-MM-dd";
    private const string DayAndTime = "yyyy-MM-dd HH:mm";
    private const string Month = "yyyy-MM";

    /// <summary>1 March 1900. Before it Excel counts a leap day that never was.</summary>
    private const int FirstDay = 61;

    /// <summary>31 December 9999.</summary>
    private const int LastDay = 2_958_465;

    private const int DaysFrom1900To1904 = 1462;

    /// <summary>How each style's date is written, by the style's number. Null for a style that is no date.</summary>
    private readonly string?[] patterns;

    /// <summary>Workbooks from older Macs count their days from 1904.</summary>
    private readonly int offset;

    public WorkbookDates(OfficePackage package)
    {
        var lists = package.ElementsOfRelated("styles", "numFmts", "cellXfs").ToList();
        var codes = lists.Elements("numFmt").ToLookup(FormatId, format => (string?)format.Attribute("formatCode"));
        var ids = lists.Elements("xf").Select(FormatId);
        patterns = [.. ids.Select(id => codes[id].FirstOrDefault() is { } code ? PatternOf(code) : BuiltIn(id))];

        var settings = package.Elements(package.MainPart!, "workbookPr");
        var isFrom1904 = settings.Any(setting => (string?)setting.Attribute("date1904") is "1" or "true");
        offset = isFrom1904 ? DaysFrom1900To1904 : 0;
    }

    /// <summary>The date in ISO 8601, or null if the style does not show the number as a date.</summary>
    public string? Of(string number, int style)
    {
        if (patterns.ElementAtOrDefault(style) is not { } pattern)
        {
            return null;
        }

        var isNumber = double.TryParse(number, CultureInfo.InvariantCulture, out var days);
        return isNumber && (days + offset) is >= FirstDay and <= LastDay
            ? DateTime.FromOADate(days + offset).ToString(pattern, CultureInfo.InvariantCulture)
            : null;
    }

    private static int FormatId(XElement element) =>
        int.TryParse((string?)element.Attribute("numFmtId"), CultureInfo.InvariantCulture, out var id) ? id : 0;

    /// <summary>The formats that have only a number (ECMA-376, 18.8.30). Those above 22 are East Asian.</summary>
    private static string? BuiltIn(int id) =>
        id switch
        {
            14 or 15 or 16 or (>= 27 and <= 31) or 36 or (>= 50 and <= 54) or 57 or 58 => Day,
            17 => Month,
            22 => DayAndTime,
            _ => null,
        };

    /// <summary>For a format such as "d/m/yy h:mm".</summary>
    private static string? PatternOf(string code)
    {
        var letters = Literal().Replace(code, "").ToLowerInvariant();
        if (letters.Contains('d'))
        {
            return letters.Contains('h') ? DayAndTime : Day;
        }

        return letters.Contains('y') ? (letters.Contains('m') ? Month : "yyyy") : null;
    }

    /// <summary>The parts of a format whose letters stand for no part of a date: "days", [Red] and \d.</summary>
    [GeneratedRegex("""("[^"]*"|\[[^\[\]]*\]|[\\_*].)""")]
    private static partial Regex Literal();
}
