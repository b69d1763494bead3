using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>
/// Labels "US Patent 5,123,456" by its form. The model may take it for a journal, a volume and a page.
/// </summary>
internal static class PatentNumbers
{
    /// <summary>With fewer digits, a number may be a year or a volume.</summary>
    private const int FewestDigits = 6;

    /// <summary>As in "United States Provisional Patent".</summary>
    private const int MostTokensOfOffice = 4;

    private static readonly WordSet Patent = Vocabulary.All.Words(WordList.Patent);
    private static readonly WordSet AfterPatent = Vocabulary.All.Words(WordList.AfterPatent);

    /// <summary>Makes the words the genre and the number the report number. Returns whether a label changed.</summary>
    public static bool Relabel(LabelledText text)
    {
        for (var word = 0; word < text.Tokens.Length; word++)
        {
            if (text.Tokens[word].Kind == TokenKind.Word && Patent.Has(text.Tokens[word]) && Relabel(text, word))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Relabel(LabelledText text, int word)
    {
        var endOfGenre = word + 1;
        while (endOfGenre < text.Tokens.Length && AfterPatent.Has(text.Tokens[endOfGenre]))
        {
            endOfGenre++;
        }

        var first = endOfGenre;
        while (text.Mark(first) is '.' or ':' or '#' || (text.IsWord(first) && Markers.Issue.Has(text.Tokens[first])))
        {
            first++;
        }

        if (EndOfNumber(text, first) is not { } end || StartOfGenre(text, word) is not { } start)
        {
            return false;
        }

        if (!text.Fields.AsSpan(first..end).ContainsAnyExcept(Field.Report))
        {
            return false;
        }

        text.Relabel(start, endOfGenre, Field.Genre);
        text.Relabel(endOfGenre, first, Field.Other);
        text.Relabel(first, end, Field.Report);
        return true;
    }

    /// <summary>
    /// The words before "Patent" that share its label name the office. Null in a title or among names.
    /// </summary>
    private static int? StartOfGenre(LabelledText text, int word)
    {
        var field = text.Fields[word];
        var start = word;
        while (start > 0 && text.Fields[start - 1] == field && field != Field.Other)
        {
            start--;
        }

        var isText = field is Field.Title or Field.Author or Field.Editor || word - start > MostTokensOfOffice;
        return isText ? null : start;
    }

    /// <summary>
    /// Perhaps a country, then groups of digits, then perhaps the code of its kind: "US 2004/0123456 A1".
    /// </summary>
    private static int? EndOfNumber(LabelledText text, int first)
    {
        var isCountry =
            text.IsWord(first) && text.Tokens[first].In(text.Text) is [>= 'A' and <= 'Z', >= 'A' and <= 'Z'];
        var t = isCountry ? first + 1 : first;
        if (!text.HasDigits(t))
        {
            return null;
        }

        var digits = text.Digits(t).Length;
        while (NextGroup(text, t) is { } next)
        {
            t = next;
            digits += text.Digits(t).Length;
        }

        var hasKind =
            text.IsWord(t + 1) && text.Tokens[t + 1].In(text.Text) is ['A' or 'B' or 'C' or 'U', >= '1' and <= '9'];
        return digits < FewestDigits ? null : t + (hasKind ? 2 : 1);
    }

    /// <summary>Any digits after a slash or a hyphen, or three after a comma, a stop or a space.</summary>
    private static int? NextGroup(LabelledText text, int t)
    {
        var next = text.IsWord(t + 1) ? t + 1 : t + 2;
        if (!text.HasDigits(next) || text.Tokens[t].End + 1 != text.Tokens[next].Start)
        {
            return null;
        }

        var isThousands = text.Mark(t + 1) is ',' or '.' or '\0' && text.Digits(next).Length == 3;
        return isThousands || text.Mark(t + 1) is '/' or '-' ? next : null;
    }
}
