using System.Text.RegularExpressions;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>DOIs, arXiv ids, PMIDs, ISBNs and URLs have forms of their own, so they are found anywhere in the text, whatever their label.</summary>
internal readonly partial record struct Identifiers(string? Doi, string? ArXiv, string? Pmid, string? Isbn, string? Url)
{
    private static readonly ulong ArXivWord = Folding.Key("arxiv"),
        PmidWord = Folding.Key("pmid"),
        PubMedWord = Folding.Key("pubmed"),
        IsbnWord = Folding.Key("isbn");

    /// <summary>Since 2007 <c>YYMM.NNNNN</c>; before, an archive with perhaps a subject, a slash and <c>YYMMNNN</c>. PDFs put spaces in both.</summary>
    [GeneratedRegex(
        @"(?<![0-9./])(?<id>[0-9]{2}(0[1-9]|1[0-2]) ?\. ?[0-9]{4,5})(?![0-9])|(?<=(abs|pdf)/|arxiv\.)(?<id>[0-9]{4}\.[0-9]{4,5})"
            + @"|\b(?<id>(hep|nucl|astro|cond|gr|quant|math|chao|solv|alg|q|adap|patt|comp|funct|dg|cmp|acc|atom|chem|mtrl|supr) ?- ?[a-z]{2,4}|math|cs|physics|nlin)"
            + @"(\.[a-z]{2})? ?(?<id>/ ?[0-9]{7})(?![0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ArXivId { get; }

    /// <summary>After the word: perhaps "-13" and a colon, then ten or thirteen digits with hyphens or spaces, the last perhaps X.</summary>
    [GeneratedRegex(
        @"^([- ]?1[03]\b)?\W{0,4}(?<number>97[89]([-‐–\s]{0,2}[0-9]){10}|[0-9]([-‐–\s]{0,2}[0-9]){8}[-‐–\s]{0,2}[0-9Xx])"
    )]
    private static partial Regex IsbnNumber { get; }

    public static Identifiers Find(string text)
    {
        var tokens = Tokenizer.Split(text);
        return Find(new LabelledText(text, tokens, new Field[tokens.Length]));
    }

    public static Identifiers Find(LabelledText text)
    {
        Identifiers found = default;
        var tokens = text.Tokens;
        for (var t = 0; t < tokens.Length; t++)
        {
            var token = tokens[t];
            if (token.Kind == TokenKind.Link)
            {
                found = found.WithLink(TextRepair.Clean(token.In(text.Text)).Replace(" ", ""));
            }
            else if (token.Kind == TokenKind.Number ? MayBeArXiv(text, t) : token.Key == ArXivWord)
            {
                found = found with
                {
                    ArXiv = found.ArXiv
                        ?? ArXivIn(
                            text.Slice(token.Length == 7 ? Math.Max(0, t - 6) : t, Math.Min(tokens.Length, t + 12))
                        ),
                };
            }
            else if (token.Key == PmidWord || token.Key == PubMedWord)
            {
                var number = text.Mark(t + 1) == 0 ? t + 1 : t + 2;
                found = found with
                {
                    Pmid = found.Pmid
                        ?? (
                            number < tokens.Length && tokens[number].Kind == TokenKind.Number
                                ? tokens[number].In(text.Text).ToString()
                                : null
                        ),
                };
            }
            else if (
                token.Key == IsbnWord
                && IsbnNumber.Match(text.Text, token.End, text.Text.Length - token.End) is { Success: true } isbn
            )
            {
                found = found with
                {
                    Isbn = found.Isbn
                        ?? Folding.Fold(isbn.Groups["number"].ValueSpan).Replace(" ", "").ToUpperInvariant(),
                };
            }
        }

        return found;
    }

    private static bool MayBeArXiv(LabelledText text, int t) =>
        text.Tokens[t].Length == 7
            ? text.Mark(t - 1) == '/'
            : text.Tokens[t].Length == 4 && text.Fields[t] == Field.Identifier && text.Mark(t + 1) == '.';

    private static string? ArXivIn(ReadOnlySpan<char> text) =>
        ArXivId.Match(Folding.Fold(text)) is { Success: true } match
            ? string.Concat(match.Groups["id"].Captures.Select(part => part.Value)).Replace(" ", "")
            : null;

    private static string? DoiIn(string link)
    {
        for (
            var at = link.IndexOf("10.", StringComparison.Ordinal);
            at >= 0;
            at = link.IndexOf("10.", at + 1, StringComparison.Ordinal)
        )
        {
            var doi = at == 0 ? link : Uri.UnescapeDataString(link[at..].Split('?', '#')[0]);
            if (Links.IsDoi(doi) && !doi.EndsWith('/') && (at == 0 || link[at - 1] is '/' or ':' or '='))
            {
                return string.Concat(doi.Select(c => Characters.IsDash(c) ? '-' : c));
            }
        }

        return null;
    }

    /// <summary>A link to a DOI's resolver is only that DOI. Any other is a URL, and may name a DOI or an arXiv id too.</summary>
    private Identifiers WithLink(string link)
    {
        var isDoi = link[0] == '1' || link.Contains("doi.org/", StringComparison.OrdinalIgnoreCase);
        var doi = isDoi || link.Contains("doi", StringComparison.OrdinalIgnoreCase) ? DoiIn(link) : null;
        return this with
        {
            Doi = Doi ?? doi,
            Url = Url ?? (link[0] == '1' || (isDoi && doi is not null) ? null : link),
            ArXiv = ArXiv ?? (link.Contains("arxiv", StringComparison.OrdinalIgnoreCase) ? ArXivIn(link) : null),
        };
    }
}
