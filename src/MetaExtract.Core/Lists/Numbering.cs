using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Lists;

/// <summary>Tells a list's own numbers from the volumes, pages and years that happen to start a line.</summary>
internal static class Numbering
{
    private const int LongestGap = 4;

    /// <summary>For each line, its label if it belongs to the best rising chain of labels of one style. All null if the list is not numbered.</summary>
    public static ListLabel?[] Of(IReadOnlyList<Line> lines)
    {
        // The best chain that ends in each number: a step of one gains 1, a gap gains little, and starting again at 1 costs a little.
        Dictionary<(char Style, int Number), Link> ending = [];
        Link? best = null;
        for (var i = 0; i < lines.Count; i++)
        {
            if (ListLabel.Of(lines[i].Text) is not { } label)
            {
                continue;
            }

            var fit =
                label.End == lines[i].Text.Length ? -0.1
                : char.IsLetter(lines[i].Text[label.End]) && !char.IsLower(lines[i].Text[label.End]) ? 0.1
                : 0;
            var link =
                label.Number == 1 && best?.Score > 2
                    ? new Link(i, label, best.Score - 1 + fit, best)
                    : new Link(i, label, (label.Number == 1 ? 1.5 : 1) + fit, null);
            for (var gap = 0; gap <= LongestGap; gap++)
            {
                if (ending.GetValueOrDefault((label.Style, label.Number - 1 - gap)) is { } before)
                {
                    var isAligned = Math.Abs(lines[before.Line].Left - lines[i].Left) < 1;
                    var score = before.Score + (gap == 0 ? 1 : 0.3) + fit + (isAligned ? 0.1 : 0);
                    link = score > link.Score ? new Link(i, label, score, before) : link;
                }
            }

            if (!(ending.GetValueOrDefault((label.Style, label.Number))?.Score >= link.Score))
            {
                ending[(label.Style, label.Number)] = link;
            }

            best = best?.Score >= link.Score ? best : link;
        }

        var labels = new ListLabel?[lines.Count];
        var count = 0;
        for (var link = best; link is not null; link = link.Before, count++)
        {
            labels[link.Line] = link.Label;

            // A label may have lost its bracket or full stop.
            for (var i = link.Line - 1; link.Before?.Label.Number == link.Label.Number - 2 && i > link.Before.Line; i--)
            {
                labels[i] = ListLabel.Of(lines[i].Text) is { } odd && odd.Number == link.Label.Number - 1 ? odd : null;
            }
        }

        // Years rise too in a list by one author; and an entry seldom has twenty lines.
        var first = Array.Find(labels, label => label is not null);
        var isNumbered =
            count * 20 >= lines.Count
            && first?.Number is not (>= ListLabel.FirstYear and <= 2100)
            && (count >= 3 + (lines.Count / 15) || first?.Number == 1 || first?.Style == ']');
        return isNumbered ? labels : new ListLabel?[lines.Count];
    }

    /// <summary>The lines whose entries the numbers account for: not those of a long stretch where numbers are missing.</summary>
    public static bool[] Covered(ListLabel?[] labels)
    {
        const int UsualEntry = 8;
        var covered = new bool[labels.Length];
        List<int> starts = [.. Enumerable.Range(0, labels.Length).Where(i => labels[i] is not null)];
        foreach (var (start, end) in starts.Prepend(0).Zip(starts.Count == 0 ? [] : starts.Append(labels.Length)))
        {
            var isWhole =
                end - start <= UsualEntry || (end < labels.Length && labels[end]?.Number == labels[start]?.Number + 1);
            Array.Fill(
                covered,
                true,
                start,
                isWhole ? end - start
                    : labels[start] is null ? 0
                    : 1
            );
        }

        return covered;
    }

    private sealed record Link(int Line, ListLabel Label, double Score, Link? Before);
}
