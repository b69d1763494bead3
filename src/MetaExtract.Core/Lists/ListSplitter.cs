using MetaExtract.Dictionaries;
using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Sequences;

namespace MetaExtract.Lists;

/// <summary>Groups the lines of one list into entries.</summary>
internal static class ListSplitter
{
    public const string Start = "start";
    public const string Continuation = "continuation";

    /// <summary>A heading, or other text that belongs to no entry.</summary>
    public const string Outside = "outside";

    public static IEnumerable<List<Line>> Split(IReadOnlyList<Line> lines, SequenceModel model, Lexicon lexicon)
    {
        lines = WithoutStrayLabels(lines);
        List<Line> entry = [];
        foreach (
            var (line, label) in lines.Zip(
                lines.Count > 0 && IsWrapped(lines) ? Label(lines, model, lexicon) : lines.Select(_ => Start)
            )
        )
        {
            if (label == Start && entry.Count > 0)
            {
                yield return entry;
                entry = [];
            }

            if (label != Outside)
            {
                entry.Add(line);
            }
        }

        if (entry.Count > 0)
        {
            yield return entry;
        }
    }

    /// <summary>The model's labels, except that between one number and the next nothing starts an entry.</summary>
    public static string[] Label(IReadOnlyList<Line> lines, SequenceModel model, Lexicon lexicon)
    {
        var numbers = Numbering.Of(lines);
        string[] labels = [.. model.Label(EntryFeatures.Of(lines, numbers, lexicon)).Labels];
        for (var i = 1; i < lines.Count; i++)
        {
            // In print, a line without a gap above it stays with that line.
            labels[i] =
                labels[i] == Outside && labels[i - 1] != Outside && lines[i] is { IsTypeset: true, StartsBlock: false }
                    ? Continuation
                    : labels[i];
        }

        var previous = -1;
        foreach (var i in Enumerable.Range(0, lines.Count).Where(i => numbers[i] is not null))
        {
            if (previous >= 0 && numbers[i]?.Number == numbers[previous]?.Number + 1)
            {
                labels.AsSpan((previous + 1)..i).Replace(Start, Continuation);
            }

            (labels[i], previous) = (Start, i);
        }

        // What starts after the last number of a long list is not of the list, unless it is a list itself.
        if (
            numbers.Count(number => number is not null) > 5
            && labels.AsSpan(previous + 1) is var rest
            && rest.Count(Start) is 1 or 2
            && previous + 1 + rest.IndexOf(Start) is var stray
            && ListLabel.Of(lines[stray].Text) is null
            && lines[stray].StartsBlock
        )
        {
            labels.AsSpan(stray).Fill(Outside);
        }

        // Nor is text that stands well below the last entry and has no number, such as the authors' lives.
        if (
            previous >= 0
            && Enumerable
                .Range(previous + 1, lines.Count - previous - 1)
                .FirstOrDefault(i => IsFarBelow(lines[i - 1], lines[i]))
                is > 0
                    and var apart
            && ListLabel.Of(lines[apart].Text) is null
            && labels.AsSpan(apart).Count(Start) <= 2
        )
        {
            labels.AsSpan(apart).Fill(Outside);
        }

        return labels;
    }

    private static bool IsFarBelow(Line above, Line line) =>
        line.IsTypeset
        && line.Page == above.Page
        && (line.Top - above.Top) * PageFurniture.PageHeight > 3.5 * above.FontSize
        && line.Left < above.Right;

    /// <summary>Text copied from a PDF may have a column's labels in a row, apart from their entries.</summary>
    private static IReadOnlyList<Line> WithoutStrayLabels(IReadOnlyList<Line> lines)
    {
        int?[] bare =
        [
            .. lines.Select(line =>
                ListLabel.Of(line.Text) is { Number: < 1000 } label && label.End == line.Text.Length
                    ? label.Number
                    : (int?)null
            ),
        ];
        return bare.Zip(bare.Skip(1)).Count(pair => pair.Second - pair.First == 1) < 2
            ? lines
            : [.. lines.Where((_, i) => bare[i] is null)];
    }

    /// <summary>Paragraphs are entries, unless they are short and often break off: lines pasted from a PDF.</summary>
    private static bool IsWrapped(IReadOnlyList<Line> lines) =>
        !lines.All(line => line.IsParagraph)
        || (
            lines.All(line => line.Text.Length < 160)
            && 6
                * lines.Count(line =>
                    line.Text is [.., ',' or '-' or ':' or (>= 'a' and <= 'z')] or [>= 'a' and <= 'z', ..]
                )
                > lines.Count
        );
}
