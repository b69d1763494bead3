using System.Globalization;
using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>The dates that a reference prints, in ISO 8601: its own, its original's, and that of access.</summary>
internal readonly record struct WorkDates((int Year, string Iso)? Issued, string? Original, string? Accessed)
{
    private static readonly WordSet Fillers = Vocabulary.All.Words(WordList.DateFillers);

    /// <param name="held">The tokens that the dates hold are marked in it.</param>
    public static WorkDates Of(LabelledText text, Run[] runs, Span<bool> held)
    {
        var original = Take(Field.Original, text, runs, held);
        var accessed = Take(Field.Accessed, text, runs, held)?.Iso;
        if (Chosen(text, runs) is not var (chosen, issued))
        {
            return new(original ?? YearInName(text, runs), null, accessed);
        }

        if (original is null && Reprint(text, chosen) is var (first, reprint))
        {
            (original, issued) = (YearAt(text, first), YearAt(text, reprint));
            held[first] = true;
        }

        foreach (var run in runs)
        {
            if (run.Field == Field.Date && run != chosen && MorePrecise(issued, text, run) is { } iso)
            {
                (chosen, issued) = (run, (issued.Year, iso));
            }
        }

        foreach (var run in runs)
        {
            if (run.Field == Field.Date)
            {
                Hold(text, run, issued.Iso, isChosen: run == chosen, held);
            }
        }

        return new(issued, original?.Iso, accessed);
    }

    /// <summary>The first date, unless a later one stands right before the volume, as in "2012;380".</summary>
    private static (Run Run, (int Year, string Iso) Date)? Chosen(LabelledText text, Run[] runs)
    {
        (Run, (int, string))? chosen = null;
        foreach (var run in runs)
        {
            var isCandidate = run.Field == Field.Date && (chosen is null || IsBeforeVolume(text, run));
            if (isCandidate && Dates.Parse(text, run) is { } date)
            {
                chosen = (run, date);
            }
        }

        return chosen;
    }

    private static bool IsBeforeVolume(LabelledText text, Run run) =>
        text.Mark(run.End) == ';' && run.End + 1 < text.Fields.Length && text.Fields[run.End + 1] == Field.Volume;

    private static (int Year, string Iso)? Take(Field field, LabelledText text, Run[] runs, Span<bool> held)
    {
        foreach (var run in runs)
        {
            if (run.Field == field && Dates.Parse(text, run) is { } date)
            {
                Hold(text, run, date.Iso, isChosen: true, held);
                return date;
            }
        }

        return null;
    }

    /// <summary>The only year may be part of a name: "Civil Rights Act of 1964", "Fall 2019 Edition".</summary>
    private static (int Year, string Iso)? YearInName(LabelledText text, Run[] runs)
    {
        var name = Array.Find(runs, run => run.Field is Field.Law or Field.Edition);
        return Dates.Parse(text, name);
    }

    /// <summary>The places of the two years of "1927/1995" or "1995 [1927]". "2013/2014" is one season.</summary>
    private static (int First, int Reprint)? Reprint(LabelledText text, Run run)
    {
        var left = text.IsWord(run.First) ? run.First : run.First + 1;
        var right = left + 2;
        if (right >= run.End || text.Mark(left + 1) is not ('/' or '[' or ']' or '('))
        {
            return null;
        }

        var gap = text.IsYear(left) && text.IsYear(right) ? YearAt(text, right).Year - YearAt(text, left).Year : 0;
        return gap switch
        {
            > 1 => (left, right),
            < -1 => (right, left),
            _ => null,
        };
    }

    private static (int Year, string Iso) YearAt(LabelledText text, int t) =>
        (Number(text.Digits(t)), text.Digits(t).ToString());

    /// <summary>Newspapers are cited as "(2020) 'Title', Paper, 6 April", or with the year again.</summary>
    private static string? MorePrecise((int Year, string Iso) date, LabelledText text, Run run)
    {
        var other = Dates.Parse(text, run)?.Iso ?? Dates.InYear(date.Year, text, run);
        var goesOn = other?.Length > date.Iso.Length && other.StartsWith(date.Iso, StringComparison.Ordinal);
        return goesOn ? other : null;
    }

    /// <summary>
    /// Of "3-5 June 2019" the 5 is left over. Another date is left over whole, unless it adds nothing.
    /// </summary>
    private static void Hold(LabelledText text, Run run, string iso, bool isChosen, Span<bool> held)
    {
        var addsNothing = true;
        for (var t = run.First; t < run.End; t++)
        {
            held[t] |= text.IsWord(t) && IsPartOf(iso, text, t);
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
