using MetaExtract.Dictionaries;
using MetaExtract.References;
using static MetaExtract.Headers.AffiliationLabels;

namespace MetaExtract.Headers;

/// <summary>An affiliation, with the markers before it and the line on which it starts.</summary>
internal sealed record MarkedAffiliation(Affiliation Affiliation, string[] Markers, HeaderLine Line);

/// <summary>Splits a run of lines into single affiliations, with the affiliation model.</summary>
internal sealed class AffiliationReader
{
    private readonly HeaderLine[] run;
    private readonly HeaderToken[] tokens;
    private readonly string[] labels;

    private AffiliationReader(HeaderLine[] run, Lexicon lexicon)
    {
        this.run = run;
        tokens = HeaderTokenizer.Split(run.Select(line => line.Line), lexicon);
        labels = [.. HeaderModels.Affiliations.Label(WordFeatures.Of(tokens)).Labels];
        AffiliationMarkers.MendLabels(tokens, labels);
    }

    /// <summary>Where the paper marks its affiliations, an address without a marker is none of them.</summary>
    public static MarkedAffiliation[] Read(List<HeaderLine[]> runs, Lexicon lexicon)
    {
        MarkedAffiliation[] all = [.. runs.SelectMany(run => new AffiliationReader(run, lexicon).Read())];
        var marked = Array.FindAll(all, affiliation => affiliation.Markers.Length > 0);
        return UsesMarkers(all, marked) ? marked : all;
    }

    /// <summary>Signs such as † may mark only present addresses, so they count only if the first has one too.</summary>
    private static bool UsesMarkers(MarkedAffiliation[] all, MarkedAffiliation[] marked)
    {
        var numbered = marked.Count(affiliation => char.IsLetterOrDigit(affiliation.Markers[0][0]));
        return numbered > 1 || (marked.Length > 1 && all[0].Markers.Length > 0);
    }

    private IEnumerable<MarkedAffiliation> Read()
    {
        var start = 0;
        for (var end = 1; end <= tokens.Length; end++)
        {
            if (end < tokens.Length && !StartsAnother(end, start))
            {
                continue;
            }

            if (AffiliationParts.Of(tokens[start..end], labels[start..end]) is { } affiliation)
            {
                HeaderToken[] markers = [.. tokens[start..end].Where((_, at) => labels[start + at] == Marker)];
                yield return new(affiliation, AffiliationMarkers.In(markers), LineOf(start));
            }

            start = end;
        }
    }

    /// <summary>In a run that starts with a marker, only another marker starts another affiliation.</summary>
    /// <param name="start">Where the present one started.</param>
    private bool StartsAnother(int at, int start)
    {
        if (labels[at] == Marker)
        {
            return labels[start..at].Any(IsPart);
        }

        return labels[0] != Marker && (IsNameAfterAddress(at, start) || StartsLineBeside(at));
    }

    /// <summary>"…Uppsala, Sweden; Tongji University…".</summary>
    private bool IsNameAfterAddress(int at, int start)
    {
        var before = tokens[at - 1].Text;
        return labels[at] is Department or Institution
            && (tokens[at].StartsLine || before is ";" or "." || HeaderWords.ListAnd.Contains(before))
            && labels[start..at].Any(label => label is City or Country or PostCode);
    }

    /// <summary>The token starts a line that stands beside the last one, and not under it.</summary>
    private bool StartsLineBeside(int at) =>
        tokens[at].StartsLine
        && LineOf(at).Line.IsTypeset
        && LineOf(at).Top <= LineOf(at - 1).Top
        && LineOf(at).Page == run[0].Page;

    private HeaderLine LineOf(int at) => run[tokens[at].LineIndex];
}
