using System.Globalization;
using System.Text;
using MetaExtract.References;
using MetaExtract.Text;

namespace MetaExtract.Formats;

/// <summary>
/// Gives each reference of a document a key. An imported record keeps its own. Any other gets one in ASCII, such as
/// <c>Shannon1948MathematicalTheory</c>, which is made of its fields and so is the same in every export.
/// Keys are unique apart from case: a repeat gains <c>-2</c>, <c>-3</c>.
/// </summary>
/// <param name="capacity">How many keys are remembered. Each later one gains its position in the document.</param>
/// <param name="isLegal">Whether the format can hold an imported key. Null if it can hold any.</param>
internal sealed class CitationKeys(int capacity = 1_000_000, Func<string, bool>? isLegal = null)
{
    private const int NameWords = 2;
    private const int TitleWords = 2;
    private const int LongestWord = 24;

    /// <summary>
    /// These are not in the language files, and never change. Users' documents cite by key, so a word that came with
    /// a new language would break their citations.
    /// </summary>
    private static readonly WordSet StopWords = new(
        "a an the of on in to for and at by with from der die das ein eine und le la les l de du des el los il o os"
    );

    // By hash: two keys that collide count as repeats, and so still differ.
    private readonly Dictionary<ulong, int> uses = [];
    private readonly StringBuilder stem = new();
    private long position;

    public string Next(Reference reference)
    {
        position++;
        var wanted = reference.Key is { } own && isLegal?.Invoke(own) != false ? own : Stem(reference);
        return uses.Count < capacity ? Numbered(wanted) : Positioned(wanted);
    }

    private static string WithNumber(string key, long number) =>
        string.Create(CultureInfo.InvariantCulture, $"{key}-{number}");

    /// <summary>Tells one author's works apart where they have no title in Latin letters, as in physics.</summary>
    private static ulong ShortHash(Reference reference)
    {
        var hasNoTitles = reference is { Title: null, ContainerTitle: null };
        var identity = hasNoTitles ? reference.Text : $"{reference.Title}|{reference.Volume}|{reference.Pages}";
        return Folding.Combine(0, Folding.Key(identity)) & 0xFFFFFF;
    }

    private string Numbered(string wanted)
    {
        var hash = Folding.Key(wanted);
        var key = wanted;
        while (!uses.TryAdd(Folding.Key(key), 1))
        {
            key = WithNumber(wanted, ++uses[hash]);
        }

        return key;
    }

    /// <summary>No two of these keys end in the same number, so they need not be remembered.</summary>
    private string Positioned(string key)
    {
        do
        {
            key = WithNumber(key, position);
        } while (uses.ContainsKey(Folding.Key(key)));

        return key;
    }

    private string Stem(Reference reference)
    {
        stem.Clear();
        var first = (reference.Creators ?? reference.Editors) is [var name, ..] ? name : null;
        var nameWords = first?.Family is null
            ? AppendWords(first?.Organization, 1)
            : AppendWords(first.Family, NameWords, isName: true);
        if (nameWords == 0)
        {
            stem.Append("Ref");
        }

        stem.Append(CultureInfo.InvariantCulture, $"{(uint?)reference.Year}");
        if (AppendWords(reference.Title, TitleWords) == 0)
        {
            stem.Append(CultureInfo.InvariantCulture, $"_{ShortHash(reference):x6}");
        }

        return stem.ToString();
    }

    /// <summary>Appends the first words that matter, and returns how many there were.</summary>
    private int AppendWords(ReadOnlySpan<char> text, int most, bool isName = false)
    {
        var count = 0;
        foreach (var range in text.SplitAny(" -'’/"))
        {
            var word = text[range];
            var matters = isName || !StopWords.Has(word);
            if (matters && AppendWord(word) && ++count == most)
            {
                break;
            }
        }

        return count;
    }

    /// <summary>Appends a word in ASCII, starting with a capital. False if it has no such letters.</summary>
    private bool AppendWord(ReadOnlySpan<char> word)
    {
        var start = stem.Length;
        foreach (var character in word[..Math.Min(word.Length, LongestWord)])
        {
            foreach (var folded in Folding.Fold(character))
            {
                if (char.IsAsciiLetterOrDigit(folded))
                {
                    var isCapital = stem.Length == start || char.IsUpper(character);
                    stem.Append(isCapital ? char.ToUpperInvariant(folded) : folded);
                }
            }
        }

        return stem.Length > start;
    }
}
