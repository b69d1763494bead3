using MetaExtract.Crf;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Tests.Crf;

public class GradientTests
{
    private const float Nudge = 0.01f;
    private const double Tolerance = 0.02;

    [Theory]
    [InlineData(CrfAlgorithm.Crf, "U:%x[0,0]\nU1:%x[-1,0]\nB", false)]
    [InlineData(CrfAlgorithm.Crf, "U:%x[0,0]\nB1:%x[0,0]\n*:%x[1,0]\nB", false)]
    [InlineData(CrfAlgorithm.Crf, "U:%x[0,0]\nB1:%x[0,0]\nB", true)]
    [InlineData(CrfAlgorithm.Crf, "U:%n[0,1]\nU1:%x[0,0]/%n[-1,1]\nB", false)]
    [InlineData(CrfAlgorithm.Memm, "U:%x[0,0]\nB1:%x[0,0]\nB", false)]
    [InlineData(CrfAlgorithm.MaxEnt, "U:%x[0,0]\nB", false)]
    public void The_gradient_of_every_weight_agrees_with_finite_differences(
        CrfAlgorithm algorithm,
        string template,
        bool fromBase
    )
    {
        var random = new Random(7);
        TokenSequence[] data = [.. Toy.Sentences(12).Select(sentence => WithNumbers(sentence, random))];
        var options = new CrfOptions
        {
            Algorithm = algorithm,
            Template = FeatureTemplate.Parse(template),
            MaxIterations = 2,
        };
        options = fromBase ? new() { BaseModel = CrfModel.Train(data[..4], options) } : options;
        var trainer = new Trainer(data, options, default);
        var likelihood = trainer.CreateLikelihood();

        // A classifier has no transitions, so their places hold no weights. Every other place is checked, even the
        // padding, where both slopes must be 0.
        var first = algorithm == CrfAlgorithm.MaxEnt ? trainer.TransitionsLength : 0;
        int[] places = [.. Enumerable.Range(first, trainer.Size - first)];
        var weights = new AlignedArray<float>(trainer.Size);
        Array.ForEach(places, place => weights.Span[place] = random.NextSingle() - 0.5f);
        var gradient = new AlignedArray<float>(trainer.Size);
        likelihood.Evaluate(weights, gradient);

        Assert.Equal(first, gradient.Span[..first].Count(0f));
        Assert.InRange(places.Count(place => Math.Abs(gradient.Span[place]) > Tolerance), 10, places.Length);
        Assert.All(places, place => Assert.Equal(Slope(likelihood, weights, place), gradient.Span[place], Tolerance));
    }

    private static TokenSequence WithNumbers(TokenSequence sentence, Random random)
    {
        var rows = sentence.Tokens.Select(word => new[] { word, $"{random.Next(-2, 3)}.5" });
        return TokenSequence.FromColumns([.. rows]).WithLabels(sentence.Labels);
    }

    private static double Slope(Likelihood likelihood, AlignedArray<float> weights, int place)
    {
        var unused = new AlignedArray<float>(weights.Length);
        var kept = weights.Span[place];
        weights.Span[place] = kept + Nudge;
        var above = likelihood.Evaluate(weights, unused);
        weights.Span[place] = kept - Nudge;
        var below = likelihood.Evaluate(weights, unused);
        weights.Span[place] = kept;
        return (above - below) / (2 * Nudge);
    }
}
