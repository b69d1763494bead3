using MetaExtract.Readers;

namespace MetaExtract.Pages;

/// <summary>A line on its way through a cascade. Steps mark it and never remove it; the last mark counts.</summary>
internal sealed record MarkedLine : Line
{
    private Marking? last;

    public MarkedLine(Line line)
        : base(line) => AsRead = line;

    /// <summary>The line before any repair. Null for a piece that was cut off another line.</summary>
    public Line? AsRead { get; init; }

    /// <summary>Null until a step has marked the line.</summary>
    public Verdict? Verdict => last?.Verdict;

    /// <summary>A model's probability for its verdict, or 1 for a rule's.</summary>
    public double Confidence => last?.Confidence ?? 0;

    public bool IsReference => Verdict?.Role == LineRole.Reference;

    public bool StartsEntry => Verdict?.StartsEntry == true;

    public void Mark(Verdict verdict, double confidence = 1) => last = new(verdict, confidence, last);

    public static void MarkAll(IEnumerable<MarkedLine> lines, Verdict verdict)
    {
        foreach (var line in lines)
        {
            line.Mark(verdict);
        }
    }

    /// <summary>All that the steps have said of the line, in order.</summary>
    public Stack<Verdict> History()
    {
        Stack<Verdict> verdicts = [];
        for (var marking = last; marking is not null; marking = marking.Earlier)
        {
            verdicts.Push(marking.Verdict);
        }

        return verdicts;
    }

    private sealed record Marking(Verdict Verdict, double Confidence, Marking? Earlier);
}
