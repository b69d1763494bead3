using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Hmm;

/// <summary>Gives each token its column of the emission matrix.</summary>
internal abstract class Alphabet
{
    public abstract EmissionKind Kind { get; }

    /// <summary>The name of each column. Several may have the same.</summary>
    public abstract IReadOnlyList<string> Names { get; }

    public int Count => Names.Count;

    /// <summary>The alphabet of some training sequences.</summary>
    public static Alphabet Of(EmissionKind kind, IEnumerable<TokenSequence> sequences) =>
        kind switch
        {
            EmissionKind.Taxonomy => new TaxonomyAlphabet(),
            EmissionKind.Word => WordAlphabet.Of(sequences),
            _ => new TokenAlphabet([
                .. sequences.SelectMany(sequence => sequence.Tokens).Append(TokenAlphabet.Unknown).Distinct(),
            ]),
        };

    /// <exception cref="InputException">A token has no column.</exception>
    public abstract int[] Encode(TokenSequence sequence);
}

internal sealed class TaxonomyAlphabet : Alphabet
{
    public override EmissionKind Kind => EmissionKind.Taxonomy;

    public override IReadOnlyList<string> Names => Taxonomy.Symbols;

    public override int[] Encode(TokenSequence sequence) =>
        Array.ConvertAll(Taxonomy.SymbolsOf(sequence), symbol => (int)symbol);
}

/// <param name="symbols">All different.</param>
internal sealed class TokenAlphabet(string[] symbols) : Alphabet
{
    /// <summary>The symbol, in an alphabet that has it, of every token that is no other.</summary>
    public const string Unknown = "<unknown>";

    /// <summary>An error names at most so many symbols.</summary>
    private const int MostListed = 10;

    private readonly Dictionary<string, int> columns = symbols
        .Index()
        .ToDictionary(symbol => symbol.Item, symbol => symbol.Index);

    public override EmissionKind Kind => EmissionKind.Token;

    public override IReadOnlyList<string> Names => symbols;

    private string Listed => string.Join(", ", symbols.Take(MostListed)) + (symbols.Length > MostListed ? ", ..." : "");

    public bool Has(string token) => columns.ContainsKey(token);

    public override int[] Encode(TokenSequence sequence) =>
        [.. sequence.Tokens.Select((token, t) => ColumnOf(token) ?? throw UnknownSymbol(sequence, t))];

    /// <summary>
    /// Cuts a text into symbols: at spaces, or else into characters if all symbols are such. Null if neither gives only
    /// symbols.
    /// </summary>
    public string[]? Split(string text)
    {
        var words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (Array.TrueForAll(words, Has))
        {
            return words;
        }

        var areCharacters = Array.TrueForAll(symbols, symbol => symbol.Length == 1);
        return areCharacters ? [.. string.Concat(words).Select(char.ToString)] : null;
    }

    private int? ColumnOf(string token) =>
        columns.TryGetValue(token, out var column) || columns.TryGetValue(Unknown, out column) ? column : null;

    private InputException UnknownSymbol(TokenSequence sequence, int t)
    {
        var cause =
            $"Token {t + 1}, '{sequence.Tokens[t]}', is not one of the model's symbols ({Listed}), "
            + "so the sequence is impossible.";
        return new("UnknownSymbol", cause, sequence.Source);
    }
}
