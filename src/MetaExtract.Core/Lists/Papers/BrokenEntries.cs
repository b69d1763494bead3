using System.Text.RegularExpressions;
using MetaExtract.Pages;

namespace MetaExtract.Lists.Papers;

/// <summary>
/// Joins the halves of an entry that a stray paragraph mark or the entries model has cut in two. The first half must
/// be unfinished, and the second must not start as an entry does.
/// </summary>
internal static partial class BrokenEntries
{
    /// <summary>What this share of a list's entries do is the habit of the list.</summary>
    private const double Habit = 0.75;

    private static readonly Verdict BrokenOff = new(LineRole.Reference, "The entry above breaks off");
    private static readonly Verdict NoFullStop = new(LineRole.Reference, "The entry above lacks its full stop");
    private static readonly Verdict NoTitle = new(LineRole.Reference, "The entry above has only names and a year");

    public static void Mark(List<MarkedLine> list)
    {
        var entries = ListSplitter.Group(list);
        var texts = entries.ConvertAll(lines => string.Join(' ', lines.Select(line => line.Text)));
        List<string> opened = [.. texts.Where(StartsAsEntry)];
        var endInFullStops = IsHabit(text => text.EndsWith('.'));
        var haveTitleAfterYear = IsHabit(text => NamesAndYear().IsMatch(text) && !IsOnlyNamesAndYear(text));
        for (var i = 1; i < entries.Count; i++)
        {
            if (StartsAsEntry(texts[i - 1]) && WhyGoesOn(texts[i - 1], texts[i]) is { } verdict)
            {
                entries[i][0].Mark(verdict);
                texts[i] = $"{texts[i - 1]} {texts[i]}";
            }
        }

        bool IsHabit(Func<string, bool> has) => opened.Count(has) >= Habit * opened.Count;

        Verdict? WhyGoesOn(string above, string text) =>
            StartsAsEntry(text) ? null
            : above is [.., ',' or ':' or '-' or '&'] ? BrokenOff
            : new TextShape(text).StandsAlone ? null
            : endInFullStops && EndsInWord().IsMatch(above) ? NoFullStop
            : haveTitleAfterYear && IsOnlyNamesAndYear(above) ? NoTitle
            : null;
    }

    private static bool IsOnlyNamesAndYear(string text) => NamesAndYear().Match(text).Length == text.Length;

    private static bool StartsAsEntry(string text) =>
        ListLabel.Of(text) is { Style: not LabelStyle.Bare, IsBelowYears: true }
        || ListLabel.IsKey(text)
        || Author().IsMatch(text)
        || NamesAndYear().IsMatch(text);

    [GeneratedRegex(
        """
            ^ (?: \d{1,3} [ ] )?                                         # a bare label
            (?: (?: \p{Ll}{2,3} [ ] ){0,2} \p{Lu}[\p{L}’'-]+             # van Holm
                (?: ,[ ] \p{Lu} | [ ] \p{Lu}{1,3} [.,: ] )               # , K. or KM,
              | (?: \p{Lu}\. [ -]? ){1,3} \p{Lu}\p{L}                    # K. Holm
              | [-–—_]                                                   # a rule for the same author
            )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Author();

    /// <summary>"Holm, K. (1981a).", "Office of Tides (ed.) (1981):".</summary>
    [GeneratedRegex(@"^\D{2,200}\(\d{4}[a-z]?\)[.:,]?")]
    private static partial Regex NamesAndYear();

    /// <summary>Not in a link or a number, after which many lists leave out the full stop.</summary>
    [GeneratedRegex(@" \p{L}+$", RegexOptions.RightToLeft)]
    private static partial Regex EndsInWord();
}
