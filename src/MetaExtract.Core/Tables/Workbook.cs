using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using MetaExtract.Text;

namespace MetaExtract.Tables;

/// <summary>
/// Streams the rows of an .xlsx workbook. A formula gives its saved result, and a number its stored digits.
/// A date is written in ISO 8601.
/// </summary>
internal static class Workbook
{
    private const int ExcelColumns = 16_384;

    public static IEnumerable<IEnumerable<Row>> Sheets(string path, CancellationToken cancel)
    {
        using var package = new OfficePackage(path, cancel);
        var shared = package.ElementsOfRelated("sharedStrings", "si").Select(TextOf).ToList();
        var dates = new WorkbookDates(package);
        var parts = package.Related(package.MainPart!, "worksheet").ToLookup(link => link.Id, link => link.Part);
        foreach (var sheet in package.Elements(package.MainPart!, "sheet").ToList())
        {
            var isVisible = (string?)sheet.Attribute("state") is null or "visible";
            if (isVisible && parts[(string?)sheet.Attribute("id")].FirstOrDefault() is { } part)
            {
                yield return Rows(package.Elements(part, "row"), shared, dates, path);
            }
        }
    }

    /// <summary>From 0, for "A" or "AB12". Null if the name does not start with a column of Excel's.</summary>
    public static int? ColumnOf(string? name)
    {
        // One more letter than the last column has, so that a longer word is no column.
        var letters = (name ?? "").TakeWhile(char.IsAsciiLetter).Take("XFD".Length + 1);
        var number = letters.Aggregate(0, (sum, letter) => (sum * 26) + char.ToUpperInvariant(letter) - 'A' + 1);
        return number is > 0 and <= ExcelColumns ? number - 1 : null;
    }

    private static IEnumerable<Row> Rows(
        IEnumerable<XElement> rows,
        List<string> shared,
        WorkbookDates dates,
        string path
    )
    {
        var number = 0;
        foreach (var row in rows)
        {
            number = Whole((string?)row.Attribute("r")) ?? number + 1;
            List<string> cells = [];
            var column = -1;
            foreach (var cell in row.Elements("c"))
            {
                column = ColumnOf((string?)cell.Attribute("r")) ?? column + 1;
                var text = ValueOf(cell, shared, dates) ?? throw MissingText(new(path, number));
                if (!Characters.IsBlank(text))
                {
                    cells.AddRange(Enumerable.Repeat("", Math.Max(0, column + 1 - cells.Count)));
                    cells[column] = text.Trim();
                }
            }

            if (cells.Count > 0)
            {
                yield return new([.. cells], number, IsDelimited: false);
            }
        }
    }

    private static string? ValueOf(XElement cell, List<string> shared, WorkbookDates dates) =>
        ((string?)cell.Attribute("t"), (string?)cell.Element("v")) switch
        {
            ("inlineStr", _) => TextOf(cell),
            ("e", _) or (_, null) => "",
            ("s", var index) => shared.ElementAtOrDefault(Whole(index) ?? -1),
            ("b", var truth) => truth == "1" ? "TRUE" : "FALSE",
            (null or "n", var number) => dates.Of(number, Whole((string?)cell.Attribute("s")) ?? 0) ?? number,
            (_, var value) => XmlConvert.DecodeName(value),
        };

    /// <summary>Without the phonetic guides of Japanese.</summary>
    private static string TextOf(XElement item) =>
        string.Concat(item.Descendants("t").Where(piece => piece.Parent?.Name != "rPh").Select(Shown));

    /// <summary>Excel escapes characters as XML names do: _x000D_. A piece may have a font of its own.</summary>
    private static string Shown(XElement piece)
    {
        var typed = XmlConvert.DecodeName(piece.Value);
        var font = (string?)piece.Parent?.Element("rPr")?.Element("rFont")?.Attribute("val");
        return SymbolFont.IsNamed(font) ? SymbolFont.Decode(typed) : typed;
    }

    private static InputException MissingText(SourceLocation row) =>
        new("DamagedFile", "A cell points to text that the workbook lacks.", row);

    private static int? Whole(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
