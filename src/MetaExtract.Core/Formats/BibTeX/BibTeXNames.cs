using System.Globalization;
using System.Text;
using MetaExtract.References;
using MetaExtract.Text;

namespace MetaExtract.Formats.BibTeX;

/// <summary>Writes names as <c>von Last, Jr, First</c>: the one form in which BibTeX guesses nothing.</summary>
internal static class BibTeXNames
{
    /// <summary>The style "alpha" makes a label of this many letters of a name.</summary>
    private const int LabelLetters = 3;

    /// <param name="hasMore">Ends the list with "and others", which styles print as "et al.".</param>
    public static string? List(IReadOnlyList<Contributor>? names, Latex latex, bool hasMore = false)
    {
        if (names is null)
        {
            return null;
        }

        var written = new string[names.Count];
        for (var i = 0; i < written.Length; i++)
        {
            written[i] = Name(names[i], latex);
        }

        var list = string.Join(" and ", written);
        return hasMore ? $"{list} and others" : list;
    }

    private static string Name(Contributor name, Latex latex)
    {
        if (name.Family is null)
        {
            return AsOneWord(name.Organization ?? name.Given ?? "", latex);
        }

        latex = latex.Within(name.Family);
        var family = WouldBeSplit(name.Family, name) ? AsOneWord(name.Family, latex) : Part(name.Family, latex);
        var last = name.Particle is null ? family : $"{Part(name.Particle, latex)} {family}";
        var given = name.GivenApart is { } apart ? Part(apart, latex) : null;
        if (name.Suffix is not null)
        {
            return $"{last}, {Part(name.Suffix, latex)}, {given ?? "{}"}";
        }

        return given is null ? last : $"{last}, {given}";
    }

    /// <summary>
    /// BibTeX takes a word in lower case for a particle. Without a comma, it takes the first of two for a given name.
    /// </summary>
    private static bool WouldBeSplit(string family, Contributor name)
    {
        var words = 0;
        for (var i = 0; i < family.Length; i++)
        {
            var startsWord = family[i] != ' ' && (i == 0 || family[i - 1] == ' ');
            if (startsWord && (char.IsLower(family[i]) || (++words > 1 && name.Given is null)))
            {
                return true;
            }
        }

        return false;
    }

    private static string Part(string part, Latex latex)
    {
        var text = latex.Name(part);
        return text.Contains(',') || HasWordAnd(text) ? AsOneWord(part, latex) : text;
    }

    private static bool HasWordAnd(string text) =>
        text.Contains("and", StringComparison.OrdinalIgnoreCase)
        && $" {text} ".Contains(" and ", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Braces keep a name whole. But inside braces BibTeX counts each character of <c>{\^e}</c> as a letter, and would
    /// end a label in the middle of it. So such a start stays outside: <c>Ag{\^e}ncia{ Nacional}</c>.
    /// </summary>
    private static string AsOneWord(string name, Latex latex)
    {
        latex = latex.Within(name);
        var rest = SafeText.OneLine(name).Normalize().AsSpan();
        var label = rest[..Math.Min(rest.Length, LabelLetters)].ToString();
        if (!latex.Name(label).Contains('\\'))
        {
            return $"{{{latex.Name(name)}}}";
        }

        var start = new StringBuilder();
        for (var count = 0; !rest.IsEmpty && (count < LabelLetters || IsInWord(rest[0])); count++)
        {
            var length = StringInfo.GetNextTextElementLength(rest);
            var character = latex.Name(rest[..length].ToString());
            var mayStandAlone = character is [var first, ..] && (first == '{' || char.IsLetterOrDigit(first));
            start.Append(mayStandAlone ? character : $"{{{character}}}");
            rest = rest[length..];
        }

        return rest.IsEmpty ? start.ToString() : $"{start}{{{latex.Name(rest.ToString())}}}";
    }

    private static bool IsInWord(char c) => char.IsLetter(c) || Characters.IsMark(c);
}
