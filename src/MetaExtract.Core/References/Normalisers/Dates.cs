using System.Globalization;
using MetaExtract.Dictionaries;
using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>Reads a date as it is printed, with the months of the dictionary.</summary>
internal static class Dates
{
    /// <summary>From 1 to 12 for a month's name or abbreviation; otherwise 0.</summary>
    public static int MonthOf(ReadOnlySpan<char> word) => DictionaryStore.Lexicon.Month(word) ?? 0;

    /// <summary>The first year in a text, and the date in ISO 8601 as far as it is certain; null without a year.</summary>
    public static (int Year, string Iso)? Parse(string text)
    {
        var tokens = Tokenizer.Split(text);
        return Parse(new LabelledText(text, tokens, new Field[tokens.Length]), new Run(Field.Date, 0, tokens.Length));
    }

    public static (int Year, string Iso)? Parse(LabelledText text, Run run)
    {
        var at = run.First;
        while (at < run.End && !text.IsYear(at) && !IsEditionAndYear(text, at))
        {
            at++;
        }

        if (at == run.End)
        {
            return null;
        }

        var digits = text.Digits(at)[^4..].ToString();
        var year = int.Parse(digits, CultureInfo.InvariantCulture);
        var (month, day) = run.End - run.First == 1 ? default : MonthAndDay(text, run, at);
        return (
            year,
            month is < 1 or > 12 ? digits
            : day < 1 || day > DateTime.DaysInMonth(year, month)
                ? string.Create(CultureInfo.InvariantCulture, $"{year}-{month:00}")
            : string.Create(CultureInfo.InvariantCulture, $"{year}-{month:00}-{day:00}")
        );
    }

    /// <summary>German sets the edition as a superscript before the year, and plain text makes <c>32000</c> of that.</summary>
    private static bool IsEditionAndYear(LabelledText text, int t) =>
        text.Digits(t) is [>= '2' and <= '9', _, _, _, _] digits && Years.IsYear(digits[1..]);

    private static (int Month, int Day) MonthAndDay(LabelledText text, Run run, int yearAt)
    {
        var (month, numbers, separator) = (0, new List<int>(), '\0');
        for (var t = run.First; t < run.End; t++)
        {
            var word = text.Tokens[t].In(text.Text);
            month = month == 0 && text.Tokens[t].Kind == TokenKind.Word ? MonthOf(word) : month;
            separator = t == yearAt - 1 ? text.Mark(t) : separator;
            if (
                text.HasDigits(t)
                && int.TryParse(text.Digits(t), CultureInfo.InvariantCulture, out var number)
                && number <= 31
            )
            {
                numbers.Add(number);
            }
        }

        // 04/05/2013 is April in some countries and May in others, so it gives only its year.
        return month > 0
            ? (month, numbers.FirstOrDefault())
            : (numbers, yearAt == run.First) switch
            {
                ([var first, var second], true) => (first, second),
                ([var first, var second], false) when separator == '.' || first > 12 || first == second => (
                    second,
                    first
                ),
                ([var first, > 12 and var second], false) => (first, second),
                ([var only], false) when separator is '/' or '.' => (only, 0),
                ([var only], true) when text.Tokens[run.End - 1].Kind == TokenKind.Ideographs => (only, 0),
                _ => default,
            };
    }
}
