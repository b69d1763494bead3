using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace MetaExtract.PowerShell;

/// <summary>Completes <c>BuiltIn</c>, and the paths of files, for a parameter that takes a model.</summary>
internal sealed class ModelCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    ) =>
        [
            .. Completions.Of([ModelArgumentAttribute.BuiltIn], wordToComplete),
            .. CompletionCompleters.CompleteFilename(wordToComplete),
        ];
}
