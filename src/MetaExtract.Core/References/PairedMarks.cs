namespace MetaExtract.References;

/// <summary>Finds the bracket or quote that pairs with another.</summary>
internal static class PairedMarks
{
    // The brackets come first, each closer at the place of its opener. Then come the quotes.
    private const string Openers = "([{<“‘«„\"'`‹《「『";
    private const string Closers = ")]}>”’»“\"'´›》」』";
    private const int Brackets = 4;

    public static bool Has(char mark) => Openers.Contains(mark) || Closers.Contains(mark);

    /// <summary>The partner, within first..end, of the token at one of its ends.</summary>
    public static int? Partner(LabelledText text, int t, int first, int end)
    {
        var opens = t == first && end - first > 1;
        var (mine, theirs, step) = opens ? (Openers, Closers, 1) : (Closers, Openers, -1);
        var mark = text.Mark(t);
        var kind = mine.IndexOf(mark);
        if (kind < 0)
        {
            return null;
        }

        var depth = 0;
        for (var at = t + step; at >= first && at < end; at += step)
        {
            if (kind >= Brackets)
            {
                if (IsQuoteLike(text, at, mark))
                {
                    return at;
                }
            }
            else if (text.Mark(at) == mark)
            {
                depth++;
            }
            else if (text.Mark(at) == theirs[kind] && depth-- == 0)
            {
                return at;
            }
        }

        return null;
    }

    /// <summary>
    /// Languages pair quotes in many ways, so any will do. Only a single one pairs with a single one.
    /// </summary>
    private static bool IsQuoteLike(LabelledText text, int t, char quote)
    {
        var mark = text.Mark(t);
        var isQuote = mark != 0 && (Openers.IndexOf(mark) >= Brackets || Closers.IndexOf(mark) >= Brackets);
        return isQuote && !IsApostrophe(text, t) && (mark == '\'') == (quote == '\'');
    }

    private static bool IsApostrophe(LabelledText text, int t) =>
        text.IsWord(t - 1)
        && text.IsWord(t + 1)
        && text.Tokens[t - 1].End == text.Tokens[t].Start
        && text.Tokens[t].End == text.Tokens[t + 1].Start;
}
