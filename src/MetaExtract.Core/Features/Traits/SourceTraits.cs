using static MetaExtract.Features.TokenShape;

namespace MetaExtract.Features;

/// <summary>
/// The traits that tell what kind of source the whole text cites. A case, a web page and a footnote each give the same
/// numbers and commas another meaning, and the word that shows it may lie far away.
/// </summary>
internal static class SourceTraits
{
    private const char NoCue = '\0';

    /// <summary>How far a cue such as "Accessed" reaches: over "on", and to the end of "March 3, 2021".</summary>
    private const int Reach = 7;

    /// <summary>A signal may follow a label such as "[12]".</summary>
    private const int LastPlaceOfSignal = 3;

    public static void Fill(TraitTable table, CueWords cues)
    {
        var whole = Pack(LinkIn(table), FillClauses(table, cues), OpensWithSignal(table, cues) ? 's' : Absent);
        TraitTable.SetAll(table.Rows, Trait.Whole, whole);
    }

    /// <summary>Gives each token the cues near it, and returns the most telling of all.</summary>
    private static char FillClauses(TraitTable table, CueWords cues)
    {
        var (mostTelling, last, lastAt) = (Absent, Absent, 0);
        var (own, first) = (Absent, 0);
        var rows = table.Rows;
        for (var t = 0; t < rows.Length; t++)
        {
            ref var row = ref rows[t];
            row[Trait.LastSource] = t - lastAt <= Reach ? last : Absent;
            if (cues.Sources.GroupOf(table.Tokens[t]) is not NoCue and var cue && IsMeant(table, t, cue))
            {
                (last, lastAt) = (cue, t);
                mostTelling = Rank(cue) > Rank(mostTelling) ? cue : mostTelling;
                if (own == Absent)
                {
                    own = cue;
                    TraitTable.SetAll(rows[first..t], Trait.Source, own);
                }
            }

            row[Trait.Source] = own;
            if (row.EndsClause)
            {
                (own, first) = (Absent, t + 1);
            }
        }

        return mostTelling;
    }

    /// <summary>The "v." of "v. 12" is a volume, and the "V." of "V. Smith" an initial.</summary>
    private static bool IsMeant(TraitTable table, int t, char cue)
    {
        var next = table[t + 1].Class == '.' ? t + 2 : t + 1;
        var liesBetweenNames = t > 0 && table[t].Class == Lower && table[next] is { IsWord: true, Class: not Lower };
        return cue != CueWords.Versus || liesBetweenNames;
    }

    private static int Rank(char cue) =>
        cue switch
        {
            CueWords.Versus => 5,
            CueWords.Law => 4,
            CueWords.Archive => 3,
            CueWords.Talk => 2,
            CueWords.ReferenceWork => 1,
            _ => 0,
        };

    /// <summary>A DOI if the text has one, or else any other link.</summary>
    private static char LinkIn(TraitTable table)
    {
        var link = Absent;
        foreach (ref var row in table.Rows)
        {
            link = row.Class is Doi or Url && link != Doi ? row.Class : link;
        }

        return link;
    }

    private static bool OpensWithSignal(TraitTable table, CueWords cues)
    {
        for (var t = 0; t < table.Length && t <= LastPlaceOfSignal; t++)
        {
            if (table[t].IsWord)
            {
                return cues.Sources.GroupOf(table.Tokens[t]) == CueWords.Signal;
            }
        }

        return false;
    }
}
