using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Notes;

/// <summary>
/// Finds the numbered notes under a heading such as "Notes". They look like a list, but many only comment.
/// </summary>
internal static class Endnotes
{
    /// <summary>In lines.</summary>
    private const int LongestNote = 40;

    /// <summary>In characters. A longer line that starts with "Table" or "Appendix" is part of a note.</summary>
    private const int LongestHeading = 49;

    /// <summary>The lines of each note.</summary>
    public static List<List<MarkedLine>> Find(List<MarkedLine> lines)
    {
        List<List<MarkedLine>> notes = [];
        for (var at = 1; at < lines.Count; at++)
        {
            var heading = lines[at - 1].Text;
            if (ListLabel.Of(lines[at].Text) is not { Number: 1 } label || !SectionHeadings.OpensNotes(heading))
            {
                continue;
            }

            while (StartOfNext(lines, at, label) is { } next)
            {
                notes.Add(lines[at..next]);
                at = next;
                label = label with { Number = label.Number + 1 };
            }

            notes.Add([lines[at], .. lines.Skip(at + 1).Take(LongestNote).TakeWhile(ContinuesLastNote)]);
        }

        return notes;
    }

    private static int? StartOfNext(List<MarkedLine> lines, int note, ListLabel label)
    {
        var end = Math.Min(lines.Count, note + LongestNote);
        for (var i = note + 1; i < end && !EndsNotes(lines[i]); i++)
        {
            if (ListLabel.Of(lines[i].Text)?.Follows(label) == true)
            {
                return i;
            }
        }

        return null;
    }

    /// <summary>No number shows where the last note ends, so it ends with its paragraph.</summary>
    private static bool ContinuesLastNote(Line line) => !line.StartsBlock && !line.IsParagraph && !EndsNotes(line);

    /// <summary>"References", or a heading such as "Appendix".</summary>
    private static bool EndsNotes(Line line) =>
        SectionHeadings.OpensReferences(line.Text)
        || (line.StartsBlock && line.Text.Length <= LongestHeading && SectionHeadings.OpensAnotherSection(line.Text));
}
