using System.Text.RegularExpressions;

namespace MetaExtract.References;

/// <summary>The labels of the links that publishers print after an entry, such as "[CrossRef]".</summary>
internal static partial class LinkLabels
{
    private const string Label = $@"(?:\[(?:{RecordWords.BracketedLinkLabels})\]|\b(?:{RecordWords.BareLinkLabels})\b)";

    /// <summary>
    /// What ends an entry: a stop, a number, a bracket or a link. A word does not: "as a Data Source".
    /// </summary>
    private const string EndOfEntry = @"(?:[.;,\d)\]]|(?://|\b10\.\d{4,9}/)\S{1,200})";

    /// <summary>What may follow the labels: nothing, an identifier, or the next work under the same number.</summary>
    private const string Rest = @"(?:[\s.|]*$|;|[.,]?\s*\[?(?i:doi\b|pmid|pmcid|arxiv:|https?:))";

    /// <summary>
    /// A bracketed label is plainly one, so it may follow a word, and come before a further sentence.
    /// </summary>
    [GeneratedRegex(
        $@"(?:(?<={EndOfEntry})|(?<!\s)(?=\s?\[))(?>(?:\s{{0,3}}(?:\|\s?)?{Label}){{1,12}})"
            + $@"(?:[\s|]*$|(?={Rest})|(?<=[\d)\]]\.?\s?\[[^\[\]]+\])(?=\.))"
    )]
    private static partial Regex Trailing { get; }

    /// <summary>The entry without the labels that trail it. The same words in a title stay.</summary>
    public static string Strip(string entry) => Trailing.Replace(entry, "");
}
