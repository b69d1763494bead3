namespace MetaExtract.References;

/// <summary>How much the fields look like one reference. The model cannot tell: it sees only neighbouring fields, and labels any text.</summary>
internal static class Coherence
{
    /// <summary>A factor from 0 to 1 for the confidence.</summary>
    public static double Of(List<Run> runs)
    {
        Span<int> counts = stackalloc int[Fields.Count];
        foreach (var run in runs)
        {
            counts[(int)run.Field]++;
        }

        var factor = 1.0;
        foreach (var field in (ReadOnlySpan<Field>)[Field.Author, Field.Title, Field.Journal, Field.Volume, Field.Pages])
        {
            factor *= counts[(int)field] > 1 ? 0.6 : 1;
        }

        var isLocated = counts[(int)Field.Date] + counts[(int)Field.Identifier] + counts[(int)Field.Url] + counts[(int)Field.Report] > 0;
        return factor * (isLocated ? 1 : 0.6) * (runs.Count > 1 ? 1 : 0.5);
    }
}
