using MetaExtract.Dictionaries;
using MetaExtract.Sequences;
using static System.FormattableString;

namespace MetaExtract.Headers;

/// <summary>
/// What the author and affiliation models see of each token: itself, its neighbours, and its phrase, which is the run
/// of tokens between two commas or markers. The remarks on <see cref="LineFeatures"/> hold here too.
/// </summary>
internal sealed class WordFeatures
{
    /// <summary>How many tokens on each side a token sees.</summary>
    private const int Window = 2;

    /// <summary>How many tokens of a phrase make its shape.</summary>
    private const int PhraseShapeLength = 7;

    private static readonly DictionaryKind[] Dictionaries =
    [
        DictionaryKind.GivenName,
        DictionaryKind.FamilyName,
        DictionaryKind.Institute,
        DictionaryKind.Place,
        DictionaryKind.State,
    ];

    private readonly IReadOnlyList<HeaderToken> tokens;
    private readonly string[] shapes;
    private readonly string[][] traits;

    private WordFeatures(IReadOnlyList<HeaderToken> tokens)
    {
        this.tokens = tokens;
        shapes = [.. tokens.Select(token => (token.StartsLine ? "/" : "") + (token.IsRaised ? "^" : "") + token.Shape)];
        traits = [.. tokens.Select(token => Traits(token).ToArray())];
    }

    public static TokenSequence Of(IReadOnlyList<HeaderToken> tokens)
    {
        var context = new WordFeatures(tokens);
        List<List<Feature>> features = [];
        foreach (
            var phrase in tokens.SplitWhere((before, token) => IsBreak(before) || IsBreak(token) || token.StartsLine)
        )
        {
            foreach (var ofPhrase in PhraseFeatures(phrase))
            {
                var names = context.OwnFeatures(features.Count).Concat(ofPhrase);
                features.Add([.. names.Select(name => new Feature(name))]);
            }
        }

        return TokenSequence.FromFeatures(tokens.Select(token => token.Text), features);
    }

    private static bool IsBreak(HeaderToken token) =>
        token.IsRaised
        || token.IsFootnoteSign
        || token.Text is "," or ";" or "(" or ")" or "·" or "•" or "&"
        || HeaderWords.ModelPhraseBreaks.Contains(token.Text);

    /// <summary>For each token of the phrase in turn.</summary>
    private static IEnumerable<string[]> PhraseFeatures(HeaderToken[] phrase)
    {
        var telling = Array.Find(phrase, token => token.NamesInstitute || token.Class == WordClass.Street);
        var kind = telling?.Class ?? WordClass.None;
        var shape = string.Join(' ', phrase.Take(PhraseShapeLength).Select(token => token.Shape));
        foreach (var (at, token) in phrase.Index())
        {
            yield return
            [
                $"phrase={kind}",
                $"phrase={kind} {token.Shape}",
                $"phrase={shape}@{Math.Min(at, PhraseShapeLength)}",
                $"place={Math.Min(at, 3)}/{Math.Min(phrase.Length - at, 4)}",
                $"wfirst={phrase[0].Folded}",
                $"wlast={phrase[^1].Folded}",
            ];
        }
    }

    /// <summary>What a token's neighbours see of it too.</summary>
    private static IEnumerable<string> Traits(HeaderToken token)
    {
        yield return token.Shape;
        if (token.IsRaised)
        {
            yield return "raised";
        }

        if (token.StartsLine)
        {
            yield return "starts line";
        }
        else if (!token.FollowsSpace)
        {
            yield return "joined";
        }

        if (token.Class != WordClass.None)
        {
            yield return $"class={token.Class}";
        }

        foreach (var dictionary in Dictionaries.Where(token.Match.Has))
        {
            var isWholeEntry = (token.Match.Word & (1 << (int)dictionary)) != 0;
            yield return isWholeEntry ? $"is={dictionary}" : $"in={dictionary}";
        }
    }

    private IEnumerable<string> OwnFeatures(int i)
    {
        var folded = tokens[i].Folded;
        yield return "bias";
        yield return $"wprefix={folded[..Math.Min(3, folded.Length)]}";
        yield return $"wsuffix={folded[^Math.Min(3, folded.Length)..]}";
        yield return $"wending={folded[^Math.Min(2, folded.Length)..]}";
        yield return $"before={Shape(i - 2)} {Shape(i - 1)} {Shape(i)}";
        yield return $"around={Shape(i - 1)} {Shape(i)} {Shape(i + 1)}";
        yield return $"after={Shape(i)} {Shape(i + 1)} {Shape(i + 2)}";
        yield return $"previous={Shape(i - 1)} {Shape(i)}";
        yield return $"next={Shape(i)} {Shape(i + 1)}";
        for (var at = Math.Max(0, i - Window); at <= Math.Min(tokens.Count - 1, i + Window); at++)
        {
            yield return Invariant($"w{at - i}={tokens[at].Folded}");
            foreach (var trait in traits[at])
            {
                yield return Invariant($"{at - i}:{trait}");
            }
        }
    }

    private string Shape(int i) =>
        i < 0 ? "start"
        : i < tokens.Count ? shapes[i]
        : "end";
}
