using System.Globalization;
using System.Text;
using MetaExtract.References;
using MetaExtract.Text;

namespace MetaExtract.Formats;

/// <summary>
/// Gives each reference of a document a key such as <c>Shannon1948MathematicalTheory</c>. It is made of the reference's own fields,
/// so it is the same in every export; only a repeat gains <c>-2</c>, <c>-3</c>. Keys are ASCII, and unique apart from case.
/// </summary>
/// <param name="capacity">How many stems are remembered, which bounds the memory. Each later one gains its position instead.</param>
internal sealed class CitationKeys(int capacity = 1_000_000)
{
    private const int TitleWords = 2;
    private const int LongestWord = 24;

    private static readonly HashSet<ulong> StopWords =
    [
        .. "a an the of on in to for and at by with from der die das ein eine und le la les l de du des el los il o os"
            .Split(' ')
            .Select(word => Folding.Key(word)),
    ];

    // By hash: two stems that collide share a count, and their keys still differ.
    private readonly Dictionary<ulong, int> uses = [];
    private readonly StringBuilder stem = new();
    private long position;

    public string Next(Reference reference)
    {
        position++;
        var key = Stem(reference);
        var hash = Folding.Key(key);
        var number = uses.TryGetValue(hash, out var count) || uses.Count < capacity ? uses[hash] = count + 1 : position;

        // No stem holds a hyphen, so a numbered key is never another reference's stem.
        return number == 1 ? key : string.Create(CultureInfo.InvariantCulture, $"{key}-{number}");
    }

    private string Stem(Reference reference)
    {
        stem.Clear();
        var first = (reference.Creators ?? reference.Editors) is [var name, ..] ? name : null;
        if (
            (first?.Family is null ? AppendWords(first?.Organization, 1) : AppendWords(first.Family, 2, isName: true))
            == 0
        )
        {
            stem.Append("Ref");
        }

        stem.Append(CultureInfo.InvariantCulture, $"{(uint?)reference.Year}");
        if (AppendWords(reference.Title, TitleWords) == 0)
        {
            // Without a title in Latin letters, as in physics or in Chinese, a hash tells one author's works apart.
            var identity = reference is { Title: null, ContainerTitle: null }
                ? reference.Text
                : $"{reference.Title}|{reference.Volume}|{reference.Pages}";
            stem.Append(CultureInfo.InvariantCulture, $"_{Folding.Combine(0, Folding.Key(identity)) & 0xFFFFFF:x6}");
        }

        return stem.ToString();
    }

    /// <summary>Appends the first words that matter, in ASCII and with capitals, and returns how many there were.</summary>
    private int AppendWords(ReadOnlySpan<char> text, int most, bool isName = false)
    {
        var count = 0;
        foreach (var range in text.SplitAny(" -'’/"))
        {
            var word = text[range];
            if (!isName && StopWords.Contains(Folding.Key(word)))
            {
                continue;
            }

            var start = stem.Length;
            foreach (var character in word[..Math.Min(word.Length, LongestWord)])
            {
                foreach (var folded in Folding.Fold(character))
                {
                    if (char.IsAsciiLetterOrDigit(folded))
                    {
                        stem.Append(
                            stem.Length == start || char.IsUpper(character) ? char.ToUpperInvariant(folded) : folded
                        );
                    }
                }
            }

            if (stem.Length > start && ++count == most)
            {
                break;
            }
        }

        return count;
    }
}
