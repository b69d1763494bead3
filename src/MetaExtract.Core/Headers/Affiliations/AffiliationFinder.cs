namespace MetaExtract.Headers;

/// <summary>Finds the runs of lines that give the authors' affiliations.</summary>
internal static class AffiliationFinder
{
    /// <summary>The chance that a line needs if it has a marker and names an institute.</summary>
    private const double LeastChanceIfMarked = 0.002;

    /// <summary>
    /// The chance that a line needs if it goes on with an affiliation or stands under "Correspondence".
    /// </summary>
    private const double LeastChanceInContext = 0.1;

    /// <summary>
    /// Editors and the author to write to have addresses too, in the block that their heading opens.
    /// An editor's is never taken, and the other only if the paper gives no more.
    /// </summary>
    public static List<HeaderLine[]> Find(IEnumerable<HeaderLine> lines)
    {
        List<HeaderLine> own = [];
        List<HeaderLine> forCorrespondence = [];
        var section = Heading.None;
        foreach (var line in lines)
        {
            section = SectionOf(line, section);
            if (section != Heading.Others && ReasonToTake(line, section, own.LastOrDefault()) is { } reason)
            {
                var list = section == Heading.Contact ? forCorrespondence : own;
                list.Add(line.Because(reason));
            }
        }

        return (own.Count > 0 ? own : forCorrespondence).Runs();
    }

    /// <summary>A heading holds until the end of its block, or until a marked institute.</summary>
    private static Heading SectionOf(HeaderLine line, Heading before) =>
        line.StartsBlock || line.Heading != Heading.None || IsMarkedInstitute(line) ? line.Heading : before;

    private static string? ReasonToTake(HeaderLine line, Heading section, HeaderLine? last) =>
        line.Label == HeaderLabels.Affiliation ? line.Reason
        : IsMarkedInstitute(line) ? "it has a marker and names an institute"
        : RunsOn(last, line) ? "it goes on with the affiliation above it"
        : IsAddressToWriteTo(line, section) ? "it is the address for correspondence, and there is no other"
        : null;

    /// <summary>"²Faculty of Geosciences", which the model may take for a footnote.</summary>
    private static bool IsMarkedInstitute(HeaderLine line) =>
        line.Profile.Tokens[0].IsRaised
        && line.Profile.NamesInstitute
        && line.Heading == Heading.None
        && line.Chance(HeaderLabels.Affiliation) > LeastChanceIfMarked;

    private static bool RunsOn(HeaderLine? last, HeaderLine line) =>
        last is not null && line.Follows(last) && !line.StartsBlock && line.SameSize(last) && IsPossible(line);

    private static bool IsAddressToWriteTo(HeaderLine line, Heading section) =>
        section == Heading.Contact && IsPossible(line);

    private static bool IsPossible(HeaderLine line) =>
        line.Heading == Heading.None && line.Chance(HeaderLabels.Affiliation) > LeastChanceInContext;
}
