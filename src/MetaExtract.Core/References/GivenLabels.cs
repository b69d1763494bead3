using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>Trims the fields that a person labelled, who knows better than any list of markers.</summary>
internal static class GivenLabels
{
    public static void Trim(LabelledText text)
    {
        // The review page leaves punctuation and words such as "In" outside the fields. AnyStyle tags every word.
        var holdsOnlyValues = text.Fields.Contains(Field.Other);
        var asLabelled = text.Runs().ToList();
        FieldTrimmer.Trim(text);
        if (holdsOnlyValues)
        {
            asLabelled.FindAll(run => IsFreeText(run.Field)).ForEach(run => KeepEveryWord(text, run));
        }
    }

    /// <summary>These may start or end with a word that looks like a marker, as "In Search of Memory" does.</summary>
    private static bool IsFreeText(Field field) =>
        field
            is Field.Title
                or Field.Journal
                or Field.BookTitle
                or Field.Series
                or Field.Publisher
                or Field.Location
                or Field.Institution
                or Field.Site
                or Field.Event
                or Field.Law;

    private static void KeepEveryWord(LabelledText text, Run run)
    {
        var tokens = text.Tokens;
        var count = run.End - run.First;
        var firstWord = Array.FindIndex(tokens, run.First, count, IsWord);
        if (firstWord >= 0)
        {
            text.Relabel(firstWord, Array.FindLastIndex(tokens, run.End - 1, count, IsWord) + 1, run.Field);
        }
    }

    private static bool IsWord(Token token) => token.Kind != TokenKind.Punctuation;
}
