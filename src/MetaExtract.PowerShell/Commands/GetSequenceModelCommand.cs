using System.Management.Automation;
using MetaExtract.Crf;
using MetaExtract.References;

namespace MetaExtract.PowerShell;

/// <summary>Gets the built-in reference model.</summary>
/// <remarks>
/// <para>Use it to look at the model, to label with it, or as the -BaseModel of one of your own.</para>
/// </remarks>
/// <example><code>(Get-SequenceModel).Labels</code><para>Lists the labels that the model gives.</para></example>
/// <example>
/// <code>'Aad G et al. Phys. Lett. B 716 (2012) 1' | Invoke-Viterbi -Model (Get-SequenceModel) -Top 3</code>
/// <para>Shows the three best labellings of a reference.</para>
/// </example>
[Cmdlet(VerbsCommon.Get, "SequenceModel")]
[OutputType(typeof(CrfModel))]
public sealed class GetSequenceModelCommand : MetaExtractCmdlet
{
    protected override void EndProcessing() => Require(() => WriteObject(ReferenceParser.BuiltIn.Model));
}
