namespace MetaExtract.Crf;

/// <summary>What one feature adds to the score of a label.</summary>
public sealed record FeatureWeight
{
    internal FeatureWeight(string feature, string label, string? previousLabel, double weight) =>
        (Feature, Label, PreviousLabel, Weight) = (feature, label, previousLabel, weight);

    /// <summary>The feature's name, or <c>transition</c>.</summary>
    public string Feature { get; }

    public string Label { get; }

    /// <summary>The label of the token before, where the weight depends on it.</summary>
    public string? PreviousLabel { get; }

    public double Weight { get; }
}
