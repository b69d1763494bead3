using System.Collections;
using System.Globalization;
using System.Management.Automation;

namespace MetaExtract.PowerShell;

/// <summary>
/// Reads PowerShell's loosely typed values: wrapped objects, hashtables and custom objects, lists of any kind.
/// </summary>
internal static class Loose
{
    public static object? Unwrap(object? value) =>
        value is PSObject { BaseObject: not PSCustomObject and var inner } ? inner : value;

    public static bool IsNumber(object? value) =>
        Unwrap(value) is double or int or long or float or decimal or byte or sbyte or short or ushort or uint or ulong;

    /// <summary>A number, or text that is one; otherwise null.</summary>
    public static double? Number(object? value) =>
        Unwrap(value) switch
        {
            string text => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                ? number
                : null,
            var other => IsNumber(other) ? Convert.ToDouble(other, CultureInfo.InvariantCulture) : null,
        };

    public static string Text(object? value) => Convert.ToString(Unwrap(value), CultureInfo.InvariantCulture) ?? "";

    /// <summary>
    /// The unwrapped items of a list, or the rows of a two-dimensional array; null for anything else.
    /// </summary>
    public static object?[]? Items(object? value) =>
        Unwrap(value) switch
        {
            Array { Rank: 2 } grid => [.. grid.Cast<object>().Chunk(Math.Max(1, grid.GetLength(1)))],
            IEnumerable list and not (string or IDictionary) => [.. list.Cast<object?>().Select(Unwrap)],
            _ => null,
        };

    /// <summary>
    /// The items of a list as text. A lone value is a list of one, as PowerShell hands such lists on.
    /// </summary>
    public static string[]? Texts(object? value) =>
        value is null ? null : Array.ConvertAll(Items(value) ?? [value], Text);

    /// <summary>
    /// The entries of a dictionary or custom object; null for anything else. A hashtable has no order, so its keys are
    /// sorted.
    /// </summary>
    public static (string Name, object? Value)[]? Entries(object? value) =>
        Unwrap(value) switch
        {
            Hashtable table => [.. Entries(table).OrderBy(entry => entry.Name, StringComparer.Ordinal)],
            IDictionary table => [.. Entries(table)],
            PSObject custom => [.. custom.Properties.Select(property => (property.Name, Unwrap(property.Value)))],
            _ => null,
        };

    /// <summary>A property, or a dictionary's entry; null if there is none.</summary>
    public static object? Member(object value, string name) =>
        Unwrap(Unwrap(value) is IDictionary table ? table[name] : PSObject.AsPSObject(value).Properties[name]?.Value);

    private static IEnumerable<(string Name, object? Value)> Entries(IDictionary table) =>
        table.Keys.Cast<object>().Select(key => (Text(key), Unwrap(table[key])));
}
