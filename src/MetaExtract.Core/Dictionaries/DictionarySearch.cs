using MetaExtract.Text;

namespace MetaExtract.Dictionaries;

/// <summary>Finds entries by name or abbreviation.</summary>
internal sealed class DictionarySearch(IEnumerable<DictionaryEntry> entries)
{
    public IReadOnlyList<DictionaryEntry> All { get; } = [.. entries];

    private ILookup<ulong, DictionaryEntry> ByKey =>
        field ??= All.SelectMany(KeysOf, (entry, key) => (entry, key)).ToLookup(pair => pair.key, pair => pair.entry);

    private string[][] Plain => field ??= [.. All.Select(entry => Array.ConvertAll(entry.Forms, Phrases.Plain))];

    /// <summary>The entries that this text matches in a reference.</summary>
    public IEnumerable<DictionaryEntry> Exact(string text) => ByKey[Phrases.Key(text)];

    /// <summary>The entries whose folded name or abbreviation passes a test.</summary>
    public IEnumerable<DictionaryEntry> Where(Func<string, bool> matches) =>
        All.Where(entry => entry.Forms.Any(form => matches(Folding.Fold(form))));

    /// <summary>The entries with at least this Levenshtein similarity to the text, the nearest first.</summary>
    public IEnumerable<DictionaryEntry> Near(string text, double least)
    {
        var sought = Phrases.Plain(text);
        return All.Zip(Plain)
            .Where(pair => pair.Second.Any(form => EditDistance.IsSimilar(sought, form, least)))
            .Select(pair => pair.First with { Similarity = Nearest(pair.Second) })
            .OrderByDescending(entry => entry.Similarity);

        double Nearest(string[] forms) => forms.Max(form => EditDistance.Similarity(sought, form));
    }

    private static IEnumerable<ulong> KeysOf(DictionaryEntry entry) =>
        Phrases.Spellings(entry).Select(Phrases.Key).Distinct();
}
