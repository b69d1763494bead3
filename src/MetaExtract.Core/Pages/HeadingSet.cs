using MetaExtract.Text;

namespace MetaExtract.Pages;

/// <summary>Headings that are told by their folded letters alone, so that "R E F E R E N C E S:" is one.</summary>
internal sealed class HeadingSet(IEnumerable<string> headings)
{
    private readonly HashSet<ulong> keys = [.. headings.Select(heading => KeyOf(heading))];

    public bool Has(ReadOnlySpan<char> text) => keys.Contains(KeyOf(text));

    /// <summary>Every line of a paper is tried, so its letters are hashed and not copied.</summary>
    private static ulong KeyOf(ReadOnlySpan<char> text)
    {
        var key = 0UL;
        foreach (var character in text)
        {
            foreach (var folded in Folding.Fold(character))
            {
                key = char.IsLetter(folded) ? Folding.Combine(key, folded) : key;
            }
        }

        return key;
    }
}
