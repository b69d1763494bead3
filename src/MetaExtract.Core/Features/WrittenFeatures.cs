using System.Collections;
using MetaExtract.Sequences;

namespace MetaExtract.Features;

/// <summary>
/// The given features of a sequence, written only when they are wanted. A model takes them as keys. Their names are
/// built when the list is first read, as training does.
/// </summary>
/// <param name="write">Writes a row for each position, and the same each time.</param>
internal sealed class WrittenFeatures(int count, Action<FeatureWriter> write) : IReadOnlyList<IReadOnlyList<Feature>>
{
    public int Count => count;

    private List<Feature[]> Named => field ??= WriteNames();

    public IReadOnlyList<Feature> this[int index] => Named[index];

    public static TokenSequence Sequence(IReadOnlyList<string> tokens, Action<FeatureWriter> write) =>
        TokenSequence.FromFeatures(tokens, new WrittenFeatures(tokens.Count, write));

    public void WriteKeys(FeatureRows rows) => write(new FeatureWriter(rows));

    public IEnumerator<IReadOnlyList<Feature>> GetEnumerator() => Named.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private List<Feature[]> WriteNames()
    {
        List<Feature[]> names = [];
        write(new FeatureWriter(names));
        return names;
    }
}
