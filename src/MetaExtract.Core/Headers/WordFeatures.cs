using MetaExtract.Dictionaries;
using MetaExtract.Sequences;
using static System.FormattableString;

namespace MetaExtract.Headers;

/// <summary>What the author and affiliation models see of each word. The names of features that spell a word start with <c>w</c>.</summary>
internal static class WordFeatures
{
    private static readonly DictionaryKind[] Dictionaries =
    [
        DictionaryKind.GivenName,
        DictionaryKind.FamilyName,
        DictionaryKind.Institute,
        DictionaryKind.Place,
        DictionaryKind.State,
    ];

    public static TokenSequence Of(IReadOnlyList<Word> words)
    {
        string[] shapes =
        [
            .. words.Select(word => (word.StartsLine ? "/" : "") + (word.Raised ? "^" : "") + word.Shape),
        ];
        var classes = words.Select(WordClasses.Of).ToArray();
        var traits = words.Select((word, i) => Traits(word, classes[i]).ToArray()).ToArray();
        var features = new List<Feature>[words.Count];
        for (int start = 0, end; start < words.Count; start = end)
        {
            end = start + 1;
            while (
                end < words.Count && !EndsPhrase(words[end - 1]) && !EndsPhrase(words[end]) && !words[end].StartsLine
            )
            {
                end++;
            }

            var phraseClass = Array.Find(classes[start..end], kind =>
                kind is WordClass.Institution or WordClass.Department or WordClass.Street
            );
            var phraseShape = string.Join(
                ' ',
                Enumerable.Range(start, end - start).Take(7).Select(i => words[i].Shape)
            );
            for (var i = start; i < end; i++)
            {
                features[i] =
                [
                    .. Around(i).Select(name => new Feature(name)),
                    new($"phrase={phraseClass}"),
                    new($"phrase={phraseClass} {words[i].Shape}"),
                    new($"phrase={phraseShape}@{Math.Min(i - start, 7)}"),
                    new($"place={Math.Min(i - start, 3)}/{Math.Min(end - i, 4)}"),
                    new($"wfirst={words[start].Folded}"),
                    new($"wlast={words[end - 1].Folded}"),
                ];
            }
        }

        return TokenSequence.FromFeatures(words.Select(word => word.Text), features);

        string Shape(int i) =>
            i < 0 ? "start"
            : i < words.Count ? shapes[i]
            : "end";

        IEnumerable<string> Around(int i)
        {
            var folded = words[i].Folded;
            yield return "bias";
            yield return $"wprefix={folded[..Math.Min(3, folded.Length)]}";
            yield return $"wsuffix={folded[^Math.Min(3, folded.Length)..]}";
            yield return $"wending={folded[^Math.Min(2, folded.Length)..]}";
            yield return $"before={Shape(i - 2)} {Shape(i - 1)} {Shape(i)}";
            yield return $"around={Shape(i - 1)} {Shape(i)} {Shape(i + 1)}";
            yield return $"after={Shape(i)} {Shape(i + 1)} {Shape(i + 2)}";
            yield return $"previous={Shape(i - 1)} {Shape(i)}";
            yield return $"next={Shape(i)} {Shape(i + 1)}";
            for (var at = Math.Max(0, i - 2); at <= Math.Min(words.Count - 1, i + 2); at++)
            {
                yield return Invariant($"w{at - i}={words[at].Folded}");
                foreach (var trait in traits[at])
                {
                    yield return Invariant($"{at - i}:{trait}");
                }
            }
        }
    }

    private static bool EndsPhrase(Word word) =>
        word.Raised
        || word.IsFootnoteSign
        || word.Text is "," or ";" or "(" or ")" or "·" or "•" or "&"
        || HeaderWords.ModelPhraseBreaks.Contains(word.Text);

    private static IEnumerable<string> Traits(Word word, WordClass kind) =>
        [
            word.Shape,
            .. word.Raised ? ["raised"] : Array.Empty<string>(),
            .. word.StartsLine ? ["starts line"]
            : word.FollowsSpace ? Array.Empty<string>()
            : ["joined"],
            .. kind == WordClass.None ? Array.Empty<string>() : [$"class={kind}"],
            .. Dictionaries
                .Where(word.Match.Has)
                .Select(dictionary =>
                    (word.Match.Word & (1 << (int)dictionary)) != 0 ? $"is={dictionary}" : $"in={dictionary}"
                ),
        ];
}
