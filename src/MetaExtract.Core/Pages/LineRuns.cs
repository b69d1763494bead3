using MetaExtract.Readers;

namespace MetaExtract.Pages;

/// <summary>Gathers the neighbouring lines that belong to one paragraph or one row of a table.</summary>
internal static class LineRuns
{
    /// <summary>Runs of lines that have the very same owner. A line without an owner is a run of its own.</summary>
    public static IEnumerable<List<Line>> Sharing(IEnumerable<Line> lines, Func<Line, object?> ownerOf)
    {
        List<Line> run = [];
        foreach (var line in lines)
        {
            var owner = ownerOf(line);
            if (run.Count > 0 && !ReferenceEquals(owner, ownerOf(run[0])))
            {
                yield return run;
                run = [];
            }

            if (owner is null)
            {
                yield return [line];
            }
            else
            {
                run.Add(line);
            }
        }

        if (run.Count > 0)
        {
            yield return run;
        }
    }
}
