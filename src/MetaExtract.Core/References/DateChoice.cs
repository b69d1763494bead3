using System.Globalization;
using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>Chooses the date of the work among those that a reference prints.</summary>
internal static class DateChoice
{
    private static readonly WordSet Fillers = Vocabulary.All.Words(WordList.DateFillers);

    /// <summary>The first date, unless a later one stands right before the volume, as in "2012;380".</summary>
    /// <param name="held">The tokens that the date holds are marked in it.</param>
    public static (int Year, string Iso)? Of(LabelledText text, List<Run> runs, Span<bool> held)
    {
        (int Year, string Iso)? date = null;
        Run chosen = default;
        foreach (var run in runs)
        {
            var isCandidate = run.Field == Field.Date && (date is null || IsBeforeVolume(text, run));
            if (isCandidate && Dates.Parse(text, run) is { } parsed)
            {
                (date, chosen) = (parsed, run);
            }
        }

        foreach (var run in runs)
        {
            if (run.Field == Field.Date && date is { Iso: var iso })
            {
                Hold(text, run, iso, isChosen: run == chosen, held);
            }
        }

        return date;
    }

    private static bool IsBeforeVolume(LabelledText text, Run run) =>
        text.Mark(run.End) == ';' && run.End + 1 < text.Fields.Length && text.Fields[run.End + 1] == Field.Volume;

    /// <summary>
    /// Of "3-5 June 2019" the 5 is left over. Another date is left over whole, unless it adds nothing.
    /// </summary>
    private static void Hold(LabelledText text, Run run, string iso, bool isChosen, Span<bool> held)
    {
        var addsNothing = true;
        for (var t = run.First; t < run.End; t++)
        {
            held[t] = text.IsWord(t) && IsPartOf(iso, text, t);
            addsNothing &= held[t] || !text.IsWord(t);
        }

        if (!isChosen && !addsNothing)
        {
            held[run.First..run.End].Clear();
        }
    }

    /// <param name="iso"><c>2012</c>, <c>2012-09</c> or <c>2012-09-17</c>.</param>
    private static bool IsPartOf(string iso, LabelledText text, int t)
    {
        var digits = text.Digits(t);
        if (digits.SequenceEqual(iso.AsSpan(0, 4)) || Fillers.Has(text.Tokens[t]))
        {
            return true;
        }

        var month = iso.Length >= "2012-09".Length ? Number(iso.AsSpan(5, 2)) : 0;
        var day = iso.Length >= "2012-09-17".Length ? Number(iso.AsSpan(8, 2)) : 0;
        return text.HasDigits(t)
            ? Number(digits) is > 0 and var number && (number == month || number == day)
            : month > 0 && Dates.MonthOf(text.Tokens[t].In(text.Text)) == month;
    }

    private static int Number(ReadOnlySpan<char> digits) =>
        int.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? number : 0;
}
