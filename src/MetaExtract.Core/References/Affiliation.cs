namespace MetaExtract.References;

/// <summary>Where an author works. An absent part is null.</summary>
public sealed record Affiliation
{
    internal Affiliation(string text) => Text = text;

    /// <summary>The whole affiliation, without its marker.</summary>
    public string Text { get; }

    public string? Department { get; internal init; }

    public string? Institution { get; internal init; }

    public string? City { get; internal init; }

    public string? Region { get; internal init; }

    public string? PostCode { get; internal init; }

    public string? Country { get; internal init; }

    public override string ToString() => Text;
}
