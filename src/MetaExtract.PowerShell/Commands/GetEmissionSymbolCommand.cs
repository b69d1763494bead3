using System.Management.Automation;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.PowerShell;

/// <summary>Gives each token with its symbol from the 24-symbol taxonomy.</summary>
/// <remarks>
/// <para>These symbols, from Ojokoh, Adewale and Falaki (2008), are what an HMM from New-HmmModel sees by default.
/// Names, places, months, journals and institutes are found in the dictionaries, so Add-DictionaryEntry changes them at
/// once.</para>
/// </remarks>
/// <example>
/// <code>'Turing, A. (1950). Computing machinery and intelligence. Mind 59, pp. 433-460.' | Get-EmissionSymbol</code>
/// <para>Shows the symbols of a reference.</para>
/// </example>
/// <example>
/// <code>
/// $tagged = Import-TaggedReference ./samples/training/tagged.xml
/// $tagged | Get-EmissionSymbol | Where-Object Label -eq author | Group-Object Symbol -NoElement
/// </code>
/// <para>Counts the symbols in the authors of tagged references.</para>
/// </example>
[Cmdlet(VerbsCommon.Get, "EmissionSymbol")]
[OutputType(typeof(TokenSymbol))]
public sealed class GetEmissionSymbolCommand : SequenceCmdlet
{
    private protected override void Process(TokenSequence sequence) =>
        WriteObject(Taxonomy.Classify(sequence), enumerateCollection: true);
}
