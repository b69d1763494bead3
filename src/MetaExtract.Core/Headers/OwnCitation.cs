using MetaExtract.Dictionaries;
using MetaExtract.References;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>Reads the journal, volume and pages from the line in which a paper cites itself.</summary>
internal static class OwnCitation
{
    /// <summary>Only a journal that the dictionary knows or the parser is sure of, and only with its volume.</summary>
    public static (Reference Record, HeaderLine[] Lines)? Find(HeaderLine[] lines, Prose prose, Lexicon lexicon)
    {
        var cited = lines.Where(line =>
            line.Line.Page == lines[0].Line.Page && line.Label == HeaderLabels.Citation && !line.Line.IsRotated
        );
        foreach (
            var block in HeaderLine
                .Split(cited, (before, line) => line.Index != before.Index + 1 || line.Line.StartsBlock)
                .Take(6)
                .OrderByDescending(block => block[0].Heading == Heading.Citation)
        )
        {
            if (
                prose.Join(block.Select(line => line.After(Heading.Citation))) is { Length: < 1000 } text
                && ReferenceParser.BuiltIn.Parse(text) is { ContainerTitle: { } journal, Volume: not null } record
                && (
                    record.Confidence >= 0.7
                    || Word.Split([new(journal)], lexicon)
                        .All(word => word.Token.Kind == TokenKind.Punctuation || word.Match.Has(DictionaryKind.Journal))
                )
            )
            {
                // In "14:419" the second number is the article's, not an issue.
                var isArticle =
                    record.Pages is null && text.Contains($"{record.Volume}:{record.Issue}", StringComparison.Ordinal);
                return (isArticle ? record with { Issue = null, Pages = record.Issue } : record, block);
            }
        }

        return null;
    }
}
