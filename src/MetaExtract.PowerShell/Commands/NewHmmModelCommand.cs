using System.Management.Automation;
using MetaExtract.Features;
using MetaExtract.Hmm;
using MetaExtract.Sequences;

namespace MetaExtract.PowerShell;

/// <summary>Counts a hidden Markov model from tagged sequences, or builds one from given matrices.</summary>
/// <remarks>
/// <para>By default the model is that of Ojokoh, Adewale and Falaki: a state for each label, which emits the 24 symbols
/// of Get-EmissionSymbol. -Order 2 -Emission Word is the most accurate on references.</para>
/// <para>A given matrix is an array of rows, a two-dimensional array, or a hashtable by state. A row is an array, or a
/// hashtable that may leave out what is 0.</para>
/// <para>The model's Start, Transitions, FieldTransitions, End and Emissions are read by name, as in
/// $model.Emissions.author.initial.</para>
/// </remarks>
/// <example>
/// <code>
/// $model = Import-TaggedReference ./samples/training/tagged.xml | New-HmmModel -Smoothing Ojokoh
/// $model.Emissions.author
/// </code>
/// <para>Counts a model, and shows what the state 'author' emits.</para>
/// </example>
/// <example>
/// <code>
/// $weather = @{
///     Start      = @{ rain = 0.6; sun = 0.4 }
///     Transition = @{ rain = @{ rain = 0.7; sun = 0.3 }; sun = @{ rain = 0.4; sun = 0.6 } }
///     Emission   = @{ rain = @{ walk = 0.1; read = 0.9 }; sun = @{ walk = 0.8; read = 0.2 } }
/// }
/// 'walk walk read' | Invoke-Viterbi -Model (New-HmmModel @weather)
/// </code>
/// <para>Builds a model from hashtables, and labels three days with it.</para>
/// </example>
/// <example>
/// <code>
/// $chain = @{ State = 'low', 'high'; Start = 0.5, 0.5; Transition = (0.9, 0.1), (0.1, 0.9) }
/// $model = New-HmmModel @chain -Mean 0, 5 -Covariance 1, 2
/// 0.2, -0.4, 4.8, 6.1 | Invoke-Viterbi -Model $model
/// </code>
/// <para>Builds a model of numbers, and labels a series.</para>
/// </example>
[Cmdlet(VerbsCommon.New, "HmmModel", DefaultParameterSetName = Counted)]
[OutputType(typeof(HmmModel))]
public sealed class NewHmmModelCommand : SequenceCmdlet
{
    private const string Counted = "Counted",
        Given = "Given";
    private static readonly HmmOptions Defaults = new();
    private readonly List<TokenSequence> sequences = [];
    private EmissionKind? kind;

    /// <summary>
    /// What the states emit: Taxonomy (the default), Word (words, backing off to the taxonomy), Token (the tokens
    /// exactly as they are) or Gaussian (the default for numbers). With -Start and -Transition it is the emission
    /// matrix itself: a row for each state and a column for each symbol.
    /// </summary>
    [Parameter]
    [ArgumentCompleter(typeof(EmissionKindCompleter))]
    public object? Emission { get; set; }

    /// <summary>
    /// How a state gets a probability for symbols that it never emitted. The default is Ojokoh. With None, a new
    /// sequence may be impossible.
    /// </summary>
    [Parameter(ParameterSetName = Counted)]
    public Smoothing Smoothing { get; set; } = Defaults.Smoothing;

    /// <summary>How many labels before it a label depends on: 1, the default, or 2.</summary>
    [Parameter(ParameterSetName = Counted)]
    [ValidateRange(1, 2)]
    public int Order { get; set; } = Defaults.Order;

    /// <summary>
    /// The part of a count that AbsoluteDiscount takes from each seen symbol, between 0 and 1. The default is 0.5.
    /// </summary>
    [Parameter(ParameterSetName = Counted)]
    public double Discount { get; set; } = Defaults.Discount;

    /// <summary>Learns no end probabilities, so that a sequence may end in any state.</summary>
    [Parameter(ParameterSetName = Counted)]
    public SwitchParameter NoEndState { get; set; }

    /// <summary>
    /// Added to each variance of a Gaussian, which keeps its covariance from being singular. The default is 0.
    /// </summary>
    [Parameter(ParameterSetName = Counted)]
    public double AddedVariance { get; set; }

    /// <summary>The probability of starting in each state.</summary>
    [Parameter(Mandatory = true, ParameterSetName = Given)]
    public object? Start { get; set; }

    /// <summary>The probability of moving from the state of each row to the state of each column.</summary>
    [Parameter(Mandatory = true, ParameterSetName = Given)]
    public object? Transition { get; set; }

    /// <summary>
    /// The probability of ending after each state, which with the state's transitions sums to 1. Without it, a sequence
    /// may end anywhere.
    /// </summary>
    [Parameter(ParameterSetName = Given)]
    public object? End { get; set; }

    /// <summary>
    /// The names of the states, in the order of the arrays. By default the keys of the hashtables, or S1, S2 and so on.
    /// </summary>
    [Parameter(ParameterSetName = Given)]
    public string[]? State { get; set; }

    /// <summary>
    /// The names of the symbols, in the order of the columns of -Emission. By default the keys of its rows.
    /// </summary>
    [Parameter(ParameterSetName = Given)]
    public string[]? Symbol { get; set; }

    /// <summary>In place of -Emission, each state's mean: a number or a vector.</summary>
    [Parameter(ParameterSetName = Given)]
    public object? Mean { get; set; }

    /// <summary>Each state's covariance: a matrix, a list of variances, or one variance for every dimension.</summary>
    [Parameter(ParameterSetName = Given)]
    public object? Covariance { get; set; }

    protected override void BeginProcessing() =>
        Require(() => kind = Emission is null || ParameterSetName == Given ? null : KindNamed(Loose.Text(Emission)));

    private protected override void Process(TokenSequence sequence)
    {
        if (ParameterSetName == Given)
        {
            throw new InputException(
                "NeedlessInput",
                "A model from given matrices reads no sequences. Optimize-HmmModel fits one to them."
            );
        }

        HmmChecks.LabelsOf(sequence);
        GaussianEmissions.Check(sequence, sequences.FirstOrDefault(sequence), kind, labelled: true);
        sequences.Add(sequence);
    }

    private protected override void Finish() =>
        WriteObject(ParameterSetName == Given ? MatrixBinding.ToModel(this) : Count());

    private static EmissionKind KindNamed(string name)
    {
        var names = Enum.GetNames<EmissionKind>();
        if (names.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            return Enum.Parse<EmissionKind>(name, ignoreCase: true);
        }

        var cause = $"-Emission must be one of {string.Join(", ", names)}, or a matrix beside -Start and -Transition.";
        throw new InputException("InvalidOption", cause);
    }

    private bool HasFewSymbols()
    {
        const int Few = 2;
        return !sequences.SelectMany(Taxonomy.SymbolsOf).Distinct().Skip(Few).Any();
    }

    private HmmModel Count()
    {
        var options = new HmmOptions
        {
            Smoothing = Smoothing,
            Order = Order,
            Emission = kind,
            Discount = Discount,
            EndState = !NoEndState,
            AddedVariance = AddedVariance,
        };
        var model = HmmModel.Train(sequences, options, StopToken);
        if (kind is null && model.Emission == EmissionKind.Taxonomy && HasFewSymbols())
        {
            WriteWarning(
                "The taxonomy, which is made for references, tells few of these tokens apart. "
                    + "Try -Emission Word or -Emission Token."
            );
        }

        return model;
    }
}
