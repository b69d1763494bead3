using MetaExtract.Features;

namespace MetaExtract.Lists.Papers;

/// <summary>
/// Something that may mark the start of an entry, such as an indent. It means one thing in one list and the opposite
/// in another, so each of its values is weighed by how well it agrees with the text, over the whole list.
/// </summary>
internal sealed class ListHabit
{
    /// <summary>The model also sees the lift in steps of one over this.</summary>
    private const int StepsOfLift = 4;

    private readonly string name;
    private readonly string[] values;

    /// <param name="values">One for each line.</param>
    /// <param name="evidence">For each line, its <see cref="StartEvidence"/>.</param>
    public ListHabit(string name, string[] values, double[] evidence)
    {
        this.name = name;
        this.values = values;
        var total = evidence.Sum();
        var byValue = Enumerable.Range(0, values.Length).GroupBy(i => values[i], i => evidence[i]);
        Lifts = byValue.ToDictionary(group => group.Key, group => Lift([.. group], total, values.Length));
    }

    /// <summary>For each value, the mean evidence of the lines with it less that of the lines without.</summary>
    public Dictionary<string, double> Lifts { get; }

    /// <summary>Where a habit has few values, each has features of its own.</summary>
    public bool HasFewValues { get; init; }

    public void AddFeatures(FeatureWriter row, int line, string style)
    {
        var lift = Lifts[values[line]];
        var feature = HasFewValues ? $"{name} {values[line]} {style}" : $"{name} {style}";
        row.Add(feature, lift);
        row.Add($"{feature} {(int)Math.Floor(lift * StepsOfLift)}");
    }

    /// <summary>The difference is shrunk by n / (n + 1), where n is the number of lines on the smaller side.</summary>
    private static double Lift(double[] evidence, double total, int lines)
    {
        var without = lines - evidence.Length;
        var fewer = Math.Min(lines - without, without);
        return fewer == 0 ? 0 : (evidence.Average() - ((total - evidence.Sum()) / without)) * fewer / (fewer + 1);
    }
}
