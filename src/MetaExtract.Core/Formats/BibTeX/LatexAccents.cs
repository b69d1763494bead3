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
            latex = mark == Horn ? $@"\relax{{}}{latex}\texthorn" : Apply(LatexSymbols.Accents[mark], latex);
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

    /// <summary>
    /// biber turns accents into Unicode, but garbles one that stands on more than a plain letter. The space and the
    /// empty braces make it leave that one to LaTeX.
    /// </summary>
    private static string Apply(string accent, string latex)
    {
        var space = char.IsAsciiLetter(accent[^1]) ? " " : "";
        var isPlainLetter = latex is [var letter] && char.IsAsciiLetter(letter);
        return isPlainLetter ? accent + space + latex : $"{accent}{space}{{{latex}{{}}}}";
    }
}
