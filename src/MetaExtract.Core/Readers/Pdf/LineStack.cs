namespace MetaExtract.Readers.Pdf;

/// <summary>Lines that are drawn one under another. Distances are in ems.</summary>
internal sealed class LineStack
{
    private const float LeastStep = 0.3f;
    private const float GreatestStep = 3;
    private const float HeightOfCapitals = 0.7f;

    private float left = float.MaxValue;
    private float right = float.MinValue;
    private float top;
    private float bottom;

    public List<GlyphRun> Lines { get; } = [];

    /// <summary>How many of the stacks that come before it are not yet in order.</summary>
    public int Waiting { get; set; }

    private GlyphRun Last => Lines[^1];

    public void Add(GlyphRun line)
    {
        Lines.Add(line);
        left = Math.Min(left, line.Left);
        right = Math.Max(right, line.Right);
        top = Lines[0].Baseline - (HeightOfCapitals * Lines[0].Size);
        bottom = line.Baseline;
    }

    public bool IsJustAbove(GlyphRun line)
    {
        var step = (line.Baseline - Last.Baseline) / Math.Max(line.Size, Last.Size);
        return step is > LeastStep and < GreatestStep
            && !EndsInTitleOver(line)
            && (Last.Overlaps(line) || HasInItsIndent(line) || EndsInShortLineOver(line));
    }

    /// <summary>It is above the other, or else beside it on the left.</summary>
    public bool Precedes(LineStack other)
    {
        var sharesColumn = left < other.right && other.left < right;
        var sharesRows = top < other.bottom && other.top < bottom;
        return sharesColumn ? bottom < other.top : sharesRows && right <= other.left && this != other;
    }

    /// <summary>
    /// A centred title stays apart from the name under it.
    /// Otherwise the name to the left of that one would come before both.
    /// </summary>
    private bool EndsInTitleOver(GlyphRun line)
    {
        const float LargestTextInPoints = 13;
        const float LeastSizeRatio = 1.35f;
        var isAligned = Math.Abs(Last.Left - line.Left) <= 1;
        return !isAligned && Last.Size > Math.Max(LargestTextInPoints, LeastSizeRatio * line.Size);
    }

    /// <summary>A paragraph's last word may be shorter than the indent of the line above it.</summary>
    private bool HasInItsIndent(GlyphRun line)
    {
        const float DeepestIndent = 4;
        const int LongestShortLine = 30;
        var startsInIndent = line.Left < Last.Left && line.Left > Last.Left - (DeepestIndent * Last.Size);
        return startsInIndent && line.IsDrawnAfter(Last) && Last.Length > LongestShortLine;
    }

    /// <summary>After a short line, an indented one lies only under the line before that.</summary>
    private bool EndsInShortLineOver(GlyphRun line)
    {
        const float FurthestAside = 3;
        return Lines.Count > 1 && Lines[^2].Overlaps(line) && line.Left < Last.Right + (FurthestAside * Last.Size);
    }
}
