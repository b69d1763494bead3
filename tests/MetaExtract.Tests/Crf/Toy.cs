using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Tests.Crf;

/// <summary>A small language in which "fish" is a noun after an article, and a verb after a noun.</summary>
internal static class Toy
{
    public static FeatureTemplate Words { get; } = FeatureTemplate.Parse("U:%x[0,0]\nB");

    public static FeatureTemplate Everything { get; } =
        FeatureTemplate.Parse("U:%X[0,0]\nU1:%m[-1,0,\"^.?\"]/%x[@1,0]\nB1:%x[0,0]\n*:%t[0,0,\"s$\"]\nB");

    public static TokenSequence[] Sentences(int count, int seed = 1)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => Sentence())];

        TokenSequence Sentence()
        {
            (string Word, string Label)[] words = [.. Phrase(), (Pick("fish", "see", "like"), "verb"), .. Phrase()];
            return TokenSequence.FromTokens(words.Select(w => w.Word)).WithLabels(words.Select(w => w.Label));
        }

        (string, string)[] Phrase() =>
            [(Pick("the", "a"), "article"), (Pick("fish", "cats", "bären", $"thing{random.Next(40)}"), "noun")];

        string Pick(params string[] words) => words[random.Next(words.Length)];
    }

    public static double Accuracy(SequenceModel model, IEnumerable<TokenSequence> sequences) =>
        sequences
            .SelectMany(sequence => model.Label(sequence).Labels.Zip(sequence.Labels!))
            .Average(pair => pair.First == pair.Second ? 1.0 : 0);
}
