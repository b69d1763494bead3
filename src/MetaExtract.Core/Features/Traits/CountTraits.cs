using static MetaExtract.Features.TokenShape;

namespace MetaExtract.Features;

/// <summary>
/// How many commas and numbers lie on each side of a token. In "Author, Title, Place, Publisher, 1990" and in
/// "12 Journal 345, 350" little else tells the fields apart.
/// </summary>
internal static class CountTraits
{
    /// <summary>A number up to here is the reference's label, as in "[12]".</summary>
    private const int LastPlaceOfLabel = 1;

    public static void Fill(TraitTable table)
    {
        var rows = table.Rows;
        var (commasAfter, numbersAfter) = (0, 0);
        for (var t = 0; t < rows.Length; t++)
        {
            commasAfter += rows[t].Class == ',' ? 1 : 0;
            numbersAfter += IsNumber(rows[t], t) ? 1 : 0;
        }

        // A comma counts as after itself, and a number as on neither side.
        var (commasBefore, numbersBefore) = (0, 0);
        for (var t = 0; t < rows.Length; t++)
        {
            ref var row = ref rows[t];
            var (commas, numbers) = (row.Class == ',' ? 1 : 0, IsNumber(row, t) ? 1 : 0);
            numbersAfter -= numbers;
            row[Trait.Commas] = Pack(Count(commasBefore, 3), Count(commasAfter, 4));
            row[Trait.Numbers] = Pack(Count(numbersBefore, 3), Count(numbersAfter, 3));
            commasAfter -= commas;
            commasBefore += commas;
            numbersBefore += numbers;
        }
    }

    private static bool IsNumber(in TraitRow row, int t) =>
        row is { IsNumeric: true, Class: not (Year or Doi or Url) } && t > LastPlaceOfLabel;
}
