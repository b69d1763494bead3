using System.Globalization;

namespace MetaExtract.Crf;

/// <summary>How training stands after an iteration.</summary>
public sealed record TrainingStep
{
    internal TrainingStep() { }

    public int Iteration { get; internal init; }

    /// <summary>The negative log-likelihood plus the penalty. For a perceptron, the wrong tokens of the pass.</summary>
    public double Objective { get; internal init; }

    /// <summary>The weights that are not 0.</summary>
    public int ActiveWeights { get; internal init; }

    /// <summary>The fraction of training tokens labelled wrongly, if measured.</summary>
    public double? TokenError { get; internal init; }

    public double? SequenceError { get; internal init; }

    /// <summary>The time of this iteration.</summary>
    public TimeSpan Duration { get; internal init; }

    public TimeSpan Elapsed { get; internal init; }

    public TrainingSummary Summary { get; internal init; } = new(0, 0, 0, 0);

    /// <summary>A line in the form of Wapiti's log.</summary>
    public override string ToString()
    {
        var culture = CultureInfo.InvariantCulture;
        var errors = TokenError is null
            ? ""
            : string.Create(culture, $" err={100 * TokenError, 5:F2}%/{100 * SequenceError, 5:F2}%");
        var fit = string.Create(culture, $"obj={Objective, -10:F2} act={ActiveWeights, -8}");
        var times = string.Create(culture, $"time={Duration.TotalSeconds:F2}s/{Elapsed.TotalSeconds:F2}s");
        return string.Create(culture, $"[{Iteration, 4}] {fit}{errors} {times}");
    }
}

/// <summary>The size of a training problem.</summary>
public sealed record TrainingSummary
{
    internal TrainingSummary(int sequences, int labels, int features, int weights) =>
        (Sequences, Labels, Features, Weights) = (sequences, labels, features, weights);

    public int Sequences { get; }

    public int Labels { get; }

    /// <summary>The distinct observations, which Wapiti calls blocks.</summary>
    public int Features { get; }

    /// <summary>The numbers to learn, which Wapiti calls features.</summary>
    public int Weights { get; }

    /// <summary>The head of Wapiti's log.</summary>
    public override string ToString() =>
        $"nb train: {Sequences}, nb labels: {Labels}, nb blocks: {Features}, nb features: {Weights}";
}
