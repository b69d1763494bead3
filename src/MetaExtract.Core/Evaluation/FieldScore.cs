namespace MetaExtract.Evaluation;

/// <summary>How well one kind of field or chunk was found. One is right if its kind and both its ends are.</summary>
public sealed record FieldScore
{
    internal FieldScore(string field, Matches matches)
    {
        Field = field;
        Precision = matches.Precision;
        Recall = matches.Recall;
        F1 = matches.F1;
        Support = matches.True;
    }

    /// <summary>The label without its tag: <c>NP</c> for <c>B-NP</c>. Empty for a bare <c>B</c>.</summary>
    public string Field { get; }

    public double Precision { get; }

    public double Recall { get; }

    public double F1 { get; }

    /// <summary>The number of true fields of this kind.</summary>
    public long Support { get; }

    public override string ToString() =>
        FormattableString.Invariant($"{Field}: precision {Precision:F4}, recall {Recall:F4}, F1 {F1:F4}");
}
