using System.Globalization;
using MetaExtract.Pages;
using MetaExtract.References;

namespace MetaExtract.Lists.Parsing;

/// <summary>Parses the entries of one file with the context that a list gives them.</summary>
internal static class ReferenceList
{
    /// <summary>A doubtful number is the list's if it is no more than this above the last.</summary>
    private const int LongestStep = 10;

    /// <summary>
    /// The works in order, on any number of threads. Both callbacks run on the thread that enumerates.
    /// </summary>
    /// <param name="warn">Is told of each gap in the numbering.</param>
    /// <param name="report">
    /// Is told of each entry that cannot be parsed. Without it, such an entry ends the list.
    /// </param>
    public static IEnumerable<Reference> Parse(
        IEnumerable<Entry> entries,
        ReferenceParser parser,
        Action<string> warn,
        Action<InputException>? report = null,
        int threads = 1,
        CancellationToken cancel = default
    )
    {
        report ??= error => throw error;
        var backReferences = new BackReferences(parser);
        ListLabel? lastLabel = null;
        foreach (var (entry, works, error) in ParsedEntry.InOrder(entries, parser, threads, cancel))
        {
            var label = LabelOf(entry, lastLabel);
            if (label is { } current && lastLabel is { } last && Gap(last, current) is { } gap)
            {
                warn($"{entry.Source}: {gap}");
            }

            lastLabel = label ?? lastLabel;
            if (error is not null)
            {
                report(error);
            }

            for (var i = 0; i < works.Length; i++)
            {
                var work = backReferences.Resolve(works[i], sharesEntry: i > 0);
                var number = works[0].Number ?? label?.Number.ToString(CultureInfo.InvariantCulture);
                yield return number == work.Number ? work : work with { Number = number };
            }
        }
    }

    /// <summary>
    /// A bare number may start a name, and "1999." may be a year. These count only if they fit the list.
    /// </summary>
    private static ListLabel? LabelOf(Entry entry, ListLabel? last)
    {
        var label = ListLabel.OfEntry(entry.Text);
        var isPunctuated = label is { Style: LabelStyle.Square } or { Style: not LabelStyle.Bare, IsBelowYears: true };
        var fitsList = label?.Number == 1 || label?.Number - last?.Number is > 0 and <= LongestStep;
        return isPunctuated || fitsList ? label : null;
    }

    /// <summary>The warning for the numbers that lie between two labels, or null if none do.</summary>
    private static string? Gap(ListLabel before, ListLabel after)
    {
        var (first, last) = (before.Number + 1, after.Number - 1);
        if (before.Style != after.Style || first > last)
        {
            return null;
        }

        var missing = first == last ? $"Reference {first} is" : $"References {first} to {last} are";
        return $"{missing} missing: the numbering goes from {before.Number} to {after.Number}.";
    }
}
