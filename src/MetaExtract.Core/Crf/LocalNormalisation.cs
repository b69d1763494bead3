using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>Makes a lattice a MEMM's: P(yₜ | yₜ₋₁) ∝ exp(stateₜ[yₜ] + transition[yₜ₋₁, yₜ]).</summary>
internal static class LocalNormalisation
{
    /// <summary>Each normaliser depends only on the state before, so it is taken from that state's score.</summary>
    public static void Apply(Lattice<float> lattice)
    {
        if (lattice.Length == 0)
        {
            return;
        }

        var probabilities = new float[lattice.Stride];
        var firstNormaliser = Conditional(lattice, 0, 0, probabilities);
        foreach (ref var score in lattice.Scores(0)[..lattice.States])
        {
            score -= firstNormaliser;
        }

        for (var t = 1; t < lattice.Length; t++)
        {
            for (var before = 0; before < lattice.States; before++)
            {
                lattice.Scores(t - 1)[before] -= Conditional(lattice, t, before, probabilities);
            }
        }
    }

    /// <summary>Writes P(yₜ | yₜ₋₁ = <paramref name="from"/>), and returns the logarithm of its normaliser.</summary>
    public static float Conditional(Lattice<float> lattice, int t, int from, Span<float> probabilities)
    {
        var kernels = Kernels<float>.Best;
        lattice.Scores(t).CopyTo(probabilities);
        if (t > 0)
        {
            kernels.AddScaled(lattice.TransitionsInto(t).Scores[(from * lattice.Stride)..], 1, probabilities);
        }

        var largest = kernels.ExpBelowLargest(probabilities, probabilities);
        float total = 0;
        foreach (var share in probabilities)
        {
            total += share;
        }

        kernels.Scale(probabilities, 1 / total);
        return largest + MathF.Log(total);
    }
}
