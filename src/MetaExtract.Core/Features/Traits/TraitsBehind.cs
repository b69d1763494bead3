using static MetaExtract.Features.TokenShape;

namespace MetaExtract.Features;

/// <summary>The traits that depend on everything before a token.</summary>
internal static class TraitsBehind
{
    private const char InDoubleQuotes = '"';
    private const char InSingleQuotes = '\'';
    private const char AfterQuotes = 'q';

    public static void Fill(TraitTable table, CueWords cues)
    {
        FillWords(table, cues);
        FillMarks(table);
    }

    private static void FillWords(TraitTable table, CueWords cues)
    {
        ulong lastWord = 0;
        var prose = 0;
        var (year, within, editors) = (Absent, Absent, Absent);
        for (var t = 0; t < table.Length; t++)
        {
            table[t, Trait.LastWord] = lastWord;
            table[t, Trait.Left] = table.ClassesFrom(t - 4);
            table[t, Trait.Position] = PositionOf(t, table.Length);
            table[t, Trait.Behind] = Pack(year, Count(prose, 2), within, editors);
            if (!table.IsMark(t))
            {
                lastWord = table[t, Trait.Word];
                prose += table.IsProse(t) ? 1 : 0;
                year = table.ClassAt(t) == Year ? Year : year;
                within = OpensClause(table, t) && cues.In.Has(table.Tokens[t]) ? 'i' : within;
                editors = cues.Editors.Has(table.Tokens[t]) ? 'e' : editors;
            }
        }
    }

    /// <summary>A bracket lies inside its own pair. A quote counts from the next token on.</summary>
    private static void FillMarks(TraitTable table)
    {
        var (round, square, sentences) = (0, 0, 0);
        var quote = Absent;
        for (var t = 0; t < table.Length; t++)
        {
            var @class = table.ClassAt(t);
            round += @class == '(' ? 1 : 0;
            square += @class == '[' ? 1 : 0;
            table[t, Trait.Enclosure] = Pack(round > 0 ? '(' : Absent, square > 0 ? '[' : Absent, quote);

            // TraitsAhead adds the sentences that follow.
            table[t, Trait.Sentence] = Count(sentences, 3);
            if (table.IsMark(t))
            {
                round -= @class == ')' && round > 0 ? 1 : 0;
                square -= @class == ']' && square > 0 ? 1 : 0;
                sentences += PhraseTraits.EndsSentence(table, t) ? 1 : 0;
                quote = QuoteAfter(table, t, quote);
            }
        }
    }

    /// <summary>The tenth of the sequence, with the first and last tokens apart.</summary>
    private static char PositionOf(int t, int length) =>
        t switch
        {
            0 => '^',
            _ when t == length - 1 => '$',
            _ => (char)('0' + (10 * t / length)),
        };

    /// <summary>The word follows punctuation and a space, as the "In" of "Title. In Book" does.</summary>
    private static bool OpensClause(TraitTable table, int t) => t > 0 && table.IsMark(t - 1) && !table.Touches(t);

    private static char QuoteAfter(TraitTable table, int t, char quote) =>
        table.ClassAt(t) switch
        {
            '"' or '“' or '”' => quote == InDoubleQuotes ? AfterQuotes : InDoubleQuotes,
            '‘' or '\'' when quote != InDoubleQuotes && !table.Touches(t) => InSingleQuotes,
            '\'' when quote == InSingleQuotes && !IsApostrophe(table, t) => AfterQuotes,
            _ => quote,
        };

    private static bool IsApostrophe(TraitTable table, int t) => table.Touches(t + 1) && table.IsWord(t + 1);
}
