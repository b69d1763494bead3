namespace MetaExtract.Languages;

/// <summary>One way to write a month.</summary>
/// <param name="Number">From 1 to 12.</param>
/// <param name="Language">The code of the language.</param>
internal sealed record MonthName(string Text, int Number, string Language);

/// <summary>Reads the lists of months, in which each entry holds the forms of one month: <c>January/Jan</c>.</summary>
internal static class MonthNames
{
    public const int InAYear = 12;

    /// <summary>
    /// The months of this version are the built-in dictionary of months. The features of every saved model see that
    /// dictionary, so later months stay out of it.
    /// </summary>
    private const int DictionaryVersion = 1;

    public static IEnumerable<MonthName> InDictionary(Vocabulary vocabulary) =>
        Of(vocabulary.OfVersion(DictionaryVersion));

    public static IEnumerable<MonthName> NotInDictionary(Vocabulary vocabulary) =>
        Of(vocabulary.Where(group => group.Version != DictionaryVersion));

    private static IEnumerable<MonthName> Of(Vocabulary vocabulary)
    {
        foreach (var language in vocabulary.Languages)
        {
            foreach (var group in language.Groups.Where(group => group.List == WordList.Months))
            {
                for (var month = 1; month <= InAYear; month++)
                {
                    foreach (var form in group.Entries[month - 1].Split('/', StringSplitOptions.TrimEntries))
                    {
                        yield return new MonthName(form.TrimEnd('.'), month, language.Code);
                    }
                }
            }
        }
    }
}
