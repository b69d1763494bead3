using System.Text;

namespace MetaExtract.Formats.BibTeX;

/// <summary>Writes a letter with its accents: <c>{\'e}</c>, <c>{\c S}</c>, <c>{\~{\^e{}}}</c>.</summary>
internal static class LatexAccents
{
    private const char Horn = '\u031B';

    /// <summary>Null if it has no marks, or if LaTeX lacks the letter or one of them.</summary>
    public static string? Write(string character)
    {
        var parts = character.Normalize(NormalizationForm.FormD);
        var latex = Base(parts[0]);
        var marks = parts[1..];
        if (latex is null || marks.Length == 0 || !marks.All(IsKnown))
        {
            return null;
        }

        foreach (var mark in marks)
        {
            latex = mark == Horn ? Append(latex, @"\texthorn") : Apply(LatexSymbols.Accents[mark], latex);
        }

        // BibTeX counts a group that starts with a command as one letter.
        return $"{{{latex}}}";
    }

    private static bool IsKnown(char mark) => mark == Horn || LatexSymbols.Accents.ContainsKey(mark);

    private static string? Base(char letter) =>
        letter switch
        {
            ' ' => @"\ ",
            _ when char.IsAsciiLetterOrDigit(letter) => letter.ToString(),
            _ => LatexSymbols.Commands.GetValueOrDefault(letter),
        };

    private static string Apply(string accent, string latex)
    {
        var isNamed = char.IsAsciiLetter(accent[^1]);
        if (latex is [var letter] && char.IsAsciiLetter(letter))
        {
            return isNamed ? $"{accent} {letter}" : $"{accent}{letter}";
        }

        // biber turns accents into Unicode, but garbles one that stands on more than a plain letter. Empty braces make
        // it leave \~ alone. Nothing does that for an accent with a name, such as \u, so that is drawn afterwards.
        return isNamed ? Append(latex, $@"\addaccent{{{accent[1..]}}}") : $"{accent}{{{latex}{{}}}}";
    }

    private static string Append(string latex, string command) =>
        latex.StartsWith('\\') ? latex + command : $@"\relax{{}}{latex}{command}";
}
