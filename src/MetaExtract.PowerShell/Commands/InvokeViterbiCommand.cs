using System.Management.Automation;
using MetaExtract.Sequences;

namespace MetaExtract.PowerShell;

/// <summary>Gives each token of a sequence its label, by the most probable path through any model.</summary>
/// <remarks>
/// <para>A result has Tokens, Labels and Score, and TrueLabels where the input had labels. For an HMM the score is the
/// natural logarithm of the joint probability of tokens and labels.</para>
/// <para>A sequence that the model finds impossible is an error that names the token, and the other sequences are still
/// labelled.</para>
/// </remarks>
/// <example>
/// <code>
/// $model = Import-TaggedReference ./samples/training/tagged.xml | New-HmmModel
/// 'A. M. Turing. Computing machinery and intelligence. Mind, 59:433-460, 1950.' | Invoke-Viterbi -Model $model
/// </code>
/// <para>Labels a reference with an HMM.</para>
/// </example>
/// <example>
/// <code>
/// $chain = @{ State = 'fair', 'loaded'; Start = 0.5, 0.5; Transition = (0.9, 0.1), (0.2, 0.8) }
/// $model = New-HmmModel @chain -Symbol H, T -Emission (0.5, 0.5), (0.9, 0.1)
/// 'H H H T' | Invoke-Viterbi -Model $model -Top 3
/// </code>
/// <para>Lists the three most probable ways in which two coins made four tosses.</para>
/// </example>
[Cmdlet(VerbsLifecycle.Invoke, "Viterbi")]
[OutputType(typeof(Labelling))]
public sealed class InvokeViterbiCommand : SequenceCmdlet
{
    /// <summary>The model, from New-HmmModel, New-CrfModel or Get-SequenceModel, or the path of a saved one.</summary>
    [Parameter(Mandatory = true)]
    [ModelArgument]
    [ArgumentCompleter(typeof(ModelCompleter))]
    public SequenceModel Model { get; set; } = null!;

    /// <summary>
    /// How many labellings to give for each sequence, best first. There may be fewer possible ones. The default is 1.
    /// </summary>
    [Parameter]
    [ValidateRange(1, 10_000)]
    public int Top { get; set; } = 1;

    /// <summary>
    /// Keeps only so many states at each token, which may lose the best path. By default the search is exact.
    /// </summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int BeamWidth { get; set; } = int.MaxValue;

    private protected override SequenceModel Reader => Model;

    private protected override void Process(TokenSequence sequence)
    {
        if (Top == 1 && BeamWidth == int.MaxValue)
        {
            WriteObject(Model.Label(sequence));
        }
        else
        {
            WriteObject(Model.BestLabellings(sequence, Top, BeamWidth, StopToken), enumerateCollection: true);
        }
    }
}
