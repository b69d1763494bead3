using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using MetaExtract.Text;

namespace MetaExtract.PowerShell;

internal sealed class EncodingCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    ) => Completions.Of(Encodings.CommonNames, wordToComplete);
}
