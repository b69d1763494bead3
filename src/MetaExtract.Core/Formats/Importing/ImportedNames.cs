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
        if (NoAuthor().IsMatch(names))
        {
            return [];
        }

        var pieces = ScopusId()
            .Replace(names, "")
            .Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return [.. pieces.SelectMany(piece => hasSemicolons ? ParseOne(piece) : ParseList(piece))];
    }

    /// <summary>The names without the "et al." that ends them.</summary>
    public static string WithoutEtAl(string names) => EtAl().Replace(names, "");

    /// <summary>Puts semicolons into a cell that has a person on each line. Other breaks only wrap the text.</summary>
    public static string PartedAtLines(string names)
    {
        var lines = names.Split(['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var isColumnOfPeople = lines.Length > 1 && !names.Contains(';') && Array.TrueForAll(lines, IsWholePerson);
        return isColumnOfPeople ? string.Join("; ", lines) : names;
    }

    private static bool IsWholePerson(string line) =>
        !line.EndsWith(',') && ParseList(line) is [{ Family: not null, Given: not null }];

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

    /// <summary>What Scopus and Web of Science write for a work without authors.</summary>
    [GeneratedRegex(@"^\[(No author name available|Anonymous)\]$", RegexOptions.IgnoreCase)]
    private static partial Regex NoAuthor();

    /// <summary>Scopus writes its own number after each full name: "Okoro, Ada (57190000001)".</summary>
    [GeneratedRegex(@"\(\d{6,}\)")]
    private static partial Regex ScopusId();

    [GeneratedRegex(@"[,;]?\s{0,3}\b(et\.? al\.?|and others)\z", RegexOptions.IgnoreCase)]
    private static partial Regex EtAl();
}
