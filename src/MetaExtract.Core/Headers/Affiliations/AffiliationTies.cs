using MetaExtract.References;

namespace MetaExtract.Headers;

/// <summary>Gives each author their affiliations: by markers where both have them, and otherwise by position.</summary>
internal static class AffiliationTies
{
    public static IEnumerable<Contributor> Tie(List<MarkedAuthor> authors, MarkedAffiliation[] affiliations)
    {
        var byMarker = affiliations
            .SelectMany(affiliation => affiliation.Markers, (affiliation, marker) => (affiliation, marker))
            .ToLookup(pair => pair.marker, pair => pair.affiliation);

        // A paper's only affiliation is everyone's, whatever its marker.
        var shared =
            affiliations.Length == 1 ? affiliations : Array.FindAll(affiliations, one => one.Markers.Length == 0);
        foreach (var author in authors)
        {
            MarkedAffiliation[] marked = [.. author.Markers.SelectMany(marker => WithMarker(marker, byMarker))];
            var own = marked.Length > 0 ? marked : ByPosition(author.Line, authors, shared);
            var tied = own.Length > 0 ? own.Select(one => one.Affiliation).Distinct().ToArray() : null;
            yield return author.Person with
            {
                Affiliations = tied,
            };
        }
    }

    private static IEnumerable<MarkedAffiliation> WithMarker(
        string marker,
        ILookup<string, MarkedAffiliation> byMarker
    ) => IsSeveralMarkers(marker, byMarker) ? marker.SelectMany(part => byMarker[part.ToString()]) : byMarker[marker];

    /// <summary>"ab" may be two markers that are printed without a comma. "12" never is.</summary>
    private static bool IsSeveralMarkers(string marker, ILookup<string, MarkedAffiliation> byMarker) =>
        !byMarker.Contains(marker) && !marker.All(char.IsDigit);

    /// <summary>Those between the name and the next authors; of several side by side, those under the name.</summary>
    private static MarkedAffiliation[] ByPosition(
        HeaderLine name,
        List<MarkedAuthor> authors,
        MarkedAffiliation[] affiliations
    )
    {
        var later = Array.FindAll(affiliations, one => one.Line.Index > name.Index);
        if (later.Length == 0)
        {
            return affiliations.Length == 1 ? affiliations : [];
        }

        var nextAuthor = authors.Find(author => author.Line.Index > later[0].Line.Index);
        var group = Array.FindAll(later, one => nextAuthor is null || one.Line.Index < nextAuthor.Line.Index);
        var under = Array.FindAll(group, one => AreInOneColumn(one.Line, name));
        return under.Length > 0 ? under : group;
    }

    private static bool AreInOneColumn(HeaderLine first, HeaderLine second) =>
        first.Line.Left < second.Line.Right && first.Line.Right > second.Line.Left;
}
