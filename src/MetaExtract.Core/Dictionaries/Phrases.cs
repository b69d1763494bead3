using MetaExtract.Text;

namespace MetaExtract.Dictionaries;

/// <summary>Turns dictionary entries into what a <see cref="PhraseTable"/> holds.</summary>
internal static class Phrases
{
    /// <summary>The key of a phrase's words; 0 if it has none.</summary>
    public static ulong Key(string phrase) =>
        Words(phrase).Aggregate(0UL, (key, word) => PhraseTable.Extend(key, word.Key));

    /// <summary>The key whose flags are the numbers, <c>1 &lt;&lt; month</c>, that the phrase has as a month.</summary>
    public static ulong MonthKey(ulong phrase) => PhraseTable.Extend(phrase, 1);

    /// <summary>A phrase's words, folded, with a space between them.</summary>
    public static string Plain(string phrase) =>
        string.Join(' ', Words(phrase).Select(word => Folding.Fold(word.In(phrase))));

    private static Token[] Words(string phrase) =>
        Array.FindAll(Tokenizer.Split(phrase), token => token.Kind != TokenKind.Punctuation);

    /// <summary>The flags for each spelling of an entry, and for each phrase with which one starts.</summary>
    public static IEnumerable<(ulong Key, int Flags)> Of(DictionaryEntry entry)
    {
        foreach (var words in Spellings(entry).Select(Words))
        {
            ulong key = 0;
            for (var i = 0; i < words.Length; i++)
            {
                key = PhraseTable.Extend(key, words[i].Key);
                yield return (key, i == words.Length - 1 ? 1 << (int)entry.Dictionary : PhraseTable.Continues);
            }

            if (entry.Month is { } month)
            {
                yield return (MonthKey(key), 1 << month);
            }
        }
    }

    public static IEnumerable<string> Spellings(DictionaryEntry entry) =>
        entry.Forms.SelectMany(form => Spellings(entry.Dictionary, form));

    /// <summary>
    /// The name of a journal or body is also cited without its subtitle, qualifier or article, and with an ampersand.
    /// </summary>
    private static IEnumerable<string> Spellings(DictionaryKind kind, string name)
    {
        if (kind is not (DictionaryKind.Journal or DictionaryKind.Institute or DictionaryKind.Publisher))
        {
            return [name];
        }

        var main = name.AsSpan().IndexOfAny(':', '(') is var end and > 0 ? name[..end] : name;
        var bare =
            main.StartsWith("The ", StringComparison.Ordinal) && main.AsSpan(4).Trim().Contains(' ') ? main[4..] : main;
        return new[]
        {
            name,
            main,
            bare,
            bare.Replace(" and ", " & ", StringComparison.Ordinal),
            bare.Replace(" & ", " and ", StringComparison.Ordinal),
        }.Distinct();
    }
}
