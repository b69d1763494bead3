using MetaExtract.Text;

namespace MetaExtract.Pages;

/// <summary>The words, punctuation and numbers of a text, counted in one pass for <see cref="TextShape"/>.</summary>
internal struct TextCounts
{
    private const string BreakSigns = ".,;:(．，；：（。、";

    /// <summary>The first author's name lies within this many words, and a year after it within this many.</summary>
    private const int WordsOfName = 6;
    private const int WordsBeforeYear = 4;

    private int ideographs;

    public TextCounts(string text)
    {
        for (var at = 0; at < text.Length; at++)
        {
            var before = at > 0 ? text[at - 1] : ' ';
            CountWord(before, text[at]);
            if (BreakSigns.Contains(text[at]) && !IsLeaderOrDecimalPoint(before, text.AsSpan(at)))
            {
                CountBreak(before);
            }
            else if (char.IsAsciiDigit(text[at]) && !char.IsAsciiDigit(before))
            {
                CountNumber(before, text.AsSpan(at));
            }
        }
    }

    /// <summary>Two ideographs count as one word.</summary>
    public int Words { get; private set; }

    public int LowerCaseWords { get; private set; }

    /// <summary>The signs that part the fields of a reference: full stops, commas, colons, opening brackets.</summary>
    public int Breaks { get; private set; }

    /// <summary>Years included.</summary>
    public int Numbers { get; private set; }

    public int Years { get; private set; }

    /// <summary>It starts as "Kuhn, T.", "Watson JD," or "WHO (2019)" do.</summary>
    public bool OpensWithName { get; private set; }

    /// <summary>The dots that lead to a page in a table of contents, and the point in "3.14".</summary>
    private static bool IsLeaderOrDecimalPoint(char before, ReadOnlySpan<char> text) =>
        text[0] == '.' && (before is '.' or ' ' || (char.IsDigit(before) && text.Length > 1 && char.IsDigit(text[1])));

    private void CountWord(char before, char c)
    {
        if (Characters.IsIdeograph(c))
        {
            Words += ++ideographs % 2;
        }
        else if (Characters.IsSpace(before) && !Characters.IsSpace(c))
        {
            Words++;
            LowerCaseWords += char.IsLower(c) ? 1 : 0;
        }
    }

    private void CountBreak(char before)
    {
        Breaks++;
        var followsInitial = char.IsUpper(before);
        OpensWithName |= Words <= WordsOfName && (Breaks > 1 || followsInitial);
    }

    private void CountNumber(char before, ReadOnlySpan<char> text)
    {
        Numbers++;
        var digits = text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? text[..end] : text;
        if (Text.Years.IsYear(digits))
        {
            Years++;
            OpensWithName |= Words <= WordsBeforeYear && (before == '(' || Breaks > 0);
        }
    }
}
