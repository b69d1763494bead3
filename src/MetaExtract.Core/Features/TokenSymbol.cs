namespace MetaExtract.Features;

/// <summary>A token with its symbol from the <see cref="Taxonomy"/>.</summary>
public sealed record TokenSymbol
{
    internal TokenSymbol(string token, string symbol, string? label) => (Token, Symbol, Label) = (token, symbol, label);

    public string Token { get; }

    public string Symbol { get; }

    /// <summary>The token's true label, or null.</summary>
    public string? Label { get; }

    public override string ToString() => $"{Token}/{Symbol}";
}
