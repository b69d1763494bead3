namespace MetaExtract.Evaluation;

/// <summary>How well one label was given, counted in tokens, or an average of such rows.</summary>
public sealed record LabelScore
{
    internal LabelScore(string label, double accuracy, double precision, double recall, double f1, long support) =>
        (Label, Accuracy, Precision, Recall, F1, Support) = (label, accuracy, precision, recall, f1, support);

    public string Label { get; }

    /// <summary>The share of all tokens that were rightly given this label or rightly not given it.</summary>
    public double Accuracy { get; }

    public double Precision { get; }

    public double Recall { get; }

    public double F1 { get; }

    /// <summary>The number of tokens that truly have the label.</summary>
    public long Support { get; }

    public override string ToString() =>
        FormattableString.Invariant($"{Label}: precision {Precision:F4}, recall {Recall:F4}, F1 {F1:F4}");
}
