using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using MetaExtract.Hmm;

namespace MetaExtract.PowerShell;

/// <summary>Completes the kinds of emission, for the parameter that also takes a matrix.</summary>
internal sealed class EmissionKindCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    ) => Completions.Of(Enum.GetNames<EmissionKind>(), wordToComplete);
}
