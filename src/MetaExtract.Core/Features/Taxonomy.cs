using MetaExtract.Dictionaries;
using MetaExtract.Sequences;
using MetaExtract.Text;
using static MetaExtract.Features.EmissionSymbol;

namespace MetaExtract.Features;

/// <summary>
/// Sorts tokens into the 24 emission symbols of Ojokoh, Adewale and Falaki (2008): directly, by pattern, or from a
/// dictionary.
/// </summary>
public static class Taxonomy
{
    /// <summary>
    /// These words define the symbols, which saved HMMs hold. So they never change, and do not come from the language
    /// files.
    /// </summary>
    private static readonly Dictionary<ulong, EmissionSymbol> Keywords = new (EmissionSymbol Symbol, string Words)[]
    {
        (Comma, ", ; 、"),
        (FullStop, ". ? ! 。"),
        (FullColon, ":"),
        (Hyphen, "-"),
        (Quote, "\" ' ` “ ” „ « »"),
        (Parentheses, "( ) [ ] { }"),
        (Ampersand, "&"),
        (PageLike, "p pp page pages pg pgs seite seiten"),
        (VolumeLike, "vol vols volume no nr number issue bd heft tome"),
        (DegreeLike, "phd ph msc bsc master masters thesis dissertation diss doctoral diploma habilitation"),
        (InstituteName, "university univ universitat universite universidad universidade universita"),
        (InstituteName, "institute institut inst department dept college school faculty center centre"),
        (InstituteName, "laboratory laboratories lab labs"),
        (JournalLike, "journal transactions trans letters lett magazine bulletin annals acta quarterly review rev"),
        (JournalLike, "zeitschrift revue revista"),
        (BookLike, "proceedings proc conference conf symposium symp workshop congress colloquium meeting"),
        (BookLike, "handbook encyclopedia report"),
    }
        .SelectMany(group => group.Words.Split(' '), (group, word) => (Folding.Key(word), group.Symbol))
        .ToDictionary();

    /// <summary>The names of the symbols, in the paper's order and spelling.</summary>
    public static IReadOnlyList<string> Symbols { get; } =
        Array.ConvertAll(Enum.GetNames<EmissionSymbol>(), name => name.ToLowerInvariant()).AsReadOnly();

    /// <summary>Each token with its symbol, by the dictionaries as they are now.</summary>
    public static IReadOnlyList<TokenSymbol> Classify(TokenSequence sequence)
    {
        return [.. SymbolsOf(sequence).Select(WithToken)];

        TokenSymbol WithToken(EmissionSymbol symbol, int t) =>
            new(sequence.Tokens[t], Symbols[(int)symbol], sequence.Labels?[t]);
    }

    internal static EmissionSymbol[] SymbolsOf(TokenSequence sequence) => SymbolsOf(sequence, out _);

    /// <param name="matches">The dictionary entries that cover each token.</param>
    internal static EmissionSymbol[] SymbolsOf(TokenSequence sequence, out DictionaryMatch[] matches)
    {
        var text = sequence.Text;
        var tokens = Array.ConvertAll(sequence.Pieces, token => Unwrap(text, token));
        var symbols = new EmissionSymbol[tokens.Length];
        DictionaryStore.Lexicon.Match(tokens, matches = new DictionaryMatch[tokens.Length]);
        for (var t = 0; t < tokens.Length; t++)
        {
            var token = tokens[t].In(text);
            symbols[t] = tokens[t].Kind switch
            {
                TokenKind.Link => WebsiteLike,
                TokenKind.Number or TokenKind.Mixed when IsYear(token) && ClosesBrackets(text, tokens[t]) => ParDate,
                TokenKind.Number => PureNumber,
                _ when token.ContainsAnyInRange('0', '9') => ContainsNumber,
                TokenKind.Punctuation => Keywords.GetValueOrDefault(tokens[t].Key, OtherWords),
                _ => OfWord(token, tokens[t].Key, matches[t]),
            };
        }

        return symbols;
    }

    /// <summary>A year, perhaps with a letter after it: 1998 or 1998a.</summary>
    internal static bool IsYear(ReadOnlySpan<char> token) =>
        Years.InFeatures.OfSymbols.Contains(token is [.. var digits, >= 'a' and <= 'z'] ? digits : token);

    /// <summary>
    /// A token that someone else cut may carry punctuation, as "pp." and "(1992)," do. It is judged by what that
    /// surrounds.
    /// </summary>
    private static Token Unwrap(string text, Token token)
    {
        const string Wrapping = ".,;:?!()[]\"“”";
        var rest = token.In(text).TrimStart(Wrapping);
        var length = rest.TrimEnd(Wrapping).Length;
        return length == 0 || length == token.Length ? token : Tokenizer.Whole(text, token.End - rest.Length, length);
    }

    private static bool ClosesBrackets(string text, Token token) =>
        text.AsSpan(token.End).TrimStart() is [')' or ']', ..];

    private static EmissionSymbol OfWord(ReadOnlySpan<char> word, ulong key, DictionaryMatch match)
    {
        var (letters, capitals, capitalised) = (0, 0, false);
        foreach (var character in word)
        {
            if (char.IsLetter(character) && !Characters.IsDetachedAccent(character))
            {
                capitalised |= letters++ == 0 && char.IsUpper(character);
                capitals += char.IsUpper(character) ? 1 : 0;
            }
        }

        if (capitalised && letters == 1)
        {
            return Initial;
        }

        if (Keywords.TryGetValue(key, out var keyword))
        {
            return keyword;
        }

        return capitalised ? OfCapitalised(match, isAllCapitals: capitals == letters) : OtherWords;
    }

    private static EmissionSymbol OfCapitalised(DictionaryMatch match, bool isAllCapitals)
    {
        // A phrase is surer than one word: "Carnegie Mellon University" is no person, and "New York" is no "New".
        var phrases = match.Begins | match.Inside;
        return match switch
        {
            _ when In(phrases, DictionaryKind.Institute) => InstituteName,
            _ when In(phrases, DictionaryKind.Journal) => JournalLike,
            _ when In(phrases, DictionaryKind.State) || In(phrases, DictionaryKind.Place) => StateName,
            _ when match.Has(DictionaryKind.Month) => DateLike,
            _ when isAllCapitals => match.Has(DictionaryKind.State) ? StateName : Acronym,
            _ when match.Has(DictionaryKind.StopWord) => StartCap,
            _ when match.Has(DictionaryKind.State) => StateName,
            _ when match.Has(DictionaryKind.GivenName) || match.Has(DictionaryKind.FamilyName) => PName,
            _ when match.Has(DictionaryKind.Place) => StateName,
            _ => StartCap,
        };
    }

    private static bool In(int dictionaries, DictionaryKind kind) => (dictionaries & (1 << (int)kind)) != 0;
}
