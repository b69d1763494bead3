using MetaExtract.Hmm;
using MetaExtract.Sequences;
using static MetaExtract.Tests.Hmm.Samples;

namespace MetaExtract.Tests.Hmm;

public class BadInputTests
{
    [Theory]
    [InlineData(
        "0.5 0.6",
        "1 0\n0 1",
        "1 0\n0 1",
        "NotProbabilities",
        "The start probabilities: the probabilities sum to 1.1,"
    )]
    [InlineData(
        "1 0",
        "1 0\n0.5 0.49",
        "1 0\n0 1",
        "NotProbabilities",
        "The transitions from 'b': the probabilities sum to 0.99,"
    )]
    [InlineData(
        "1 0",
        "1 0\n0 1",
        "-0.5 1.5\n0 1",
        "NotProbabilities",
        "The emissions of 'a': the value for 'x' is -0.5,"
    )]
    [InlineData(
        "1 0",
        "1 NaN\n0 1",
        "1 0\n0 1",
        "NotProbabilities",
        "The transitions from 'a': the value for 'b' is NaN,"
    )]
    [InlineData(
        "1 0",
        "1 0\n1",
        "1 0\n0 1",
        "WrongShape",
        "The transitions from 'b': the number of values is 1, and must be 2"
    )]
    [InlineData("1 0", "1 0\n0 1", "1 0", "WrongShape", "The emissions: the number of rows is 1, and must be 2")]
    public void Matrices_must_be_probabilities(
        string start,
        string transitions,
        string emissions,
        string id,
        string cause
    )
    {
        var (moves, emits) = (Numbers.Table(transitions), Numbers.Table(emissions));
        Fails(id, cause, () => HmmModel.FromMatrices(["a", "b"], ["x", "y"], Numbers.Row(start), moves, emits));
    }

    [Fact]
    public void Rounded_probabilities_are_evened_out()
    {
        var model = OneState(["x", "y", "z"], "0.333 0.333 0.333");
        Assert.Equal(1 / 3.0, model.Emissions!["a"]["x"], 12);
    }

    [Fact]
    public void Names_must_differ_and_ends_must_fit()
    {
        Fails("DuplicateName", "The symbol 'x'", () => OneState(["x", "x"], "1 0"));
        Fails("NotProbabilities", "from 'a' with its end probability", () => OneState(["x"], "1", end: [0.5]));
    }

    [Theory]
    [InlineData("1 1\n1 1", "SingularCovariance", "state 's' is singular or not positive definite: dimension 2")]
    [InlineData("0.1 0.3\n0.3 0.9", "SingularCovariance", "dimension 2")]
    [InlineData("-1 0\n0 1", "SingularCovariance", "dimension 1")]
    [InlineData("1 0.5\n0 1", "NotACovariance", "row 2, column 1")]
    [InlineData("1 0\n0 Infinity", "NotANumber", "state 's'")]
    [InlineData("1", "WrongShape", "The covariance of state 's'")]
    public void A_covariance_must_be_positive_definite(string covariance, string id, string cause) =>
        Fails(id, cause, () => OneGaussian(covariance));

    [Fact]
    public void Data_that_makes_a_covariance_singular_needs_added_variance()
    {
        TokenSequence[] flat =
        [
            TokenSequence.FromVectors(Numbers.Table("1 0.1\n2 0.1\n4 0.1")).WithLabels(["s", "s", "s"]),
        ];
        var round = OneGaussian("1 0\n0 1");

        Fails("SingularCovariance", "state 's'", () => HmmModel.Train(flat));
        Fails("SingularCovariance", "state 's'", () => round.Optimize(flat));
        Fails("SingularCovariance", "AddedVariance", () => HmmModel.FromSeed(flat, 5, 1));
        Assert.Equal(0.01, round.Optimize(flat, new() { AddedVariance = 0.01 }).Covariances!["s"][1][1], 12);
    }

    [Theory]
    [InlineData("x y x", "ImpossibleSequence", "token 2, 'y'")]
    [InlineData("y", "ImpossibleSequence", "token 1, 'y'")]
    [InlineData("x q", "UnknownSymbol", "Token 2, 'q'")]
    public void An_impossible_sequence_names_its_token(string tokens, string id, string cause)
    {
        var model = HmmModel.FromMatrices(
            ["a", "b"],
            ["x", "y"],
            [1, 0],
            Numbers.Table("1 0\n0 1"),
            Numbers.Table("1 0\n0 1")
        );

        Fails(id, cause, () => model.Label(Tokens(tokens)));
        Fails(id, cause, () => model.BestLabellings(Tokens(tokens), 2));
        Fails(id, cause, () => model.ForwardBackward(Tokens(tokens)));
        Assert.All(Enum.GetValues<OptimizationMethod>(), method =>
            Fails(id, cause, () => model.Optimize([Tokens(tokens)], new() { Method = method }))
        );
    }

    [Theory]
    [InlineData("0 0\n1", "WrongDimension", "Observation 2 has the dimension 1, and the model 2")]
    [InlineData("0 NaN", "NotANumber", "Observation 1")]
    [InlineData("0 0\n1e300 -1e300", "ImpossibleSequence", "token 2")]
    public void Vectors_must_fit_the_model(string vectors, string id, string cause)
    {
        var model = OneGaussian("1 0\n0 1");
        Fails(id, cause, () => model.ForwardBackward(TokenSequence.FromVectors(Numbers.Table(vectors))));
    }

    [Fact]
    public void Training_needs_labelled_tokens_and_sound_options()
    {
        Fails("EmptyTrainingSet", "no sequences", () => HmmModel.Train([TokenSequence.FromText(" ")]));
        Fails("NoLabels", "list.txt, line 3", () => HmmModel.Train([Tokens("x").At(new("list.txt", 3))]));
        Fails("InvalidOption", "discount", () => HmmModel.Train([Tagged("x/a")], new() { Discount = 1 }));
        Fails("LimitExceeded", "1001 labels", () =>
            HmmModel.Train([.. Enumerable.Range(0, 1001).Select(label => Tagged($"x/{label}"))])
        );
    }

    private static void Fails(string id, string cause, Func<object> act)
    {
        var error = Assert.Throws<InputException>(act);
        Assert.Equal(id, error.Id);
        Assert.Contains(cause, error.Message);
    }

    private static HmmModel OneState(string[] symbols, string emissions, double[]? end = null) =>
        HmmModel.FromMatrices(["a"], symbols, [1], Numbers.Table("1"), Numbers.Table(emissions), end);

    /// <summary>One state in two dimensions, with its mean at the origin.</summary>
    private static HmmModel OneGaussian(string covariance) =>
        HmmModel.FromGaussians(["s"], [1], Numbers.Table("1"), Numbers.Table("0 0"), [Numbers.Table(covariance)]);
}
