using System.Text.RegularExpressions;

namespace MetaExtract.Pages;

/// <summary>Builds regular expressions from lists of words.</summary>
internal static class WordPatterns
{
    private const RegexOptions Options = RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant;

    /// <summary>A group that matches any of the words as written, the longest first. # stands for a number.</summary>
    public static string AnyOf(IEnumerable<string> words)
    {
        var choices = words.OrderByDescending(word => word.Length).Select(Regex.Escape);
        return $"(?:{string.Join('|', choices).Replace(@"\#", @"\d+")})";
    }

    /// <summary>The same, in upper or lower case.</summary>
    public static string AnyCaseOf(IEnumerable<string> words) => $"(?i:{AnyOf(words)})";

    /// <summary>White space in the pattern is ignored and # starts a comment, so a space is written [ ].</summary>
    public static Regex Pattern(string pattern) => new(pattern, Options);

    /// <summary>The words of a list that is written with commas between them.</summary>
    public static string[] Words(string list) => list.Split(',', StringSplitOptions.TrimEntries);
}
