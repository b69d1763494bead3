using System.Text.RegularExpressions;
using MetaExtract.Pages;

namespace MetaExtract.Lists.Papers;

/// <summary>Rejects a catalogue or a questionnaire that has no known heading, by what its entries say.</summary>
internal static partial class Supplements
{
    /// <summary>It takes this many prices or numbered questions, and this many entries of a list before them.</summary>
    private const int FewestSigns = 3;
    private const int FewestEntriesBefore = 3;

    /// <summary>A list of answers has two questions among them, and at most one reference in four entries.</summary>
    private const int FewestQuestions = 2;
    private const int EntriesPerReference = 4;

    private static readonly Verdict Catalogue = new(LineRole.Other, "Books with prices, after the list");
    private static readonly Verdict Questions = new(LineRole.Other, "Numbered questions, after the list");
    private static readonly Verdict Answers = new(LineRole.Other, "Questions and answers, few references");

    public static void Mark(List<List<JoinedLines>> lists)
    {
        // The first list is taken for the paper's own, even if its works have no years.
        foreach (var list in lists.Skip(1).Where(IsQuestionsAndAnswers))
        {
            list.ForEach(entry => entry.Reject(Answers));
        }

        RejectEnd(lists, Price(), Catalogue);
        RejectEnd(lists, NumberedQuestion(), Questions);
    }

    private static bool IsQuestionsAndAnswers(List<JoinedLines> list) =>
        list.Count(entry => EndOfQuestion().IsMatch(entry.Text)) >= FewestQuestions
        && EntriesPerReference * list.Count(MayCite) <= list.Count;

    private static bool MayCite(JoinedLines entry) =>
        new TextShape(entry.Text) is { IsDated: true } or { HasLink: true };

    /// <summary>
    /// From the first entry with the sign to the last of the paper, if at least half of these have it. So a
    /// bibliography that gives prices from its start is kept.
    /// </summary>
    private static void RejectEnd(List<List<JoinedLines>> lists, Regex sign, Verdict verdict)
    {
        List<JoinedLines> entries = [.. lists.SelectMany(list => list).Where(entry => !entry.IsRejected)];
        var first = entries.FindIndex(entry => sign.IsMatch(entry.Text));
        var end = first >= FewestEntriesBefore ? entries[first..] : [];
        var signs = end.Count(entry => sign.IsMatch(entry.Text));
        if (signs >= FewestSigns && 2 * signs >= end.Count)
        {
            end.ForEach(entry => entry.Reject(verdict));
        }
    }

    [GeneratedRegex(
        """
            (?: (?: [€£$] | \b(?:EUR|DM|CHF|USD|GBP) ) [ ]? \d{1,3} [.,] (?: \d\d\b | [-–] )  # EUR 24,90
              | \b \d{1,3} [.,] (?: \d\d | [-–] ) [ ]? (?: € | (?:EUR|Euro|DM|CHF)\b )        # 24,90 €
            )
            (?! [ /-] \p{L}{1,3} [ -] \p{Ll} | [ ] \p{Ll}+illion )                            # not "$1.25 a day"
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Price();

    /// <summary>"Q4. Where do you live?" In a reference, punctuation after the author would come first.</summary>
    [GeneratedRegex(@"^(?:\p{L}{1,8} ?)?\d{1,2}[a-z]?[.):] [^.,;:(?]{10,200}\?")]
    private static partial Regex NumberedQuestion();

    [GeneratedRegex(@"\w\?(?: |$)")]
    private static partial Regex EndOfQuestion();
}
