namespace MetaExtract.Languages;

/// <summary>Reads the lists of "et al." and its like, whose entries look like <c>et [al.]</c>.</summary>
internal static class EtAlPhrases
{
    /// <summary>The tokens of each phrase, without full stops. A hyphen is a token: "and co - workers".</summary>
    public static string[][] Of(WordList list) => Array.ConvertAll(Vocabulary.All.Entries(list), TokensOf);

    /// <summary>The words in square brackets, which need not have the rest of their phrase before them.</summary>
    public static IEnumerable<string> KeyWords =>
        Vocabulary
            .All.Entries(WordList.EtAl, WordList.LowerCaseEtAl)
            .Where(entry => entry.Contains('['))
            .Select(entry => entry.Split('[', ']')[1]);

    private static string[] TokensOf(string entry) =>
        entry.Replace("-", " - ").Split([' ', '.', '[', ']'], StringSplitOptions.RemoveEmptyEntries);
}
