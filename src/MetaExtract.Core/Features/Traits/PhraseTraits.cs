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
                lastWord = table[end - 1][Trait.Word];
                var firstWord = table[first][Trait.Word];
                for (; waiting < end; waiting++)
                {
                    table[waiting][Trait.PhraseStart] = firstWord;
                }
            }
            else
            {
                end = first + 1;
                table[first][Trait.PhraseStart] = 0;
            }

            for (var t = first; t < end; t++)
            {
                ref var row = ref table[t];
                row[Trait.Phrase] = summary;
                row[Trait.Frame] = frame;
                row[Trait.PhraseEnd] = lastWord;
                row.EndsSentence = SizeIn(summary) >= ShortestSentence && IsFinalStop(table, t);
            }
        }
    }

    /// <summary>A stop that follows no initial, and that no token touches.</summary>
    private static bool IsFinalStop(TraitTable table, int t) =>
        table[t].Class is '.' or '?' or '!' && !table[t + 1].Touches && table[t - 1].Class is not (Initial or Initials);

    private static bool IsInPhrase(TraitTable table, int t) =>
        !table[t].IsMark || table[t].Class == '&' || JoinsWords(table, t);

    /// <summary>The mark in "well-known", "O'Neil" or "and/or".</summary>
    private static bool JoinsWords(TraitTable table, int t) =>
        table[t] is { Class: '-' or '\'' or '/', Touches: true } && table[t - 1].IsWord && table[t + 1].IsWord;

    private static int EndOfPhrase(TraitTable table, int first)
    {
        var end = first + 1;
        while (end < table.Length && !table[first].IsNumeric && !table[end].IsNumeric && IsInPhrase(table, end))
        {
            end++;
        }

        return end;
    }

    private static ulong Frame(TraitTable table, int first, int end) =>
        Pack(table[first - 2].Class, table[first - 1].Class, table[end].Class, table[end + 1].Class);

    /// <summary>The value of <see cref="Trait.Phrase"/>: size, style and dictionaries.</summary>
    private static ulong Summarise(TraitTable table, int first, int end)
    {
        var (words, prose, hasInitials, hasCapitals) = (0, 0, false, false);
        var covering = table.Matches[first].Begins | table.Matches[first].Inside;
        for (var t = first; t < end; t++)
        {
            ref var row = ref table[t];
            words += row.IsMark ? 0 : 1;
            prose += row.IsProse ? 1 : 0;
            hasInitials |= row.Class is Initial or Initials;
            hasCapitals |= row.Class == Capitals;
            covering &= t == first ? ~0 : table.Matches[t].Inside;
        }

        var style = prose switch
        {
            > 1 => 'P',
            1 => 'p',
            _ when hasCapitals => Capitals,
            _ when hasInitials => Initial,
            _ => words == 1 ? table[first].Class : Capitalised,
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
