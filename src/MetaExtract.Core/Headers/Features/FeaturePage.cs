using MetaExtract.Sequences;

namespace MetaExtract.Headers;

/// <summary>The lines that are labelled together, and the features that each has been given so far.</summary>
internal sealed class FeaturePage(IReadOnlyList<LineProfile> lines)
{
    /// <summary>Type that fills more lines than this is the text's own, however large.</summary>
    private const int MostTitleLines = 7;

    private const string Edge = "edge";

    private readonly List<Feature>[] features = [.. lines.Select(_ => new List<Feature>())];

    public IReadOnlyList<LineProfile> Lines => lines;

    /// <summary>The places of the first page's lines in the largest type.</summary>
    public int[] InLargestType { get; } = FindLargestType(lines);

    /// <summary>The likely title. Counts start again here, since a margin's notes may be read before it.</summary>
    public int Anchor => InLargestType.FirstOrDefault();

    /// <summary>Groups a count: 0, 1, 2, then one step for each doubling.</summary>
    public static int Scale(int count, int most = int.MaxValue) =>
        Math.Min(most, count <= 2 ? count : int.Log2(count - 1) + 2);

    public void Add(int line, params IEnumerable<string> names)
    {
        foreach (var name in names)
        {
            features[line].Add(new(name));
        }
    }

    public TokenSequence ToSequence() => TokenSequence.FromFeatures(lines.Select(line => line.Line.Text), features);

    public string KindAt(int i) => i >= 0 && i < lines.Count ? lines[i].Kind : Edge;

    /// <summary>How a line differs from the one before it: in size, in style, and by a gap.</summary>
    public string ChangeAt(int i)
    {
        if (i <= 0 || i >= lines.Count)
        {
            return Edge;
        }

        var (before, line) = (lines[i - 1], lines[i]);
        var size =
            line.Line.FontSize == 0 ? "unknown"
            : line.SameSize(before) ? "same"
            : line.Line.FontSize > before.Line.FontSize ? "larger"
            : "smaller";
        return $"{size} {line.SameStyle(before)} {line.Line.StartsBlock}";
    }

    private static int[] FindLargestType(IReadOnlyList<LineProfile> lines)
    {
        var firstPage = lines.Index().Where(at => at.Item.Line.Page == lines[0].Line.Page).ToArray();
        var largest = firstPage.Select(at => at.Item).Where(MayBeTitle).MaxBy(line => line.Line.FontSize);
        if (largest is not { Line.FontSize: > 0 })
        {
            return [];
        }

        int[] found = [.. firstPage.Where(at => at.Item.SameSize(largest)).Select(at => at.Index)];
        return found.Length <= MostTitleLines ? found : [];
    }

    private static bool MayBeTitle(LineProfile line) =>
        line.Words.Length > 1 && line.ModelHeading != Heading.Genre && !line.Line.IsRotated;
}
