using System.Text;
using System.Text.RegularExpressions;
using MetaExtract.Text;

namespace MetaExtract.Formats;

/// <summary>
/// Writes initials apart: <c>JD</c> and <c>J.D.</c> become <c>J. D.</c>, and <c>J-P</c> becomes <c>J.-P.</c>
/// BibTeX and CSL processors take <c>JD</c> for one name, and shorten it to <c>J.</c>
/// </summary>
internal static partial class Initials
{
    /// <summary>A longer run of capitals is always a name.</summary>
    private const int MostInitials = 6;

    /// <summary>Beside <c>Mastroeni</c>, <c>SSBS</c> is initials, but <c>MARIA</c> is a name.</summary>
    private const int ShortestName = 5;

    /// <summary>Beside <c>DUNN</c>, <c>IAN</c> is a name, but <c>JA</c> is initials.</summary>
    private const int ShortestNameAmongCapitals = 3;

    /// <summary>One capital, or the two letters that stand for one Greek or Russian letter, as in <c>YuA</c>.</summary>
    private const string OneInitial = @"(?:Y[aeou]|[CKPSTZ]h|Ts|\p{Lu}\p{M}*)";

    // The single capitals of O'Neil, Jin-A and I-Ling are parts of names.
    private const string NotAfterName = @"(?<![\w'’]|\p{Ll}{2}[-‐])";
    private const string NotBeforeName = @"(?![\w'’]|[-‐]\p{L}\p{Ll}{2})";

    private const string Vowels = "aeiouyаеиоуыэюяіαεηιουω";

    /// <param name="family">Shows whether the whole name is printed in capitals.</param>
    public static string Apart(string given, string? family)
    {
        if (PlainInitialsApart(given) is { } plain)
        {
            return plain;
        }

        if (IsOnePlainName(given))
        {
            return given;
        }

        var spaced = StopBeforeCapital().Replace(given, ". ");
        var isInCapitals = family is { Length: > 1 } && !family.Any(char.IsLower);

        // In BO KWANG and MARIA DA LUZ, the long word shows that the short one is a name too.
        var hasNameInCapitals = WordInCapitals().Matches(spaced).Any(word => IsName(word.Value, isInCapitals));
        return Run().Replace(spaced, run => Spell(run, hasNameInCapitals));
    }

    /// <summary>"Maria". No initial has as many letters.</summary>
    private static bool IsOnePlainName(string given) =>
        given.Length > "Yu".Length && !given.AsSpan(1).ContainsAnyExceptInRange('a', 'z');

    /// <summary>The quick way for most names, such as <c>JD</c> and <c>J.D.</c> Null for any other.</summary>
    private static string? PlainInitialsApart(string given)
    {
        Span<char> spelt = stackalloc char[MostInitials * " J.".Length];
        var (length, capitalsInARow) = (0, 0);
        foreach (var character in given)
        {
            if (character is '.' or ' ')
            {
                capitalsInARow = 0;
            }
            else if (
                char.IsAsciiLetterUpper(character)
                && ++capitalsInARow < ShortestNameAmongCapitals
                && length < spelt.Length
            )
            {
                spelt[length++] = ' ';
                spelt[length++] = character;
                spelt[length++] = '.';
            }
            else
            {
                return null;
            }
        }

        return length == 0 ? null : spelt[1..length].ToString();
    }

    private static string Spell(Match run, bool hasNameInCapitals)
    {
        var initials = run.Groups["initial"].Captures;
        var isShortName = initials is [{ Value: [_, var second] }] && char.IsLower(second);
        if (isShortName || (hasNameInCapitals && initials.Count > 1))
        {
            return run.Value;
        }

        var spelt = new StringBuilder();
        foreach (Capture initial in initials)
        {
            spelt.Append(spelt.Length == 0 ? "" : " ").Append(initial.ValueSpan).Append('.');
        }

        return spelt.ToString();
    }

    private static bool IsName(string letters, bool isInCapitals)
    {
        var shortest = isInCapitals ? ShortestNameAmongCapitals : ShortestName;
        return letters.Length > MostInitials || (letters.Length >= shortest && CanBeSpoken(letters));
    }

    /// <summary>It has a vowel, no four consonants in a row, and no three at its start but those of CHRIS.</summary>
    private static bool CanBeSpoken(string letters)
    {
        var shape = string.Concat(Folding.Fold(letters).Select(letter => Vowels.Contains(letter) ? 'v' : 'c'));
        var startsWithCluster = letters.StartsWith("CHR", StringComparison.Ordinal);
        return shape.Contains('v')
            && !shape.Contains("cccc", StringComparison.Ordinal)
            && (startsWithCluster || !shape.StartsWith("ccc", StringComparison.Ordinal));
    }

    [GeneratedRegex(@"\.(?=\p{Lu})")]
    private static partial Regex StopBeforeCapital();

    [GeneratedRegex(@"\b(?:\p{Lu}\p{M}*){3,}\b")]
    private static partial Regex WordInCapitals();

    /// <summary>A whole word of initials, with its full stop if it has one.</summary>
    [GeneratedRegex($@"{NotAfterName}(?<initial>{OneInitial})+{NotBeforeName}\.?")]
    private static partial Regex Run();
}
