using System.Text.RegularExpressions;
using MetaExtract.References;

namespace MetaExtract.Formats.Importing;

/// <summary>Reads the names in one field of an imported record.</summary>
internal static partial class ImportedNames
{
    /// <param name="hasSemicolons">
    /// The file parts its names by semicolons, so "García Márquez, Gabriel José" is one person and not two.
    /// </param>
    public static IReadOnlyList<Contributor> Parse(string names, bool hasSemicolons)
    {
        var pieces = ScopusId()
            .Replace(names, "")
            .Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return [.. pieces.SelectMany(piece => hasSemicolons ? ParseOne(piece) : ParseList(piece))];
    }

    /// <summary>The names without the "et al." that ends them.</summary>
    public static string WithoutEtAl(string names) => EtAl().Replace(names, "");

    private static List<Contributor> ParseList(string names) => NameParser.Parse(names)?.ToList() ?? [];

    private static List<Contributor> ParseOne(string name)
    {
        var parsed = ParseList(name);
        if (parsed.Count == 1)
        {
            return parsed;
        }

        var isPerson = parsed.All(part => part.Organization is null);
        return name.Split(',', StringSplitOptions.TrimEntries) switch
        {
            [{ Length: > 0 } family, { Length: > 0 } given] when isPerson => [new() { Family = family, Given = given }],
            [_] => [new() { Organization = name }],
            _ => parsed.Count > 0 && isPerson ? parsed : [new() { Organization = name }],
        };
    }

    /// <summary>Scopus writes its own number after each full name: "Okoro, Ada (57190000001)".</summary>
    [GeneratedRegex(@"\(\d{6,}\)")]
    private static partial Regex ScopusId();

    [GeneratedRegex(@"[,;]?\s{0,3}\b(et\.? al\.?|and others)\z", RegexOptions.IgnoreCase)]
    private static partial Regex EtAl();
}
