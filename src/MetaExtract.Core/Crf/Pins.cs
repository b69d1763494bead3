using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>
/// A pin is a feature that only one token of one text has. Its weight holds a correction in place, and cannot touch any
/// other text. Pins lie among a model's state weights, so their keys must never change.
/// </summary>
internal static class Pins
{
    /// <summary>A pinned labelling scores at least this much more than any other, which makes it certain.</summary>
    private const float Lead = 30;

    /// <summary>Odd, and with mixed bits, so that the keys of a text's tokens spread over the index.</summary>
    private const ulong KeyStep = 0x9E3779B97F4A7C15;

    /// <summary>The name of every pin.</summary>
    public static ReadOnlySpan<byte> Name => "Pin"u8;

    /// <summary>Adds the weights of a sequence's pins, if it has any.</summary>
    public static void AddScores(WeightTable weights, TokenSequence sequence, Lattice<float> lattice)
    {
        var fingerprint = FingerprintOf(sequence);
        for (var t = 0; t < lattice.Length && weights.WeightsOf(KeyOf(fingerprint, t)) is [_, ..] pin; t++)
        {
            foreach (var weight in pin)
            {
                lattice.Scores(t)[weight.To] += weight.Value;
            }
        }
    }

    /// <summary>The model with each example pinned to its true states. Of two with one text, the later wins.</summary>
    public static CrfModel Add(CrfModel model, IEnumerable<(TokenSequence Sequence, int[] States)> examples)
    {
        var pins = new WeightTable.Builder();
        foreach (var (sequence, states) in examples.Reverse().DistinctBy(example => FingerprintOf(example.Sequence)))
        {
            // Any other path misses at least one pin. So each pin makes up the whole shortfall, and the lead.
            var strength = Shortfall(model.Fill(sequence), states) + Lead;
            var fingerprint = FingerprintOf(sequence);
            foreach (var (t, state) in states.Index())
            {
                pins.Add(new Weight(From: 0, (ushort)state, strength));
                pins.EndFeature(KeyOf(fingerprint, t), Name);
            }
        }

        var weights = pins.Build().Plus(model.StateWeights);
        return new(model.Algorithm, model.Extractor, model.States, model.Transitions, weights, model.EdgeWeights);
    }

    private static float Shortfall(Lattice lattice, int[] path)
    {
        var best = new int[path.Length];
        lattice.Viterbi(best);
        return (float)(lattice.Score(best) - lattice.Score(path));
    }

    /// <summary>A hash of the tokens, which like the features ignores case, accents and the kind of space.</summary>
    private static ulong FingerprintOf(TokenSequence sequence)
    {
        ulong hash = 0;
        foreach (var token in sequence.Pieces)
        {
            hash = (hash ^ token.Key) * KeyStep;
            hash ^= hash >> 32;
        }

        return hash;
    }

    private static ulong KeyOf(ulong fingerprint, int position) => fingerprint + ((ulong)position * KeyStep);
}
