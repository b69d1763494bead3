using static MetaExtract.Features.TokenShape;

namespace MetaExtract.Features;

/// <summary>
/// The traits of cues: words such as "Proceedings" or "editors", which tell what a whole clause is. A feature sees
/// only the kind of a cue, so a small training set teaches a model about words that it lacks.
/// </summary>
internal static class CueTraits
{
    private const char NoCue = '\0';

    /// <summary>A stop after a longer word ends a clause, since such a word is seldom an abbreviation.</summary>
    private const int LongestAbbreviation = 6;

    public static void Fill(TraitTable table)
    {
        FillNext(table);
        FillOwnAndLast(table);
    }

    /// <summary>Also marks the ends of clauses.</summary>
    private static void FillNext(TraitTable table)
    {
        var nextCue = Absent;
        var clausesUntil = 0;
        var proseBetween = false;
        for (var t = table.Length - 1; t >= 0; t--)
        {
            ref var row = ref table[t];
            row.EndsClause = row.IsMark && EndsClause(table, t);
            clausesUntil += row.EndsClause ? 1 : 0;
            row[Trait.NextCue] = Pack(nextCue, proseBetween ? 'P' : Count(clausesUntil, 2));
            proseBetween |= row.IsProse | row.EndsSentence;
            if (row.Cue != NoCue)
            {
                (nextCue, clausesUntil, proseBetween) = (row.Cue, 0, false);
            }
        }
    }

    private static void FillOwnAndLast(TraitTable table)
    {
        var (lastCue, cue) = (Absent, NoCue);
        var (clausesSince, first) = (0, 0);
        var rows = table.Rows;
        for (var t = 0; t < rows.Length; t++)
        {
            ref var row = ref rows[t];
            if (row.Cue != NoCue && cue == NoCue)
            {
                cue = row.Cue;
                TraitTable.SetAll(rows[first..t], Trait.Cue, cue);
            }

            row[Trait.Cue] = cue;
            row[Trait.LastCue] = Pack(lastCue, Count(clausesSince, 2));
            if (row.EndsClause)
            {
                (lastCue, clausesSince) = cue == NoCue ? (lastCue, clausesSince + 1) : (cue, 0);
                (cue, first) = (NoCue, t + 1);
            }
        }
    }

    private static bool EndsClause(TraitTable table, int t) =>
        table[t].Class switch
        {
            ',' or ';' or '"' or '“' or '”' or '(' or ')' => true,
            '.' when t > 0 => table[t].EndsSentence || IsNoAbbreviation(table, t - 1),
            _ => false,
        };

    private static bool IsNoAbbreviation(TraitTable table, int t) =>
        table.Tokens[t].Length > LongestAbbreviation || table[t].IsNumeric;
}
