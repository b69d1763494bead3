using MetaExtract.Text;
using static MetaExtract.Features.TokenShape;

namespace MetaExtract.Features;

// The words that tell what a whole clause is. Grouped by kind, they teach a small training set about words that it lacks.
internal sealed partial class TokenTraits
{
    private static readonly WordSet Cues = WordSet.InGroups(
        "B proceedings proc conference conf symposium symp workshop congress colloquium meeting handbook encyclopedia anais actes actas congresso congreso handbuch",
        "J journal transactions letters lett magazine bulletin annals acta quarterly review rev notices communications zeitschrift jahrbuch revue revista rivista "
            + "archiv blatter mitteilungen vierteljahresschrift vierteljahreshefte cahiers annales cuadernos cadernos boletin boletim quaderni tijdschrift zeitung",
        "I university univ universitat universite universidad universidade universita institute institut instituto inst department dept laboratory laboratories "
            + "lab labs college school faculty center centre division corporation",
        "T phd msc master masters thesis dissertation diss doctoral technical tech report rep memo tr patent rfc draft tese tesis dissertacao "
            + "working discussion mimeo arbeitspapier diskussionspapier forschungsbericht diplomarbeit masterarbeit magisterarbeit manuskript",
        "E ed eds editor editors edited hrsg hg hgg hrg herausgeber herausgegeben org orgs coord dir direction cura",
        "R translated trans transl ubers ubersetzt trad traduit traducao traduccion",
        "P press publishers publisher publishing publications verlag books inc ltd company sons editora editorial ediciones editions presses verl editore",
        "S series ser serie studies monographs library tracts lecture lectures reihe schriftenreihe schriften studien sonderheft sonderband beiheft collection coll colecao coleccion collana",
        "N appear appeared submitted available also reprinted unpublished manuscript forthcoming preparation personal published revised accepted presented edition auflage aufl",
        "V vol volume no number issue bd band jg jahrgang heft nr",
        "p pp page pages"
    );

    private char CueAt(int t) => Cues.GroupOf(tokens[t]);

    private bool EndsClause(int t) =>
        ClassAt(t) is ',' or ';' or '"' or '“' or '”' or '(' or ')'
        || (ClassAt(t) == '.' && t > 0 && (EndsSentence(t) || tokens[t - 1].Length > 6 || IsNumeric(t - 1)));

    private void ReadCues()
    {
        char last = '-',
            next = '-';
        int since = 0,
            until = 0,
            prose = 0;
        for (int first = 0, end; first < tokens.Length; first = end)
        {
            var cue = '\0';
            for (end = first; end < tokens.Length && (end == first || !EndsClause(end - 1)); end++)
            {
                cue = cue == 0 ? CueAt(end) : cue;
            }

            for (var t = first; t < end; t++)
            {
                (Row(t)[(int)Trait.Cue], Row(t)[(int)Trait.LastCue]) = (cue, Pack(last, '0' + Math.Min(since, 2)));
            }

            (last, since) = cue == 0 ? (last, since + 1) : (cue, 0);
        }

        for (var t = tokens.Length - 1; t >= 0; t--)
        {
            until += EndsClause(t) ? 1 : 0;
            Row(t)[(int)Trait.NextCue] = Pack(next, prose > 0 ? 'P' : '0' + Math.Min(until, 2));
            prose += IsProse(t) || EndsSentence(t) ? 1 : 0;
            (next, until, prose) = CueAt(t) is not '\0' and var cue ? (cue, 0, 0) : (next, until, prose);
        }
    }
}
