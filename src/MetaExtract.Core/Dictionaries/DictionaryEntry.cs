using MetaExtract.Text;

namespace MetaExtract.Dictionaries;

/// <summary>A word or phrase in one of the dictionaries.</summary>
public sealed record DictionaryEntry
{
    private const int LongestText = 500;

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
    internal (DictionaryKind, ulong, ulong, int?) Identity =>
        (Dictionary, Phrases.Key(Text), Phrases.Key(Abbreviation ?? ""), Month);

    public override string ToString() => Text;

    /// <summary>An entry from what a user typed or saved.</summary>
    /// <exception cref="InputException">It could never match, or its month is wrong.</exception>
    internal static DictionaryEntry Create(
        DictionaryKind dictionary,
        string text,
        string? abbreviation = null,
        int? month = null,
        string? language = null,
        SourceLocation? location = null
    )
    {
        var entry = new DictionaryEntry(dictionary, TextRepair.Clean(text))
        {
            Abbreviation = Optional(abbreviation),
            Month = month,
            Language = Optional(language),
        };
        var fault = entry.Fault(hasColourCodes: text.Contains('\e'));
        return fault is null ? entry : throw new InputException("BadDictionaryEntry", fault, location);

        static string? Optional(string? value) => Characters.IsBlank(value) ? null : TextRepair.Clean(value);
    }

    private static bool IsTooLong(string form) =>
        form.Length > LongestText || Tokenizer.Split(form).Length > Lexicon.LongestPhrase;

    /// <summary>Why the entry cannot be stored, or null.</summary>
    private string? Fault(bool hasColourCodes)
    {
        if (!Enum.IsDefined(Dictionary))
        {
            return $"There is no dictionary {Dictionary}.";
        }

        if (Text.Length == 0)
        {
            return "The entry has no text.";
        }

        if (hasColourCodes)
        {
            return "The entry holds a terminal's colour codes.";
        }

        if (Forms.Any(IsTooLong))
        {
            return $"An entry has at most {Lexicon.LongestPhrase} words and marks, and {LongestText} characters.";
        }

        if (Forms.FirstOrDefault(form => !form.Any(char.IsLetter)) is { } bare)
        {
            return $"'{bare}' has no letter, so it is not a name or a word.";
        }

        if (Dictionary == DictionaryKind.Month)
        {
            return Month is >= 1 and <= 12 ? null : $"The month '{Text}' needs its number, from 1 to 12.";
        }

        return Month is null ? null : $"'{Text}' is not in the dictionary of months, so it takes no number.";
    }
}
