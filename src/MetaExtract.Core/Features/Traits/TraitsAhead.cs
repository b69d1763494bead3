using static MetaExtract.Features.TokenShape;

namespace MetaExtract.Features;

/// <summary>The traits that depend on everything after a token.</summary>
internal static class TraitsAhead
{
    public static void Fill(TraitTable table, CueWords cues)
    {
        FillWords(table, cues);
        FillDistances(table);
    }

    private static void FillWords(TraitTable table, CueWords cues)
    {
        ulong nextWord = 0;
        var prose = 0;
        var (year, editors, range) = (Absent, Absent, Absent);
        for (var t = table.Length - 1; t >= 0; t--)
        {
            table[t, Trait.NextWord] = nextWord;
            table[t, Trait.Right] = table.ClassesFrom(t + 1);
            table[t, Trait.Ahead] = Pack(year, Count(prose, 2), editors, range);
            if (table.IsMark(t))
            {
                range = JoinsRange(table, t) ? 'r' : range;
            }
            else
            {
                nextWord = table[t, Trait.Word];
                prose += table.IsProse(t) ? 1 : 0;
                year = table.ClassAt(t) == Year ? Year : year;
                editors = cues.Editors.Has(table.Tokens[t]) ? 'e' : editors;
            }
        }
    }

    /// <summary>Counts the words and stops up to the next number, and the sentences up to the end.</summary>
    private static void FillDistances(TraitTable table)
    {
        var (words, stops, sentences) = (0, 0, 0);
        var (number, afterNumber) = (Absent, Absent);
        for (var t = table.Length - 1; t >= 0; t--)
        {
            var sentencesBefore = (char)table[t, Trait.Sentence];
            table[t, Trait.Sentence] = Pack(sentencesBefore, Count(sentences, 3));
            table[t, Trait.ToNumber] = Pack(DistanceOf(words), Count(stops, 2), number, afterNumber);
            if (table.IsNumeric(t))
            {
                (words, stops) = (0, 0);
                (number, afterNumber) = (table.ClassAt(t), table.ClassAt(t + 1));
            }
            else if (!table.IsMark(t))
            {
                words++;
            }
            else if (PhraseTraits.EndsSentence(table, t))
            {
                sentences++;
                stops++;
            }
        }
    }

    /// <summary>The dash of "12-19".</summary>
    private static bool JoinsRange(TraitTable table, int t) =>
        table.ClassAt(t) == '-' && t > 0 && t + 1 < table.Length && table.IsNumeric(t - 1) && table.IsNumeric(t + 1);

    /// <summary>Up to three words stand for themselves; more fall into two classes.</summary>
    private static char DistanceOf(int words) =>
        words switch
        {
            <= 3 => (char)('0' + words),
            <= 6 => '4',
            _ => '5',
        };
}
