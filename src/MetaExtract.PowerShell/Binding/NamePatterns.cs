using System.Management.Automation;

namespace MetaExtract.PowerShell;

internal static class NamePatterns
{
    private const WildcardOptions AnyCase = WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant;

    /// <summary>Tests whether a file's name matches one of some wildcard patterns, such as <c>*.pdf</c>.</summary>
    /// <remarks>The test throws an <see cref="InputException"/> if a pattern is not valid.</remarks>
    public static Func<string, bool> Matching(params string[] patterns)
    {
        var wildcards = Array.ConvertAll(patterns, pattern => new WildcardPattern(pattern, AnyCase));
        return name =>
        {
            try
            {
                return Array.Exists(wildcards, wildcard => wildcard.IsMatch(name));
            }
            catch (WildcardPatternException error)
            {
                throw new InputException("BadPattern", error.Message, inner: error);
            }
        };
    }
}
