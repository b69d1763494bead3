using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Lists;

/// <summary>
/// Tells a list's own numbers from the volumes, pages and years that happen to start a line. The list's numbers are
/// the best rising chain of labels in one style. The entries model sees the result, so a change needs a new model.
/// </summary>
internal static class Numbering
{
    /// <summary>A chain may skip this many numbers.</summary>
    private const int LongestGap = 4;

    // What a chain scores for each of its labels.
    private const double StartAtOne = 1.5;
    private const double StartElsewhere = 1;
    private const double NextNumber = 1;
    private const double AfterGap = 0.3;
    private const double Aligned = 0.1;
    private const double BeforeCapital = 0.1;
    private const double AloneOnLine = -0.1;
    private const double StartAgainAtOne = -1;

    /// <summary>Only a chain that scores more than this may start again at 1, as a second list does.</summary>
    private const double ScoreOfAList = 2;

    /// <summary>
    /// In lines: few entries are longer than the first, and the average is never longer than the second.
    /// </summary>
    private const int UsualEntry = 8;
    private const int LongestAverageEntry = 20;

    /// <summary>A chain that could be chance needs three labels, and one more for every fifteen lines.</summary>
    private const int FewestLabels = 3;
    private const int LinesPerFurtherLabel = 15;

    /// <summary>The years as the entries model was trained with them.</summary>
    private const int FirstYear = 1500;
    private const int LastYear = 2100;

    /// <summary>For each line, its label if that is one of the list's. All null if the list is not numbered.</summary>
    public static ListLabel?[] Of(IReadOnlyList<Line> lines)
    {
        var labels = new ListLabel?[lines.Count];
        var count = 0;
        for (var link = BestChain(lines); link is not null; link = link.Before)
        {
            labels[link.Line] = link.Label;
            AddLabelOfOtherStyle(lines, link, labels);
            count++;
        }

        return IsNumbering(labels, count) ? labels : new ListLabel?[lines.Count];
    }

    /// <summary>
    /// The lines that the numbers account for: all but the long stretches in which numbers are missing.
    /// </summary>
    public static bool[] Covered(ListLabel?[] labels)
    {
        var covered = new bool[labels.Length];
        List<int> starts = [.. Enumerable.Range(0, labels.Length).Where(i => labels[i] is not null)];
        if (starts.Count == 0)
        {
            return covered;
        }

        foreach (var (start, end) in starts.Prepend(0).Zip(starts.Append(labels.Length)))
        {
            var reachesNextNumber = end < labels.Length && labels[end]?.Number == labels[start]?.Number + 1;
            if (reachesNextNumber || end - start <= UsualEntry)
            {
                Array.Fill(covered, true, start, end - start);
            }
            else if (labels[start] is not null)
            {
                covered[start] = true;
            }
        }

        return covered;
    }

    /// <summary>The last link of the best chain.</summary>
    private static Link? BestChain(IReadOnlyList<Line> lines)
    {
        Dictionary<(LabelStyle, int), Link> bestEndingIn = [];
        Link? best = null;
        for (var i = 0; i < lines.Count; i++)
        {
            if (ListLabel.Of(lines[i].Text) is not { } label)
            {
                continue;
            }

            var fit = Fit(lines[i].Text, label);
            var link =
                label.Number == 1 && best?.Score > ScoreOfAList
                    ? new Link(i, label, best.Score + StartAgainAtOne + fit, best)
                    : new Link(i, label, (label.Number == 1 ? StartAtOne : StartElsewhere) + fit, null);
            for (var gap = 0; gap <= LongestGap; gap++)
            {
                if (bestEndingIn.TryGetValue((label.Style, label.Number - 1 - gap), out var before))
                {
                    var isAligned = Math.Abs(lines[before.Line].Left - lines[i].Left) < 1;
                    var score = before.Score + (gap == 0 ? NextNumber : AfterGap) + fit + (isAligned ? Aligned : 0);
                    link = Better(link, new Link(i, label, score, before));
                }
            }

            var key = (label.Style, label.Number);
            bestEndingIn[key] = Better(bestEndingIn.GetValueOrDefault(key), link);
            best = Better(best, link);
        }

        return best;
    }

    private static Link Better(Link? earlier, Link later) => earlier?.Score >= later.Score ? earlier : later;

    /// <summary>How much the text after a label looks like the start of an entry.</summary>
    private static double Fit(string text, ListLabel label) =>
        label.End == text.Length ? AloneOnLine
        : char.IsLetter(text[label.End]) && !char.IsLower(text[label.End]) ? BeforeCapital
        : 0;

    /// <summary>The "5" between "4." and "6." has only lost its full stop.</summary>
    private static void AddLabelOfOtherStyle(IReadOnlyList<Line> lines, Link link, ListLabel?[] labels)
    {
        var missing = link.Label.Number - 1;
        if (link.Before is not { } before || before.Label.Number != missing - 1)
        {
            return;
        }

        for (var i = before.Line + 1; i < link.Line; i++)
        {
            labels[i] = ListLabel.Of(lines[i].Text) is { } label && label.Number == missing ? label : null;
        }
    }

    private static bool IsNumbering(ListLabel?[] labels, int count)
    {
        var first = Array.Find(labels, label => label is not null);

        // Years rise too, in a list of one author's works.
        var areYears = first?.Number is >= FirstYear and <= LastYear;
        var startsPlainly = first is { Number: 1 } or { Style: LabelStyle.Square };
        var isNoChance = startsPlainly || count >= FewestLabels + (labels.Length / LinesPerFurtherLabel);
        return !areYears && isNoChance && count * LongestAverageEntry >= labels.Length;
    }

    /// <summary>A label in a chain, with the score of the chain up to it.</summary>
    private sealed record Link(int Line, ListLabel Label, double Score, Link? Before);
}
