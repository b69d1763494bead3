namespace MetaExtract.Readers.Pdf;

/// <summary>Orders a page's lines: down each column, columns from left to right, and otherwise as they were drawn.</summary>
internal static class ReadingOrder
{
    /// <summary>A page with more stacks than this is a chart or a table, and is left as drawn.</summary>
    private const int MostStacks = 300;

    /// <summary>Some programs draw a page row by row, across so many columns.</summary>
    private const int MostColumns = 3;

    /// <summary>In points: larger type is a title or heading.</summary>
    private const float LargestText = 13;

    /// <param name="lines">In the order of drawing.</param>
    public static List<GlyphRun> Sort(List<GlyphRun> lines)
    {
        List<Stack> stacks = [],
            recent = [];
        foreach (var line in lines)
        {
            var stack = recent.FindLast(stack => stack.IsJustAbove(line));
            if (stack is null)
            {
                stacks.Add(stack = new Stack());
            }

            stack.Add(line);
            recent.Add(stack);
            recent.RemoveRange(0, recent.Count > MostColumns ? 1 : 0);
        }

        return [.. (stacks.Count > MostStacks ? stacks : Sort(stacks)).SelectMany(stack => stack.Lines)];
    }

    /// <summary>A topological sort that always takes the earliest drawn of the stacks that wait for the fewest others.</summary>
    private static List<Stack> Sort(List<Stack> stacks)
    {
        stacks.ForEach(stack => stack.Waiting = stacks.Count(other => other.Precedes(stack)));
        List<Stack> sorted = [];
        while (stacks.MinBy(stack => stack.Waiting) is { } next)
        {
            sorted.Add(next);
            stacks.Remove(next);
            stacks.ForEach(stack => stack.Waiting -= next.Precedes(stack) ? 1 : 0);
        }

        return sorted;
    }

    /// <summary>Lines drawn one under another.</summary>
    private sealed class Stack
    {
        private float left = float.MaxValue,
            right = float.MinValue;

        public List<GlyphRun> Lines { get; } = [];

        public int Waiting { get; set; }

        private float Top => Lines[0].Baseline - (0.7f * Lines[0].Size);

        private float Bottom => Lines[^1].Baseline;

        public void Add(GlyphRun line)
        {
            Lines.Add(line);
            (left, right) = (Math.Min(left, line.Left), Math.Max(right, line.Right));
        }

        public bool IsJustAbove(GlyphRun line)
        {
            var last = Lines[^1];
            var step = (line.Baseline - last.Baseline) / Math.Max(line.Size, last.Size);

            // A centred title stays apart from the name under it, or the name to the left of that one would come before both.
            var isTitle = last.Size > Math.Max(LargestText, 1.35f * line.Size) && Math.Abs(last.Left - line.Left) > 1;

            // A paragraph's last word may be shorter than the indent of the line above it.
            var isInIndent =
                line.Order == last.LastOrder + 1
                && line.Left < last.Left
                && line.Left > last.Left - (4 * last.Size)
                && last.Length > 30;
            return step is > 0.3f and < 3
                && !isTitle
                && (
                    last.Overlaps(line)
                    || isInIndent
                    || (Lines.Count > 1 && Lines[^2].Overlaps(line) && line.Left < last.Right + (3 * last.Size))
                );
        }

        public bool Precedes(Stack other) =>
            left < other.right && other.left < right
                ? Bottom < other.Top
                : right <= other.left && Top < other.Bottom && other.Top < Bottom && this != other;
    }
}
