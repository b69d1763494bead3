using MetaExtract.Hmm;
using MetaExtract.Sequences;

namespace MetaExtract.Tests.Hmm;

/// <summary>Small data for the tests of HMMs.</summary>
internal static class Samples
{
    /// <summary>A sequence written as <c>token/label token/label</c>.</summary>
    public static TokenSequence Tagged(string text) =>
        TokenSequence
            .FromTokens(text.Split(' ').Select(pair => pair.Split('/')[0]))
            .WithLabels(text.Split(' ').Select(pair => pair.Split('/')[1]));

    public static TokenSequence Tokens(string text) => TokenSequence.FromTokens(text.Split(' '));

    /// <summary>
    /// Labelled sequences that every kind of emission can read. Their tokens are numbers and marks, so no dictionary
    /// matters.
    /// </summary>
    public static TokenSequence[] Random(Random random, EmissionKind kind, int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                {
                    string[] tokens = ["1", "22", "1999", ",", ".", "(", ":"];
                    var label = random.Next(3);
                    int[] labels =
                    [
                        .. Enumerable
                            .Range(0, random.Next(1, 9))
                            .Select(_ => label = random.Next(2) == 0 ? label : random.Next(3)),
                    ];
                    var sequence =
                        kind == EmissionKind.Gaussian
                            ? TokenSequence.FromVectors([
                                .. labels.Select(own =>
                                    new[] { (3 * own) + random.NextDouble(), random.NextDouble() - own }
                                ),
                            ])
                            : TokenSequence.FromTokens(labels.Select(own => tokens[(2 * own) + random.Next(3)]));
                    return sequence.WithLabels(labels.Select(own => "abc"[own].ToString()));
                }),
        ];

    /// <summary>Every list of so many items.</summary>
    public static IEnumerable<T[]> All<T>(IReadOnlyList<T> items, int length) =>
        length == 0
            ?
            [
                [],
            ]
            : All(items, length - 1).SelectMany(_ => items, (list, item) => (T[])[.. list, item]);

    public static TheoryData<EmissionKind, int> Kinds()
    {
        var kinds = new TheoryData<EmissionKind, int>();
        foreach (var kind in Enum.GetValues<EmissionKind>())
        {
            kinds.Add(kind, 1);
            kinds.Add(kind, 2);
        }

        return kinds;
    }
}
