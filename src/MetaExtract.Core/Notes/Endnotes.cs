using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Notes;

/// <summary>Finds the numbered notes under a heading such as "Notes". They look like a list, but many only comment.</summary>
internal static class Endnotes
{
    /// <summary>How many lines below a note the next may start.</summary>
    private const int Reach = 40;

    /// <summary>The lines of each note.</summary>
    public static List<List<Line>> Of(List<Line> lines)
    {
        List<List<Line>> notes = [];
        for (var at = 1; at < lines.Count; at++)
        {
            if (
                !SectionHeadings.OpensNotes(lines[at - 1].Text)
                || ListLabel.Of(lines[at].Text) is not { Number: 1 } label
            )
            {
                continue;
            }

            for (; Next(lines, at, label) is { } next; label = label with { Number = label.Number + 1 })
            {
                notes.Add(lines[at..next]);
                at = next;
            }

            notes.Add([
                lines[at],
                .. lines
                    .Skip(at + 1)
                    .Take(Reach)
                    .TakeWhile(line => !line.StartsBlock && !line.IsParagraph && !IsHeading(line)),
            ]);
        }

        return notes;
    }

    private static int? Next(List<Line> lines, int note, ListLabel label)
    {
        for (var i = note + 1; i < Math.Min(lines.Count, note + Reach) && !IsHeading(lines[i]); i++)
        {
            if (ListLabel.Of(lines[i].Text) is { } other && other.Follows(label))
            {
                return i;
            }
        }

        return null;
    }

    private static bool IsHeading(Line line) =>
        SectionHeadings.OpensReferences(line.Text)
        || (line is { StartsBlock: true, Text.Length: < 50 } && SectionHeadings.OpensAnotherSection(line.Text));
}
