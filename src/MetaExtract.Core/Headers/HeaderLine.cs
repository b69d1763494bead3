using MetaExtract.Readers;

namespace MetaExtract.Headers;

/// <summary>A line of the first pages, with the probability of each of <see cref="HeaderLabels"/>.</summary>
/// <param name="Index">Its place among those lines.</param>
internal sealed record HeaderLine(int Index, LineProfile Profile, IReadOnlyDictionary<string, double> Chances)
{
    public string Label { get; } = Chances.MaxBy(chance => chance.Value).Key;

    public Line Line => Profile.Line;

    public string Text => Line.Text;

    public Heading Heading => Profile.Heading;

    /// <summary>The text without the heading that opens it, if that is of the given kind.</summary>
    public string After(Heading heading) => Heading == heading ? Headings.Leading(Text).After : Text;

    public bool SameSize(HeaderLine other) => LineFeatures.SameSize(Line, other.Line);

    public bool SameType(HeaderLine other) =>
        SameSize(other) && (Line.Bold, Line.Italic) == (other.Line.Bold, other.Line.Italic);

    /// <summary>The stretches of lines that are neighbours.</summary>
    public static List<HeaderLine[]> Runs(IEnumerable<HeaderLine> lines) =>
        Split(lines, (before, line) => line.Index != before.Index + 1);

    public static List<HeaderLine[]> Runs(IEnumerable<HeaderLine> lines, string label) =>
        Runs(lines.Where(line => line.Label == label));

    /// <summary>Cuts a sequence between each two neighbours that are apart.</summary>
    public static List<T[]> Split<T>(IEnumerable<T> items, Func<T, T, bool> apart)
    {
        T[] all = [.. items];
        int[] starts = [.. Enumerable.Range(0, all.Length).Where(i => i == 0 || apart(all[i - 1], all[i])), all.Length];
        return [.. starts.Zip(starts.Skip(1), (start, end) => all[start..end])];
    }
}
