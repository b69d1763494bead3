using System.Management.Automation;
using System.Text;

namespace MetaExtract.PowerShell;

/// <summary>
/// Finds the reference in an object. PowerShell's own conversion would give "@{Id=1; Citation=…}", which parses
/// without a complaint.
/// </summary>
internal static class TextInput
{
    private const int MostNamesShown = 30;

    /// <summary>
    /// Where rows of Import-Csv, references, matches of Select-String and of a regex, and XML elements keep their
    /// text.
    /// </summary>
    private static readonly string[] Holders = ["Text", "Reference", "Citation", "Line", "Value", "InnerText"];

    /// <exception cref="InputException">It is a file, or has no property that plainly holds its text.</exception>
    public static string ToText(object? input) =>
        Loose.Unwrap(input) switch
        {
            null or IConvertible or Uri or StringBuilder => Loose.Text(input),
            FileSystemInfo or PathInfo => throw new InputException(
                "NotText",
                "This is a file, not the text of a reference. Read it with Get-Reference.",
                new(Loose.Text(input))
            ),
            var item => Holders.Select(name => Loose.Member(item, name)).OfType<string>().MaxBy(text => text.Length)
                ?? (Loose.Entries(item) is [(_, string only)] ? only : throw NoHolder(item)),
        };

    private static InputException NoHolder(object item)
    {
        var entries = Loose.Entries(item) ?? [];
        var names = string.Join(", ", entries.Take(MostNamesShown).Select(entry => entry.Name));
        var cause =
            names.Length > 0
                ? $"It is not plain which of {names} holds the reference. Pick it with ForEach-Object NAME."
                : $"This {item.GetType().Name} is not the text of a reference.";
        return new("NotText", cause);
    }
}
