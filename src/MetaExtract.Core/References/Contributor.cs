namespace MetaExtract.References;

/// <summary>A person, who has a <see cref="Family"/> name, or an <see cref="Organization"/>.</summary>
public sealed record Contributor
{
    internal Contributor() { }

    public string? Family { get; internal init; }

    /// <summary>Names or initials, as printed.</summary>
    public string? Given { get; internal init; }

    /// <summary>The lower-case words before the family name: <c>van der</c>.</summary>
    public string? Particle { get; internal init; }

    /// <summary><c>Jr.</c>, <c>III</c>.</summary>
    public string? Suffix { get; internal init; }

    /// <summary>An organisation's whole name.</summary>
    public string? Organization { get; internal init; }

    /// <summary>Only in a paper's own header.</summary>
    public IReadOnlyList<Affiliation>? Affiliations
    {
        get;
        internal init => field = ShownList.Of(value);
    }

    /// <summary><c>van der Waals, J. D., Jr.</c></summary>
    public override string ToString() =>
        Organization
        ?? string.Join(
            ", ",
            new[] { Particle is null ? Family : $"{Particle} {Family}", Given, Suffix }.OfType<string>()
        );
}
