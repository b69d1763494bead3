namespace MetaExtract.Readers.Pdf;

/// <summary>Orders a page's lines: down each column, columns from left to right, and otherwise as drawn.</summary>
internal static class ReadingOrder
{
    /// <summary>A page with more stacks than this is a chart or a table, and is left as drawn.</summary>
    private const int MostStacks = 300;

    /// <summary>Some programs draw a page row by row, across so many columns.</summary>
    private const int MostColumns = 3;

    /// <param name="lines">In the order of drawing.</param>
    public static List<GlyphRun> Sort(List<GlyphRun> lines)
    {
        var stacks = Stacks(lines);
        var ordered = stacks.Count > MostStacks ? stacks : Sort(stacks);
        return [.. ordered.SelectMany(stack => stack.Lines)];
    }

    private static List<LineStack> Stacks(List<GlyphRun> lines)
    {
        List<LineStack> stacks = [];
        List<LineStack> ofRecentLines = [];
        foreach (var line in lines)
        {
            var stack = ofRecentLines.FindLast(recent => recent.IsJustAbove(line));
            if (stack is null)
            {
                stack = new LineStack();
                stacks.Add(stack);
            }

            stack.Add(line);
            ofRecentLines.Add(stack);
            if (ofRecentLines.Count > MostColumns)
            {
                ofRecentLines.RemoveAt(0);
            }
        }

        return stacks;
    }

    /// <summary>A topological sort. Of the stacks that wait for the fewest others, it takes the first drawn.</summary>
    private static List<LineStack> Sort(List<LineStack> stacks)
    {
        stacks.ForEach(stack => ChangeWaiting(stacks, after: stack, by: 1));
        List<LineStack> sorted = [];
        while (stacks.Count > 0)
        {
            var next = FirstOfLeastWaiting(stacks);
            sorted.Add(next);
            stacks.Remove(next);
            ChangeWaiting(stacks, after: next, by: -1);
        }

        return sorted;
    }

    private static void ChangeWaiting(List<LineStack> stacks, LineStack after, int by)
    {
        foreach (var stack in stacks)
        {
            stack.Waiting += after.Precedes(stack) ? by : 0;
        }
    }

    private static LineStack FirstOfLeastWaiting(List<LineStack> stacks) =>
        stacks.Find(stack => stack.Waiting == 0) ?? stacks.MinBy(stack => stack.Waiting)!;
}
