using System.Management.Automation;
using System.Management.Automation.Language;

namespace MetaExtract.PowerShell;

internal static class Completions
{
    /// <summary>The choices that start with what was typed, in quotes unless they are one plain word.</summary>
    public static IEnumerable<CompletionResult> Of(IEnumerable<string> choices, string typed)
    {
        var start = typed.Trim('\'', '"');
        return choices
            .Where(choice => choice.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            .Select(choice => new CompletionResult(
                AsCode(choice),
                choice,
                CompletionResultType.ParameterValue,
                choice
            ));
    }

    private static string AsCode(string choice)
    {
        var isPlainWord = char.IsLetter(choice[0]) && choice.All(c => char.IsLetterOrDigit(c) || c is '-' or '_');
        return isPlainWord ? choice : $"'{CodeGeneration.EscapeSingleQuotedStringContent(choice)}'";
    }
}
