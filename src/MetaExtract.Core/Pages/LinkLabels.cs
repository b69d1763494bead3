using System.Buffers;
using System.Text.RegularExpressions;
using static MetaExtract.Pages.WordPatterns;

namespace MetaExtract.Pages;

/// <summary>The labels of the links that publishers print after an entry, such as "[CrossRef]".</summary>
internal static class LinkLabels
{
    /// <summary>
    /// What ends an entry: a stop, a number, a bracket or a link. A word does not: "as a Data Source".
    /// </summary>
    private const string EndOfEntry = @"(?:[.;,\d)\]]|(?://|\b10\.\d{4,9}/)\S{1,200})";

    /// <summary>What may follow the labels: nothing, an identifier, or the next work under the same number.</summary>
    private const string Rest = @"(?:[\s.|]*$|;|[.,]?\s*\[?(?i:doi\b|pmid|pmcid|arxiv:|https?:))";

    private static readonly string Label =
        $@"(?:\[{AnyOf(PageWords.BracketedLinkLabels)}\]|\b{AnyOf(PageWords.BareLinkLabels)}\b)";

    /// <summary>Most entries have no label, and this tells so quickly.</summary>
    private static readonly SearchValues<string> AnyLabel = SearchValues.Create(
        [.. PageWords.BracketedLinkLabels, .. PageWords.BareLinkLabels],
        StringComparison.Ordinal
    );

    private static readonly Regex Trailing = Pattern(
        $$"""
        (?: (?<={{EndOfEntry}}) | (?<!\s)(?=\s?\[) )    # A bracketed label may follow a word too.
        (?> (?: \s{0,3} (?:\|\s?)? {{Label}} ){1,12} )
        (?: [\s|]*$
          | (?={{Rest}})
          | (?<=[\d)\]]\.?\s?\[[^\[\]]+\]) (?=\.)       # A bracketed label may come before a further sentence.
        )
        """
    );

    /// <summary>The entry without the labels that trail it. The same words in a title stay.</summary>
    public static string Strip(string entry) =>
        entry.AsSpan().ContainsAny(AnyLabel) ? Trailing.Replace(entry, "") : entry;
}
