using System.Runtime.CompilerServices;
using static MetaExtract.Features.TokenShape;

namespace MetaExtract.Features;

/// <summary>The traits that depend on everything after a token.</summary>
internal static class TraitsAhead
{
    public static void Fill(TraitTable table)
    {
        ulong nextWord = 0;
        ulong classes = 0;
        var (prose, sentences) = (0, 0);
        var (year, editors, range) = (Absent, Absent, Absent);

        // Up to the next number.
        var (words, stops) = (0, 0);
        var (number, afterNumber) = (Absent, Absent);
        for (var t = table.Length - 1; t >= 0; t--)
        {
            ref var row = ref table[t];
            var sentencesBefore = (char)row[Trait.Sentence];
            row[Trait.NextWord] = nextWord;
            row[Trait.Right] = classes;
            row[Trait.Ahead] = Pack(year, Count(prose, 2), editors, range);
            row[Trait.Sentence] = Pack(sentencesBefore, Count(sentences, 3));
            row[Trait.ToNumber] = Pack(DistanceOf(words), Count(stops, 2), number, afterNumber);

            classes = Pack(row.Class, 0) | (classes >> BitsOfCharacter);
            if (row.IsMark)
            {
                range = row.Class == '-' && table[t - 1].IsNumeric && table[t + 1].IsNumeric ? 'r' : range;
                sentences += row.EndsSentence ? 1 : 0;
                stops += row.EndsSentence ? 1 : 0;
                continue;
            }

            nextWord = row[Trait.Word];
            prose += row.IsProse ? 1 : 0;
            editors = row.SaysEditors ? 'e' : editors;
            words++;
            if (row.IsNumeric)
            {
                year = row.Class == Year ? Year : year;
                (words, stops) = (0, 0);
                (number, afterNumber) = (row.Class, table[t + 1].Class);
            }
        }
    }

    /// <summary>Up to three words stand for themselves; more fall into two classes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static char DistanceOf(int words) =>
        words switch
        {
            <= 3 => (char)('0' + words),
            <= 6 => '4',
            _ => '5',
        };
}
