using System.Management.Automation;
using MetaExtract.Sequences;

namespace MetaExtract.PowerShell;

/// <summary>Gives a sequence's likelihood, and the probability of each label at each token.</summary>
/// <remarks>
/// <para>A result has LogLikelihood, Likelihood and Marginals. Its Labels are the posterior decoding: each token's most
/// probable label, chosen on its own. It can be piped to Measure-LabelAccuracy.</para>
/// </remarks>
/// <example>
/// <code>
/// $chain = @{ State = 'fair', 'loaded'; Start = 0.5, 0.5; Transition = (0.9, 0.1), (0.2, 0.8) }
/// $model = New-HmmModel @chain -Symbol H, T -Emission (0.5, 0.5), (0.9, 0.1)
/// $result = 'H H H T' | Invoke-ForwardBackward -Model $model
/// $result.Likelihood
/// $result.Marginals[0].loaded
/// </code>
/// <para>Gives the probability of four tosses, and the probability that the loaded coin made the first.</para>
/// </example>
[Cmdlet(VerbsLifecycle.Invoke, "ForwardBackward")]
[OutputType(typeof(Posterior))]
public sealed class InvokeForwardBackwardCommand : SequenceCmdlet
{
    /// <summary>The model, from New-HmmModel, New-CrfModel or Get-SequenceModel, or the path of a saved one.</summary>
    [Parameter(Mandatory = true)]
    [ModelArgument]
    [ArgumentCompleter(typeof(ModelCompleter))]
    public SequenceModel Model { get; set; } = null!;

    private protected override SequenceModel Reader => Model;

    private protected override void Process(TokenSequence sequence) => WriteObject(Model.ForwardBackward(sequence));
}
