namespace MetaExtract.Dictionaries;

/// <summary>The built-in dictionaries and the user's own.</summary>
internal static class DictionaryStore
{
    /// <summary>The matcher for both, as they are now.</summary>
    public static Lexicon Lexicon => Lexicon.Empty;
}
