namespace MetaExtract.Features;

/// <summary>
/// The keys of the features of one sequence, a row for each position. Reused from one sequence to the next.
/// </summary>
internal sealed class FeatureRows
{
    /// <summary>Features that are present or not, with a weight for each state.</summary>
    public Ragged<ulong> Binary { get; } = new();

    /// <summary>Features with a value, and a weight for each state.</summary>
    public Ragged<(ulong Key, float Value)> Numeric { get; } = new();

    /// <summary>Features with a weight for each move from the previous state to this one.</summary>
    public Ragged<ulong> Edges { get; } = new();

    public void EndRow()
    {
        Binary.EndRow();
        Numeric.EndRow();
        Edges.EndRow();
    }

    public void Clear()
    {
        Binary.Clear();
        Numeric.Clear();
        Edges.Clear();
    }
}

/// <summary>The three lists of <see cref="FeatureRows"/>.</summary>
internal enum FeatureKind
{
    Binary,
    Numeric,
    Edge,
}
