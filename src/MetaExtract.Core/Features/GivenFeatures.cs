using System.Text;
using MetaExtract.Sequences;

namespace MetaExtract.Features;

/// <summary>
/// The features that a sequence brings with it: named ones, or the numbers of its vectors and a bias.
/// </summary>
internal sealed class GivenFeatures : FeatureExtractor
{
    public static bool AreIn(TokenSequence sequence) => sequence.Features is not null || sequence.Vectors is not null;

    public override void Extract(TokenSequence sequence, FeatureRows rows)
    {
        if (!AreIn(sequence))
        {
            throw new InputException(
                "MissingFeatures",
                "The model reads vectors or given features, and this sequence has neither.",
                sequence.Source
            );
        }

        if (sequence.Features is WrittenFeatures written)
        {
            written.WriteKeys(rows);
            return;
        }

        for (var t = 0; t < sequence.Length; t++)
        {
            foreach (var (name, value) in At(sequence, t))
            {
                if (value == 1)
                {
                    rows.Binary.Add(Fragment.Of(name).Key);
                }
                else
                {
                    rows.Numeric.Add((Fragment.Of(name).Key, FeatureValue.Check(value, name, sequence, t)));
                }
            }

            rows.EndRow();
        }
    }

    public override byte[] NameOf(TokenSequence sequence, int position, FeatureKind kind, int index)
    {
        var isBinary = kind == FeatureKind.Binary;
        var features = At(sequence, position).Where(feature => (feature.Value == 1) == isBinary);
        return Encoding.UTF8.GetBytes(features.ElementAt(index).Name);
    }

    private static IEnumerable<Feature> At(TokenSequence sequence, int t) =>
        sequence.Features?[t]
        ?? sequence.Vectors![t].Select((value, i) => new Feature($"x[{i}]", value)).Append(new Feature("bias"));
}
