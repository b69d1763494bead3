using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>Takes apart a volume that holds more: <c>2012;380(9839):367-77</c>, <c>vol. 7, no. 3</c>.</summary>
internal static class NumberSplitter
{
    private static readonly WordSet Parts = Vocabulary.All.Words(WordList.VolumeParts);

    public static void Split(LabelledText text, Run run)
    {
        var hasPages = text.Fields.Contains(Field.Pages);
        var hasDate = text.Fields.Contains(Field.Date);
        var expected = run.Field;
        var isInBrackets = false;
        for (var t = run.First; t < run.End; )
        {
            var end = EndOfValue(text, t, run.End, isIssue: expected == Field.Issue);
            if (end == t)
            {
                isInBrackets = text.Mark(t) == '(' || (isInBrackets && text.Mark(t) != ')');
                expected = Announced(text, t, expected, hasPages);
                text.Fields[t] = IsMonth(text, t) ? Field.Date : Field.Other;
                t++;
                continue;
            }

            // "2012;380" starts with its year, and "380 (2012)" has it if nothing else does.
            var isLoneYear = text.IsYear(t) && end == t + 1 && end < run.End;
            var isDate = isLoneYear && (text.Mark(end) == ';' || (!hasDate && t > run.First));
            var isNamedAfter = end < run.End && Markers.IssueAfter.Has(text.Tokens[end]);
            var opensBrackets = isInBrackets && t > run.First + 1 && text.Mark(t - 1) == '(';
            var isIssue = isNamedAfter || (opensBrackets && expected == Field.Volume);
            var field =
                isDate ? Field.Date
                : isIssue ? Field.Issue
                : expected;
            text.Relabel(t, end, field);
            expected = field switch
            {
                Field.Volume => Field.Issue,
                Field.Issue => hasPages ? Field.Issue : Field.Pages,
                _ => expected,
            };
            t = end;
        }
    }

    /// <summary>The field that a token announces, or else the one that was expected before it.</summary>
    private static Field Announced(LabelledText text, int t, Field expected, bool hasPages)
    {
        // In "19. Jg." the marker follows its volume.
        var token = text.Tokens[t];
        var followsVolume = t > 1 && text.Fields[t - 2] == Field.Volume;
        if (Markers.Volume.Has(token) && !followsVolume)
        {
            return Field.Volume;
        }

        if (Markers.Issue.Has(token))
        {
            return Field.Issue;
        }

        var isColonBeforePages = text.Mark(t) == ':' && !hasPages && expected != Field.Volume;
        return Markers.Pages.Has(token) || isColonBeforePages ? Field.Pages : expected;
    }

    private static bool IsMonth(LabelledText text, int t) =>
        text.Mark(t) == 0 && Dates.MonthOf(text.Tokens[t].In(text.Text)) > 0;

    /// <summary>The end of the number or range that starts at a token; the token itself if none does.</summary>
    /// <param name="isIssue">An issue goes on over slashes and words such as "Pt".</param>
    private static int EndOfValue(LabelledText text, int first, int limit, bool isIssue)
    {
        var end = first;
        for (var t = first; t < limit; t++)
        {
            var isNumber = (text.HasDigits(t) || IsRoman(text, t, limit)) && IsJoined(text, first, t);
            var isPart = Parts.Has(text.Tokens[t]) && (isIssue || t == first);
            if (isNumber || isPart || (t == first && IsSeriesLetter(text, t, limit)))
            {
                end = t + 1;
            }
            else if (t == first || !IsConnector(text, t, isIssue))
            {
                break;
            }
        }

        return end;
    }

    /// <summary>A number goes on with a value after a mark or a word, but not right after another number.</summary>
    private static bool IsJoined(LabelledText text, int first, int t) =>
        t == first
        || text.Mark(t - 1) != 0
        || Parts.Has(text.Tokens[t - 1])
        || (t == first + 1 && !text.HasDigits(first));

    /// <summary>The "D" of "D 72".</summary>
    private static bool IsSeriesLetter(LabelledText text, int t, int limit) =>
        text.Tokens[t].In(text.Text) is [>= 'A' and <= 'G'] && t + 1 < limit && text.HasDigits(t + 1);

    /// <summary>The mark in "3-4", and in an issue also that in "3/4" and "Suppl. 1".</summary>
    private static bool IsConnector(LabelledText text, int t, bool isIssue) =>
        text.Mark(t) switch
        {
            '-' => true,
            '/' or '&' => isIssue,
            '.' => isIssue && Parts.Has(text.Tokens[t - 1]),
            _ => false,
        };

    /// <summary>"V." before a number is the marker, not five.</summary>
    private static bool IsRoman(LabelledText text, int t, int limit)
    {
        var word = text.Tokens[t].In(text.Text);
        var leadsToNumber = t + 1 < limit && (text.Mark(t + 1) == '.' || text.HasDigits(t + 1));
        var isMarker = leadsToNumber && Markers.Volume.Has(text.Tokens[t]);
        return !isMarker && (!word.ContainsAnyExcept("IVXLC") || !word.ContainsAnyExcept("ivxl"));
    }
}
