using MetaExtract.Pages;

namespace MetaExtract.Lists.Papers;

/// <summary>Text copied from a PDF may have a column's labels one under the other, apart from their entries.</summary>
internal static class LooseLabels
{
    /// <summary>"1.", "2.", "3." on lines of their own are two steps.</summary>
    private const int FewestSteps = 2;

    private static readonly Verdict Loose = new(LineRole.Other, "A label that has come apart from its entry");

    public static void Mark(List<MarkedLine> list)
    {
        var numbers = list.ConvertAll(LoneNumber);
        var steps = numbers.Zip(numbers.Skip(1)).Count(pair => pair.Second - pair.First == 1);
        if (steps >= FewestSteps)
        {
            MarkedLine.MarkAll(list.Where((_, i) => numbers[i] is not null), Loose);
        }
    }

    private static int? LoneNumber(MarkedLine line) =>
        ListLabel.Of(line.Text) is { Number: <= ListLabel.HighestNote } label && label.End == line.Text.Length
            ? label.Number
            : null;
}
