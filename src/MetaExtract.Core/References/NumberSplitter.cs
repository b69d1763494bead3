using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>Takes apart a volume that holds more, such as <c>2012;380(9839):367-77</c> or <c>vol. 7, no. 3</c>.</summary>
internal static class NumberSplitter
{
    private static readonly WordSet Parts = new(RecordWords.VolumeParts);

    public static void Split(LabelledText text, Run run)
    {
        var (hasPages, hasDate) = (text.Fields.Contains(Field.Pages), text.Fields.Contains(Field.Date));
        var (next, bracketed) = (run.Field, false);
        for (var t = run.First; t < run.End; )
        {
            var (token, mark) = (text.Tokens[t], text.Mark(t));
            var end = EndOfValue(text, t, run.End, wholePhrase: next == Field.Issue);
            if (end == t)
            {
                bracketed = mark == '(' || (bracketed && mark != ')');
                next =
                    Markers.Volume.Has(token) && !(t > 1 && text.Fields[t - 2] == Field.Volume) ? Field.Volume
                    : Markers.Issue.Has(token) ? Field.Issue
                    : Markers.Pages.Has(token) || (mark == ':' && !hasPages && next != Field.Volume) ? Field.Pages
                    : next;
                text.Fields[t] = mark == 0 && Dates.MonthOf(token.In(text.Text)) > 0 ? Field.Date : Field.Other;
                t++;
                continue;
            }

            var isDate =
                text.IsYear(t)
                && end == t + 1
                && end < run.End
                && (text.Mark(end) == ';' || (!hasDate && t > run.First));
            var field =
                isDate ? Field.Date
                : end < run.End && Markers.IssueAfter.Has(text.Tokens[end]) ? Field.Issue
                : bracketed && next == Field.Volume && t > run.First + 1 && text.Mark(t - 1) == '(' ? Field.Issue
                : next;
            text.Relabel(t, end, field);
            next = field switch
            {
                Field.Volume => Field.Issue,
                Field.Issue => hasPages ? Field.Issue : Field.Pages,
                _ => next,
            };
            t = end;
        }
    }

    /// <summary>The end of the number or range that starts at a token; the token itself if none does.</summary>
    /// <param name="wholePhrase">Goes on over slashes and words such as "Pt", as an issue does.</param>
    private static int EndOfValue(LabelledText text, int first, int limit, bool wholePhrase)
    {
        var end = first;
        for (var t = first; t < limit; t++)
        {
            var token = text.Tokens[t];
            var joined =
                t == first
                || text.Mark(t - 1) != 0
                || Parts.Has(text.Tokens[t - 1])
                || (t == first + 1 && !text.HasDigits(first));
            var isLetter =
                token.Length == 1
                && char.IsAsciiLetterUpper(text.Text[token.Start])
                && t == first
                && t + 1 < limit
                && text.HasDigits(t + 1)
                && text.Text[token.Start] < 'H';
            if (
                ((text.HasDigits(t) || IsRoman(text, t, limit)) && joined)
                || isLetter
                || (Parts.Has(token) && (wholePhrase || t == first))
            )
            {
                end = t + 1;
            }
            else if (
                t == first
                || !(
                    text.Mark(t) == '-'
                    || (
                        wholePhrase
                        && (text.Mark(t) is '/' or '&' || (text.Mark(t) == '.' && Parts.Has(text.Tokens[t - 1])))
                    )
                )
            )
            {
                break;
            }
        }

        return end;
    }

    /// <summary>"V." before a number is the marker, not five.</summary>
    private static bool IsRoman(LabelledText text, int t, int limit) =>
        text.Tokens[t].In(text.Text) is var word
        && (!word.ContainsAnyExcept("IVXLC") || !word.ContainsAnyExcept("ivxl"))
        && !(word is "V" or "v" && t + 1 < limit && (text.Mark(t + 1) == '.' || text.HasDigits(t + 1)));
}
