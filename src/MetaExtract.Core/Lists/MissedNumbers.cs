using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Lists;

/// <summary>Finds the entries that the zones model missed before a numbered one: the numbers say that they are there.</summary>
internal static class MissedNumbers
{
    /// <summary>How many lines above an entry the one before it may start.</summary>
    private const int Reach = 12;

    public static void Mark(List<Line> lines, string[] zones)
    {
        // Going up, each entry that is found leads to the one before it.
        for (var i = lines.Count - 1; i > 0; i--)
        {
            if (
                zones[i] != Zones.References
                || ListLabel.Of(lines[i].Text) is not { Number: > 1 and < ListLabel.FirstYear } label
                || !OpensEntry(lines[i], label)
                || Previous(lines, i, label) is not { } start
            )
            {
                continue;
            }

            for (
                var at = start;
                at < i && (at == start || !lines[at].StartsBlock) && ListBounds.SameSize(lines[i], lines[at]);
                at++
            )
            {
                zones[at] = Zones.References;
            }
        }
    }

    private static int? Previous(List<Line> lines, int entry, ListLabel label)
    {
        for (var i = entry - 1; i >= Math.Max(0, entry - Reach) && !SectionHeadings.OpensReferences(lines[i].Text); i--)
        {
            if (ListLabel.Of(lines[i].Text) is { } other && label.Follows(other) && OpensEntry(lines[i], other))
            {
                return i;
            }
        }

        return null;
    }

    /// <summary>A bare number counts only if it is raised, since sections and tables have them too.</summary>
    private static bool OpensEntry(Line line, ListLabel label) =>
        line.Text.Length > label.End + 10
        && !line.Bold
        && (label.Style != ' ' || line.Superscripts is [{ Start.Value: 0 }, ..]);
}
