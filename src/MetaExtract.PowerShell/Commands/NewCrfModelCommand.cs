using System.Management.Automation;
using MetaExtract.Crf;
using MetaExtract.Features;
using MetaExtract.References;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.PowerShell;

/// <summary>Trains a conditional random field, or another discriminative model, on labelled sequences.</summary>
/// <remarks>
/// <para>The features are the built-in ones, unless a CRF++ or Wapiti template is given or the sequences bring their
/// own.</para>
/// <para>L-BFGS minimises the negative log-likelihood plus L1·‖w‖₁ + ½·L2·‖w‖², on all cores. -Verbose shows the
/// objective, the active weights, the token and sequence errors and the time of each iteration.</para>
/// <para>With -BaseModel BuiltIn, up to 50 sequences are taken for corrections. The model learns each one and the style
/// that they share, and reads other references as before. Of two corrections of one text, the later wins.</para>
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
/// $model = Import-TaggedReference ./samples/training/tagged.xml | New-CrfModel -BaseModel BuiltIn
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

    /// <summary>The penalty on the weights' sizes, which sets many to 0 for a small model. The default is 0.</summary>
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

    /// <summary>Crf, Perceptron, Memm or MaxEnt. The default is Crf, or the base model's.</summary>
    [Parameter]
    public CrfAlgorithm Algorithm { get; set; }

    /// <summary>A model to go on from, its path, or BuiltIn. The penalty is then on the change to it.</summary>
    [Parameter]
    [ValidateNotNull]
    [ModelArgument(typeof(CrfModel))]
    [ArgumentCompleter(typeof(ModelCompleter))]
    public CrfModel? BaseModel { get; set; }

    /// <summary>
    /// How far to move from the base model. Cautious learns corrections and leaves other text alone. Full lets every
    /// weight change. The default, Automatic, is Cautious for up to 50 sequences and a CRF with the built-in features.
    /// </summary>
    [Parameter]
    public ModelUpdate Update { get; set; }

    /// <summary>Leaves out the features that occur less often than this. The default is 1.</summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int MinimumCount { get; set; } = 1;

    /// <summary>
    /// Groups of the built-in features to leave out: Dictionaries, StopWords, CharacterClasses, Affixes, Structure.
    /// </summary>
    [Parameter]
    public FeatureGroups Omit { get; set; }

    /// <summary>The most threads to use, by default one for each core. The model is the same for any number.</summary>
    [Parameter]
    [ValidateRange(1, 1024)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private bool IsVerbose =>
        MyInvocation.BoundParameters.TryGetValue("Verbose", out var verbose)
            ? LanguagePrimitives.IsTrue(verbose)
            : $"{GetVariableValue("VerbosePreference")}" is not ("" or "SilentlyContinue" or "Ignore");

    protected override void BeginProcessing() =>
        Require(() => template = Template is null ? null : FeatureTemplate.Load(FullPath(Template)));

    private protected override void Process(TokenSequence sequence)
    {
        if (sequence.Labels is null)
        {
            const string Cause =
                "The sequence has no labels to train on. Read a tagged file with Import-TaggedReference.";
            throw new InputException("MissingLabels", Cause, sequence.Source);
        }

        sequences.Add(sequence);
    }

    private protected override void Finish()
    {
        var areCorrections = CautiousUpdate.IsWanted(Update, BaseModel, sequences.Count);
        var options = new CrfOptions
        {
            Algorithm = MyInvocation.BoundParameters.ContainsKey(nameof(Algorithm)) ? Algorithm : null,
            L1 = L1,
            L2 = L2,
            MaxIterations = MaxIteration,
            Template = template,
            BaseModel = BaseModel,
            Update = areCorrections ? ModelUpdate.Cautious : Update,
            MinimumCount = MinimumCount,
            Omit = Omit,
            Threads = ThrottleLimit,
            MeasureErrors = IsVerbose,
        };
        var activity = $"Training on {Quantity.Of(sequences.Count, "sequence")}";
        var progress = new ProgressRecord(0, activity, "Finding the features");
        WriteProgress(progress);
        var lessons = areCorrections ? sequences.SelectMany(WithPlainCopy) : sequences;
        var model = CrfModel.Train(lessons, options, step => Show(step, progress), StopToken);
        progress.RecordType = ProgressRecordType.Completed;
        WriteProgress(progress);
        if (areCorrections)
        {
            WarnOfUnlearnt(model);
        }

        WriteObject(model);
    }

    /// <summary>The parser labels a text without its HTML and Markdown, so that form must be learnt too.</summary>
    private static TokenSequence[] WithPlainCopy(TokenSequence correction) =>
        StyledText.Of(correction.Text) is { } styled ? [correction, styled.WithLabelsOf(correction)] : [correction];

    private void WarnOfUnlearnt(CrfModel model)
    {
        foreach (var correction in sequences.Where(one => !model.Label(one).Labels.SequenceEqual(one.Labels!)))
        {
            var place = correction.Source is { } source ? $"{source}: " : "";
            WriteWarning($"{place}A later correction labels '{correction.Text}' differently, and takes its place.");
        }
    }

    private void Show(TrainingStep step, ProgressRecord progress)
    {
        if (step.Iteration == 1)
        {
            WriteVerbose(step.Summary.ToString());
        }

        WriteVerbose(step.ToString());
        progress.StatusDescription = step.ToString();
        progress.PercentComplete = (int)(100L * step.Iteration / MaxIteration);
        WriteProgress(progress);
    }
}
