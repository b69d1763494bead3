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
        ulong classes = 0;
        var prose = 0;
        var (year, within, editors) = (Absent, Absent, Absent);
        for (var t = 0; t < table.Length; t++)
        {
            ref var row = ref table[t];
            row[Trait.LastWord] = lastWord;
            row[Trait.Left] = classes;
            row[Trait.Position] = PositionOf(t, table.Length);
            row[Trait.Behind] = Pack(year, Count(prose, 2), within, editors);

            classes = (classes << BitsOfCharacter) | row.Class;
            if (!row.IsMark)
            {
                lastWord = row[Trait.Word];
                prose += row.IsProse ? 1 : 0;
                year = row.Class == Year ? Year : year;
                within = cues.In.Has(table.Tokens[t]) && OpensClause(table, t) ? 'i' : within;
                editors = row.SaysEditors ? 'e' : editors;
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
            ref var row = ref table[t];
            round += row.Class == '(' ? 1 : 0;
            square += row.Class == '[' ? 1 : 0;
            row[Trait.Enclosure] = Pack(round > 0 ? '(' : Absent, square > 0 ? '[' : Absent, quote);

            // TraitsAhead adds the sentences that follow.
            row[Trait.Sentence] = Count(sentences, 3);
            round -= row.Class == ')' && round > 0 ? 1 : 0;
            square -= row.Class == ']' && square > 0 ? 1 : 0;
            sentences += row.EndsSentence ? 1 : 0;
            quote = row.Class is '"' or '“' or '”' or '‘' or '\'' ? QuoteAfter(table, t, quote) : quote;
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
    private static bool OpensClause(TraitTable table, int t) => table[t - 1].IsMark && !table[t].Touches;

    /// <summary>The state of the quotes after a token that is a quotation mark.</summary>
    private static char QuoteAfter(TraitTable table, int t, char quote) =>
        table[t].Class switch
        {
            '"' or '“' or '”' => quote == InDoubleQuotes ? AfterQuotes : InDoubleQuotes,
            _ when quote != InDoubleQuotes && !table[t].Touches => InSingleQuotes,
            '\'' when quote == InSingleQuotes && !IsApostrophe(table, t) => AfterQuotes,
            _ => quote,
        };

    private static bool IsApostrophe(TraitTable table, int t) => table[t + 1] is { Touches: true, IsWord: true };
}
