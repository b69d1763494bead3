namespace MetaExtract.Dictionaries;

/// <summary>The built-in dictionaries with one state of a user's changes. Immutable.</summary>
internal sealed class DictionarySet(IReadOnlyList<DictionaryRow> changes)
{
    private Tuple<DictionaryKind[], DictionarySearch>? lastSearch;

    public Lexicon Lexicon => field ??= changes.Count == 0 ? new(BuiltInDictionaries.Table) : Changed();

    public IEnumerable<DictionaryEntry> Added => changes.Where(row => !row.Hides).Select(row => row.Entry);

    /// <summary>The built-in entries that the user has removed.</summary>
    public IEnumerable<DictionaryEntry> Removed =>
        changes.Where(row => row.Hides).Select(row => row.Entry with { IsBuiltIn = true });

    /// <summary>
    /// Over the user's entries, then the built-in ones that remain. The last search is kept for its index.
    /// </summary>
    public DictionarySearch Search(params DictionaryKind[] kinds)
    {
        if (lastSearch is (var searched, var search) && searched.SequenceEqual(kinds))
        {
            return search;
        }

        search = new(
            Added.Where(entry => kinds.Contains(entry.Dictionary)).Concat(kinds.Distinct().SelectMany(Remaining))
        );
        lastSearch = new([.. kinds], search);
        return search;
    }

    private IEnumerable<DictionaryEntry> Remaining(DictionaryKind kind)
    {
        var hidden = Removed.Where(entry => entry.Dictionary == kind).Select(entry => entry.Identity).ToHashSet();
        return BuiltInDictionaries.Entries(kind).Where(entry => hidden.Count == 0 || !hidden.Contains(entry.Identity));
    }

    /// <summary>A phrase of a removed entry still matches if another entry has it too.</summary>
    private Lexicon Changed()
    {
        var lost = Removed.SelectMany(Phrases.Of).Where(phrase => phrase.Flags != PhraseTable.Continues).ToHashSet();
        lost.ExceptWith(
            Removed.Select(entry => entry.Dictionary).Distinct().SelectMany(Remaining).SelectMany(Phrases.Of)
        );
        return new(BuiltInDictionaries.Table.Without(lost), PhraseTable.From(Added));
    }
}
