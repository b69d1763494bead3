namespace MetaExtract.Dictionaries;

/// <summary>A word or phrase in one of the dictionaries.</summary>
public sealed record DictionaryEntry
{
    internal DictionaryEntry(DictionaryKind dictionary, string text) => (Dictionary, Text) = (dictionary, text);

    public DictionaryKind Dictionary { get; }

    public string Text { get; }

    /// <summary>A short form, which is matched too. A name with several has one entry for each.</summary>
    public string? Abbreviation { get; internal init; }

    /// <summary>From 1 to 12, in the dictionary of months.</summary>
    public int? Month { get; internal init; }

    /// <summary>The language of a month's name, such as <c>pl</c>.</summary>
    public string? Language { get; internal init; }

    /// <summary>False for the user's own entries.</summary>
    public bool IsBuiltIn { get; internal init; }

    /// <summary>From 0 to 1, in the results of a search for near matches.</summary>
    public double? Similarity { get; internal init; }

    internal string[] Forms => Abbreviation is null ? [Text] : [Text, Abbreviation];

    /// <summary>Equal for entries that differ only in case, accents and punctuation.</summary>
    internal (DictionaryKind, ulong, ulong, int?) Identity => (Dictionary, Phrases.Key(Text), Phrases.Key(Abbreviation ?? ""), Month);

    public override string ToString() => Text;
}
