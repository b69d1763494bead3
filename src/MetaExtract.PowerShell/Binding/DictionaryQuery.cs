using System.Management.Automation;
using MetaExtract.Dictionaries;
using MetaExtract.Text;

namespace MetaExtract.PowerShell;

internal static class DictionaryQuery
{
    /// <summary>The entries that a text matches as written, or else as a wildcard pattern.</summary>
    /// <exception cref="InputException">The pattern is not valid.</exception>
    public static DictionaryEntry[] Find(this DictionarySearch search, string text)
    {
        if (!WildcardPattern.ContainsWildcardCharacters(text))
        {
            return [.. search.Exact(text)];
        }

        var folded = Folding.Fold(text);
        try
        {
            return search.Where(form => form == folded).ToArray() is { Length: > 0 } literal
                ? literal
                : [.. search.Where(new WildcardPattern(folded).IsMatch)];
        }
        catch (WildcardPatternException error)
        {
            throw new InputException("BadPattern", error.Message, inner: error);
        }
    }
}
