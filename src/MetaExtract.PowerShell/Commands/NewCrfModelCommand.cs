using System.Management.Automation;
using Humanizer;
using MetaExtract.Crf;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.PowerShell;

/// <summary>Trains a conditional random field, or another discriminative model, on labelled sequences.</summary>
/// <remarks>
/// <para>The features are the built-in ones, unless a CRF++ or Wapiti template is given or the sequences bring their own.</para>
/// <para>L-BFGS minimises the negative log-likelihood plus L1·‖w‖₁ + ½·L2·‖w‖², on all cores. -Verbose shows the objective, the active weights, the token and sequence errors and the time of each iteration.</para>
/// </remarks>
/// <example>
/// <code>
/// $model = Import-TaggedReference ./samples/training/tagged.xml | New-CrfModel -Verbose
/// 'Kuhn, T. S. (1962). The Structure of Scientific Revolutions.' | Invoke-Viterbi -Model $model
/// </code>
/// <para>Trains a model from nothing, and labels a string with it.</para>
/// </example>
/// <example>
/// <code>
/// $model = Import-TaggedReference ./samples/training/tagged.xml | New-CrfModel -BaseModel (Get-SequenceModel)
/// Get-Reference ./samples/references.txt -Model $model
/// </code>
/// <para>Teaches the built-in model some more references, without its forgetting the rest.</para>
/// </example>
[Cmdlet(VerbsCommon.New, "CrfModel")]
[OutputType(typeof(CrfModel))]
public sealed class NewCrfModelCommand : SequenceCmdlet
{
    private readonly List<TokenSequence> sequences = [];
    private FeatureTemplate? template;

    /// <summary>A CRF++ or Wapiti template file, which says which columns make the features.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Template { get; set; }

    /// <summary>The penalty on the weights' magnitudes, which sets many to 0 and makes the model small. The default is 0.</summary>
    [Parameter]
    [ValidateRange(0, 1e9)]
    public double L1 { get; set; }

    /// <summary>The penalty on the weights' squares. The default is 1.</summary>
    [Parameter]
    [ValidateRange(0, 1e9)]
    public double L2 { get; set; } = 1;

    /// <summary>The most iterations; training ends sooner when it has converged. The default is 100.</summary>
    [Parameter]
    [Alias("MaxIterations")]
    [ValidateRange(1, int.MaxValue)]
    public int MaxIteration { get; set; } = 100;

    /// <summary>Crf, Perceptron (averaged, with no penalty), Memm or MaxEnt. The default is Crf, or the base model's.</summary>
    [Parameter]
    public CrfAlgorithm Algorithm { get; set; }

    /// <summary>A model to go on from, such as the built-in one from Get-SequenceModel. The penalty is then on the change to its weights.</summary>
    [Parameter]
    [ValidateNotNull]
    [ModelArgument(typeof(CrfModel))]
    public CrfModel? BaseModel { get; set; }

    /// <summary>Leaves out the features that occur less often than this. The default is 1.</summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int MinimumCount { get; set; } = 1;

    /// <summary>Groups of the built-in features to leave out: Dictionaries, StopWords, CharacterClasses, Affixes, Structure.</summary>
    [Parameter]
    public FeatureGroups Omit { get; set; }

    /// <summary>The most threads to use. The default is one for each core; the model is the same for any number.</summary>
    [Parameter]
    [ValidateRange(1, 1024)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private bool IsVerbose =>
        MyInvocation.BoundParameters.TryGetValue("Verbose", out var verbose)
            ? LanguagePrimitives.IsTrue(verbose)
            : $"{GetVariableValue("VerbosePreference")}" is not ("" or "SilentlyContinue" or "Ignore");

    protected override void BeginProcessing() =>
        Require(() => template = Template is null ? null : FeatureTemplate.Load(FullPath(Template)));

    private protected override void Process(TokenSequence sequence) =>
        sequences.Add(
            sequence.Labels is not null
                ? sequence
                : throw new InputException(
                    "MissingLabels",
                    "The sequence has no labels to train on. Read a tagged file with Import-TaggedReference.",
                    sequence.Source
                )
        );

    private protected override void Finish()
    {
        var options = new CrfOptions
        {
            Algorithm = MyInvocation.BoundParameters.ContainsKey(nameof(Algorithm)) ? Algorithm : null,
            L1 = L1,
            L2 = L2,
            MaxIterations = MaxIteration,
            Template = template,
            BaseModel = BaseModel,
            MinimumCount = MinimumCount,
            Omit = Omit,
            Threads = ThrottleLimit,
            MeasureErrors = IsVerbose,
        };
        var progress = new ProgressRecord(
            0,
            $"Training on {"sequence".ToQuantity(sequences.Count)}",
            "Finding the features"
        );
        WriteProgress(progress);
        var model = CrfModel.Train(sequences, options, step => Show(step, progress), StopToken);
        progress.RecordType = ProgressRecordType.Completed;
        WriteProgress(progress);
        WriteObject(model);
    }

    private void Show(TrainingStep step, ProgressRecord progress)
    {
        if (step.Iteration == 1)
        {
            WriteVerbose(step.Summary.ToString());
        }

        WriteVerbose(step.ToString());
        (progress.StatusDescription, progress.PercentComplete) = (
            step.ToString(),
            (int)(100L * step.Iteration / MaxIteration)
        );
        WriteProgress(progress);
    }
}
