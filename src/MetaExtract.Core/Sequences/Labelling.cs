namespace MetaExtract.Sequences;

/// <summary>The labels that a model gives a sequence.</summary>
public class Labelling
{
    internal Labelling(
        TokenSequence sequence,
        string[] labels,
        double score,
        int rank,
        IReadOnlyList<string>? trueLabels
    ) => (Sequence, Labels, Score, Ranking, TrueLabels) = (sequence, labels.AsReadOnly(), score, rank, trueLabels);

    public TokenSequence Sequence { get; }

    public string Text => Sequence.Text;

    public IReadOnlyList<string> Tokens => Sequence.Tokens;

    public IReadOnlyList<string> Labels { get; }

    /// <summary>The labels that the input had, or null.</summary>
    public IReadOnlyList<string>? TrueLabels { get; }

    /// <summary>
    /// In natural logarithms: P(tokens, labels) for an HMM, P(labels | tokens) for a MEMM, and otherwise the sum of the
    /// weights.
    /// </summary>
    public double Score { get; }

    /// <summary>
    /// 1 for the best labelling, 2 for the next. An array's own Rank would hide a property of that name in PowerShell.
    /// </summary>
    public int Ranking { get; }

    public override string ToString() => string.Join(' ', Tokens.Zip(Labels, (token, label) => $"{token}/{label}"));
}
