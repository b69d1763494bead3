using System.Management.Automation;
using MetaExtract.Hmm;
using MetaExtract.Sequences;

namespace MetaExtract.PowerShell;

/// <summary>Fits a hidden Markov model to unlabelled sequences, by Baum-Welch or segmental K-means.</summary>
/// <remarks>
/// <para>It starts from -Model, which is left as it is, or from a random model with -StateCount states, and gives a new
/// model. Labels in the input are not used. A probability of 0 stays 0. -Verbose shows the log-likelihood at each
/// iteration.</para>
/// <para>A sequence that the first model finds impossible is an error, and is left out.</para>
/// </remarks>
/// <example>
/// <code>
/// $chain = @{ State = 'one', 'two'; Start = 0.3, 0.7; Transition = (1, 0), (0, 1) }
/// $coins = New-HmmModel @chain -Symbol H, T -Emission (0.3, 0.7), (0.6, 0.4)
/// $better = 'HHH', 'TTT', 'HHH', 'TTT', 'HHH' | Optimize-HmmModel -Model $coins -Method BaumWelch
/// $better.Start
/// </code>
/// <para>Finds how often each of two coins was chosen.</para>
/// </example>
/// <example>
/// <code>
/// $points = (0.1, 0.3), (-0.2, 0.1), (0.3, -0.2), (0, 0.1), (5.2, 4.9), (4.7, 5.3), (5.1, 5.2), (4.9, 4.6)
/// $model = Optimize-HmmModel $points -StateCount 2 -Seed 1 -Method SegmentalKMeans
/// $model.Means
/// </code>
/// <para>Finds two Gaussian states in one sequence of vectors.</para>
/// </example>
[Cmdlet(VerbsCommon.Optimize, "HmmModel", DefaultParameterSetName = nameof(Model))]
[OutputType(typeof(HmmModel))]
public sealed class OptimizeHmmModelCommand : SequenceCmdlet
{
    private static readonly OptimizationOptions Defaults = new();
    private readonly List<TokenSequence> sequences = [];

    /// <summary>The model to start from.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Model))]
    [ModelArgument(typeof(HmmModel))]
    public HmmModel? Model { get; set; }

    /// <summary>Starts from a random model with so many states, named S1, S2 and so on.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Random))]
    [ValidateRange(1, HmmModel.MostStates)]
    public int StateCount { get; set; }

    /// <summary>The same seed and input give the same model. The default is 0.</summary>
    [Parameter(ParameterSetName = nameof(Random))]
    public int Seed { get; set; }

    /// <summary>
    /// What the random model's states emit. The default is Gaussian for numbers, and otherwise Token.
    /// </summary>
    [Parameter(ParameterSetName = nameof(Random))]
    public EmissionKind? Emission { get; set; }

    /// <summary>
    /// BaumWelch, the default, raises the likelihood. SegmentalKMeans raises the probability of the best path.
    /// </summary>
    [Parameter]
    public OptimizationMethod Method { get; set; }

    /// <summary>The most iterations to run. The default is 100.</summary>
    [Parameter]
    [Alias("MaxIterations")]
    [ValidateRange(0, int.MaxValue)]
    public int MaxIteration { get; set; } = Defaults.MaxIterations;

    /// <summary>
    /// Stops when an iteration changes the log-likelihood by less than this fraction. The default is 1e-9; with 0 every
    /// iteration is run.
    /// </summary>
    [Parameter]
    public double Tolerance { get; set; } = Defaults.Tolerance;

    /// <summary>
    /// Counts each row of the first model's matrices as so many observations, so that a supervised model is not
    /// forgotten. The default is 0.
    /// </summary>
    [Parameter]
    public double PriorWeight { get; set; }

    /// <summary>
    /// Added to each variance of a Gaussian, which keeps its covariance from being singular. The default is 0.
    /// </summary>
    [Parameter]
    public double AddedVariance { get; set; }

    private protected override SequenceModel? Reader => Model;

    private protected override void Process(TokenSequence sequence)
    {
        if (Model is null)
        {
            GaussianEmissions.Check(sequence, sequences.FirstOrDefault(sequence), Emission, labelled: false);
        }
        else
        {
            Model.Label(sequence);
        }

        sequences.Add(sequence);
    }

    private protected override void Finish()
    {
        var first = Model ?? HmmModel.FromSeed(sequences, StateCount, Seed, Emission, AddedVariance, StopToken);
        var options = new OptimizationOptions
        {
            Method = Method,
            MaxIterations = MaxIteration,
            Tolerance = Tolerance,
            PriorWeight = PriorWeight,
            AddedVariance = AddedVariance,
        };
        var progress = new ProgressRecord(0, "Fitting an HMM", "Starting");
        var model = first.Optimize(sequences, options, Show, StopToken);
        progress.RecordType = ProgressRecordType.Completed;
        WriteProgress(progress);
        WriteObject(model);

        void Show(OptimizationStep step)
        {
            progress.StatusDescription = FormattableString.Invariant(
                $"Iteration {step.Iteration}: log-likelihood {step.LogLikelihood:F6}"
            );
            progress.PercentComplete = (int)(100L * step.Iteration / Math.Max(1, MaxIteration));
            WriteVerbose(progress.StatusDescription);
            WriteProgress(progress);
        }
    }
}
