namespace MetaExtract.Readers.Pdf;

/// <summary>Tells the gap between two blocks from the step between two lines. Distances are in ems.</summary>
internal sealed class LineSpacing
{
    /// <summary>The steps between the lines of a paragraph lie in this range.</summary>
    private const float LeastStep = 0.8f;

    private const float GreatestStep = 2.6f;

    /// <summary>For a size of type that has no two lines in a row.</summary>
    private const float DefaultStep = 1.3f;

    /// <summary>A step that is longer than usual by this much is a gap.</summary>
    private const float LeastGap = 0.18f;

    /// <summary>A line is under another if it is no further than this to one side of it.</summary>
    private const float FurthestAside = 4;

    /// <summary>A line that is less than this above the one before it is level with it.</summary>
    private const float HighestRise = 0.3f;

    /// <summary>As a share of the size. A line that differs by more starts a block.</summary>
    private const float SizeChange = 0.15f;

    /// <summary>In points. Only lines that differ by less are measured.</summary>
    private const float SameSize = 0.3f;

    private readonly Dictionary<float, float> usualSteps;

    /// <param name="lines">In reading order.</param>
    public LineSpacing(List<GlyphRun> lines)
    {
        Dictionary<float, List<float>> steps = [];
        foreach (var (above, below) in lines.Zip(lines.Skip(1)))
        {
            var isSameSize = Math.Abs(above.Size - below.Size) < SameSize;
            if (isSameSize && Step(above, below) is > LeastStep and < GreatestStep and var step)
            {
                steps.TryAdd(HalfPoints(below), []);
                steps[HalfPoints(below)].Add(step);
            }
        }

        usualSteps = steps.ToDictionary(size => size.Key, size => LeastCommon(size.Value));
    }

    public bool SetsApart(GlyphRun above, GlyphRun below) =>
        Step(above, below) is not { } step
        || step > usualSteps.GetValueOrDefault(HalfPoints(below), DefaultStep) + LeastGap;

    private static float HalfPoints(GlyphRun line) => MathF.Round(line.Size * 2);

    /// <summary>The shortest sixth of the steps may be accidents.</summary>
    private static float LeastCommon(List<float> steps) => steps.Order().ElementAt(steps.Count / 6);

    /// <summary>From one baseline down to the next. Null if the line is elsewhere, or differs in size.</summary>
    private static float? Step(GlyphRun above, GlyphRun below)
    {
        var reach = FurthestAside * above.Size;
        var isNear = below.Left < above.Right + reach && above.Left < below.Right + reach;
        var isLower = below.Baseline > above.Baseline - (HighestRise * below.Size);
        var isSameType = Math.Abs(above.Size - below.Size) < SizeChange * below.Size;
        return isNear && isLower && isSameType ? Math.Max(0, below.Baseline - above.Baseline) / below.Size : null;
    }
}
