using MetaExtract.Dictionaries;
using MetaExtract.Readers;
using MetaExtract.References;

namespace MetaExtract.Headers;

/// <summary>Reads the journal, volume and pages from the lines in which a paper cites itself.</summary>
internal static class OwnCitation
{
    private const int MostBlocksTried = 6;

    /// <summary>In characters.</summary>
    private const int LongestCitation = 999;

    /// <summary>The confidence that the parser needs if the dictionary does not know the journal.</summary>
    private const double LeastConfidence = 0.7;

    /// <summary>A block that is headed "Cite as" or the like is tried first.</summary>
    public static (Reference Record, HeaderLine[] Lines)? Find(HeaderLine[] lines, HeaderText text, Lexicon lexicon)
    {
        var cited = lines.Where(line =>
            line.Page == lines[0].Page && line.Label == HeaderLabels.Citation && !line.Line.IsRotated
        );
        var blocks = cited
            .Blocks()
            .Take(MostBlocksTried)
            .OrderByDescending(block => block[0].Heading == Heading.Citation);
        foreach (var block in blocks)
        {
            var citation = text.Join(block.Select(line => line.TextAfter(Heading.Citation)));
            if (citation is { Length: <= LongestCitation } && Parse(citation, lexicon) is { } record)
            {
                return (record, block.Because("it is labelled citation, and gives a journal and a volume"));
            }
        }

        return null;
    }

    private static Reference? Parse(string citation, Lexicon lexicon)
    {
        if (ReferenceParser.BuiltIn.Parse(citation) is not { ContainerTitle: { } journal, Volume: not null } record)
        {
            return null;
        }

        return record.Confidence >= LeastConfidence || IsKnownJournal(journal, lexicon) ? record : null;
    }

    private static bool IsKnownJournal(string name, Lexicon lexicon)
    {
        var tokens = HeaderTokenizer.Split([new Line(name)], lexicon);
        return tokens.All(token => token.IsPunctuation || token.Match.Has(DictionaryKind.Journal));
    }
}
