namespace MetaExtract.References;

/// <summary>Where one field lies in a reference's text, in UTF-16 code units.</summary>
public sealed record FieldSpan
{
    internal FieldSpan(string label, int start, int length, double confidence) =>
        (Label, Start, Length, Confidence) = (label, start, length, confidence);

    public string Label { get; }

    public int Start { get; }

    public int Length { get; }

    public int End => Start + Length;

    /// <summary>The lowest probability that the model gives this label on any token of the span.</summary>
    public double Confidence { get; }

    public override string ToString() => $"{Label} {Start}..{End}";
}
