using static MetaExtract.Features.TokenShape;

namespace MetaExtract.Features;

/// <summary>
/// The traits of the phrase that a token lies in. A phrase is a run of words with no punctuation inside but hyphens
/// and the like. A number is a phrase of its own, and punctuation between phrases takes the traits of the one before.
/// </summary>
internal static class PhraseTraits
{
    /// <summary>A phrase of fewer words before a stop is often an abbreviation, as in "Phys. Rev. Lett.".</summary>
    private const char ShortestSentence = '3';

    public static void Fill(TraitTable table)
    {
        ulong summary = 0;
        ulong frame = 0;
        ulong lastWord = 0;

        // Punctuation between phrases waits to learn the first word of the next one.
        var waiting = 0;
        for (int first = 0, end; first < table.Length; first = end)
        {
            if (IsInPhrase(table, first))
            {
                end = EndOfPhrase(table, first);
                summary = Summarise(table, first, end);
                frame = Frame(table, first, end);
                lastWord = table[end - 1, Trait.Word];
                for (; waiting < end; waiting++)
                {
                    table[waiting, Trait.PhraseStart] = table[first, Trait.Word];
                }
            }
            else
            {
                end = first + 1;
                table[first, Trait.PhraseStart] = 0;
            }

            for (var t = first; t < end; t++)
            {
                table[t, Trait.Phrase] = summary;
                table[t, Trait.Frame] = frame;
                table[t, Trait.PhraseEnd] = lastWord;
            }
        }
    }

    /// <summary>Whether the token is a stop that closes a phrase of several words, as that of a title does.</summary>
    public static bool EndsSentence(TraitTable table, int t) =>
        table.ClassAt(t) is '.' or '?' or '!'
        && !table.Touches(t + 1)
        && SizeIn(table[t, Trait.Phrase]) >= ShortestSentence
        && table.ClassAt(t - 1) is not (Initial or Initials);

    private static bool IsInPhrase(TraitTable table, int t) =>
        !table.IsMark(t) || table.ClassAt(t) == '&' || JoinsWords(table, t);

    /// <summary>The mark in "well-known", "O'Neil" or "and/or".</summary>
    private static bool JoinsWords(TraitTable table, int t) =>
        table.ClassAt(t) is '-' or '\'' or '/'
        && table.Touches(t)
        && t + 1 < table.Length
        && table.IsWord(t - 1)
        && table.IsWord(t + 1);

    private static int EndOfPhrase(TraitTable table, int first)
    {
        var end = first + 1;
        while (end < table.Length && !table.IsNumeric(first) && !table.IsNumeric(end) && IsInPhrase(table, end))
        {
            end++;
        }

        return end;
    }

    private static ulong Frame(TraitTable table, int first, int end) =>
        Pack(table.ClassAt(first - 2), table.ClassAt(first - 1), table.ClassAt(end), table.ClassAt(end + 1));

    /// <summary>The value of <see cref="Trait.Phrase"/>: size, style and dictionaries.</summary>
    private static ulong Summarise(TraitTable table, int first, int end)
    {
        var (words, prose, hasInitials, hasCapitals) = (0, 0, false, false);
        var covering = table.Matches[first].Begins | table.Matches[first].Inside;
        for (var t = first; t < end; t++)
        {
            words += table.IsMark(t) ? 0 : 1;
            prose += table.IsProse(t) ? 1 : 0;
            hasInitials |= table.ClassAt(t) is Initial or Initials;
            hasCapitals |= table.ClassAt(t) == Capitals;
            covering &= t == first ? ~0 : table.Matches[t].Inside;
        }

        var style = prose switch
        {
            > 1 => 'P',
            1 => 'p',
            _ when hasCapitals => Capitals,
            _ when hasInitials => Initial,
            _ => words == 1 ? table.ClassAt(first) : Capitalised,
        };
        var dictionaries = covering | (words == 1 ? table.Matches[first].Word : 0);
        return Pack(0, SizeOf(words), style, dictionaries);
    }

    /// <summary>Up to four words stand for themselves; more fall into two classes.</summary>
    private static char SizeOf(int words) =>
        words switch
        {
            <= 4 => (char)('0' + words),
            <= 7 => '5',
            _ => '6',
        };

    private static char SizeIn(ulong summary) => (char)(summary >> 32);
}
