using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using MetaExtract.Text;

namespace MetaExtract.Tables;

/// <summary>Streams the rows of an .xlsx workbook. A formula gives its saved result, and a number or a date its stored digits.</summary>
internal static class Workbook
{
    private const int ExcelColumns = 16_384;

    public static IEnumerable<IEnumerable<Row>> Sheets(string path, CancellationToken cancel)
    {
        using var package = new OfficePackage(path, cancel);
        var shared = package.ElementsOfRelated("sharedStrings", "si").Select(TextOf).ToList();
        var parts = package.Related(package.MainPart!, "worksheet").ToLookup(link => link.Id, link => link.Part);
        foreach (var sheet in package.Elements(package.MainPart!, "sheet").ToList())
        {
            if (
                (string?)sheet.Attribute("state") is null or "visible"
                && parts[(string?)sheet.Attribute("id")].FirstOrDefault() is { } part
            )
            {
                yield return Rows(package.Elements(part, "row"), shared, path);
            }
        }
    }

    /// <summary>From 0, for "A" or "AB12". Null if the name does not start with a column of Excel's.</summary>
    public static int? ColumnOf(string? name) =>
        name
            ?.TakeWhile(char.IsAsciiLetter)
            .Take(4)
            .Aggregate(0, (number, letter) => (number * 26) + char.ToUpperInvariant(letter) - 'A' + 1)
            is > 0
                and <= ExcelColumns
                and var column
            ? column - 1
            : null;

    private static IEnumerable<Row> Rows(IEnumerable<XElement> rows, List<string> shared, string path)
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
                var text = ValueOf(cell, shared)
                    ?? throw new InputException(
                        "DamagedFile",
                        "A cell points to text that the workbook lacks.",
                        new(path, number)
                    );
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

    private static string? ValueOf(XElement cell, List<string> shared) =>
        ((string?)cell.Attribute("t"), (string?)cell.Element("v")) switch
        {
            ("inlineStr", _) => TextOf(cell),
            ("e", _) or (_, null) => "",
            ("s", var index) => shared.ElementAtOrDefault(Whole(index) ?? -1),
            ("b", var truth) => truth == "1" ? "TRUE" : "FALSE",
            (_, var value) => XmlConvert.DecodeName(value),
        };

    /// <summary>Without the phonetic guides of Japanese. Excel escapes characters as XML names do: _x000D_.</summary>
    private static string TextOf(XElement item) =>
        XmlConvert.DecodeName(
            string.Concat(item.Descendants("t").Where(text => text.Parent?.Name != "rPh").Select(text => text.Value))
        );

    private static int? Whole(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
