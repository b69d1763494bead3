using System.Text.RegularExpressions;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>
/// Identifiers have forms of their own, so they are found anywhere in the text, whatever their label.
/// </summary>
internal readonly partial record struct Identifiers(
    string? Doi,
    string? ArXiv,
    string? Pmid,
    string? Pmcid,
    string? Isbn,
    string? Issn,
    string? Url
)
{
    /// <summary>The digits of an arXiv id from before 2007, as in <c>hep-th/9711200</c>.</summary>
    private const int OldArXivDigits = 7;

    /// <summary>The digits before the stop in a later one, as in <c>1207.7214</c>.</summary>
    private const int NewArXivDigits = 4;

    // How far an arXiv id may reach from the token that suggests it.
    private const int ArXivTokensBefore = 6;
    private const int ArXivTokensAfter = 12;

    private static readonly WordSet LinkLabels = new("CrossRef PubMed Medline GoogleScholar");
    private static readonly ulong ArXivWord = Folding.Key("arxiv");
    private static readonly ulong PmidWord = Folding.Key("pmid");
    private static readonly ulong PubMedWord = Folding.Key("pubmed");
    private static readonly ulong IsbnWord = Folding.Key("isbn");
    private static readonly ulong IssnWord = Folding.Key("issn");
    private static readonly ulong OnlineIssnWord = Folding.Key("eissn");
    private static readonly ulong PmcWord = Folding.Key("pmc");

    /// <summary>The parts of an arXiv id are the captures of "id". PDFs put spaces between them.</summary>
    [GeneratedRegex(
        """
            # Since 2007: YYMM.NNNNN.
            (?<![0-9./]) (?<id> [0-9]{2} (0[1-9]|1[0-2]) [ ]?\.[ ]? [0-9]{4,5} ) (?![0-9])
            # The same in a link or a DOI.
            | (?<= (abs|pdf)/ | arxiv\. ) (?<id> [0-9]{4}\.[0-9]{4,5} )
            # Before 2007: an archive, perhaps a subject, a slash and YYMMNNN.
            | \b (?<id>
                (hep|nucl|astro|cond|gr|quant|math|chao|solv|alg|q|adap|patt|comp|funct|dg|cmp|acc|atom|chem|mtrl|supr)
                [ ]?-[ ]? [a-z]{2,4}
                | math | cs | physics | nlin
              )
              (\.[a-z]{2})? [ ]? (?<id> /[ ]?[0-9]{7} ) (?![0-9])
            """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex ArXivId { get; }

    /// <summary>What follows the word "ISBN".</summary>
    [GeneratedRegex(
        """
            ^ ([- ]?1[03]\b)? \W{0,4}                                # perhaps "-13", and a colon
            (?<number>
                97[89] ([-‐–\s]{0,2}[0-9]){10}                       # thirteen digits, with hyphens or spaces
                | [0-9] ([-‐–\s]{0,2}[0-9]){8} [-‐–\s]{0,2}[0-9Xx]   # or ten, the last perhaps X
            )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex IsbnNumber { get; }

    /// <summary>What follows the word "ISSN": perhaps "(Print)", and eight digits, the last perhaps X.</summary>
    [GeneratedRegex(@"^(-L| ?\(\p{L}{1,12}\))?\W{0,4}(?<number>[0-9]{4} ?[-‐‑–]? ?[0-9]{3}[0-9Xx])\b")]
    private static partial Regex IssnNumber { get; }

    /// <summary>What follows the letters "PMC".</summary>
    [GeneratedRegex(@"^:? ?(?<number>[0-9]{4,9})\b")]
    private static partial Regex PmcNumber { get; }

    public static Identifiers Find(string text)
    {
        var tokens = Tokenizer.Split(text);
        return Find(new LabelledText(text, tokens, new Field[tokens.Length]), new bool[tokens.Length]);
    }

    /// <summary>The first identifier of each kind.</summary>
    /// <param name="held">Their tokens are marked in it, wherever they are printed.</param>
    public static Identifiers Find(LabelledText text, Span<bool> held)
    {
        Identifiers found = default;
        for (var t = 0; t < text.Tokens.Length; t++)
        {
            var token = text.Tokens[t];
            if (token.Kind == TokenKind.Link)
            {
                found = found.WithLink(text, t, held);
            }
            else if (token.Kind == TokenKind.Number ? MayBeArXiv(text, t) : token.Key == ArXivWord)
            {
                found = found.WithArXiv(text, t, held);
            }
            else if (token.Key == PmidWord || token.Key == PubMedWord)
            {
                found = found.WithPmid(text, t, held);
            }
            else if (token.Key == IsbnWord && found.Isbn is null)
            {
                found = found with { Isbn = NumberAfter(text, t, IsbnNumber, held) };
            }
            else if ((token.Key == IssnWord || token.Key == OnlineIssnWord) && found.Issn is null)
            {
                found = found with { Issn = NumberAfter(text, t, IssnNumber, held) };
            }
            else if (token.Key == PmcWord && found.Pmcid is null && NumberAfter(text, t, PmcNumber, held) is { } pmc)
            {
                found = found with { Pmcid = "PMC" + pmc };
            }
        }

        return found;
    }

    private static bool MayBeArXiv(LabelledText text, int t) =>
        text.Tokens[t].Length switch
        {
            OldArXivDigits => text.Mark(t - 1) == '/',
            NewArXivDigits => text.Fields[t] == Field.Identifier && text.Mark(t + 1) == '.',
            _ => false,
        };

    private static string? IdOf(Match arXiv) =>
        arXiv.Success ? string.Concat(arXiv.Groups["id"].Captures.Select(part => part.Value)).Replace(" ", "") : null;

    /// <summary>The number that follows the name of an identifier, with plain hyphens and no spaces.</summary>
    private static string? NumberAfter(LabelledText text, int word, Regex form, Span<bool> held)
    {
        var start = text.Tokens[word].End;
        if (form.Match(text.Text, start, text.Text.Length - start) is not { Success: true } match)
        {
            return null;
        }

        for (var t = word; t < text.Tokens.Length && text.Tokens[t].End <= match.Index + match.Length; t++)
        {
            held[t] = true;
        }

        return Folding.Fold(match.Groups["number"].ValueSpan).Replace(" ", "").ToUpperInvariant();
    }

    /// <summary>A journal's page sets "[CrossRef]" and its like right after a link.</summary>
    private static string WithoutLabels(string link)
    {
        var bracket = link.IndexOf('[');
        return bracket > 0 && LinkLabels.Has(link[(bracket + 1)..].Split(']')[0]) ? link[..bracket] : link;
    }

    private static string? DoiIn(string link)
    {
        for (var at = NextPrefix(0); at >= 0; at = NextPrefix(at + 1))
        {
            var doi = at == 0 ? link : Uri.UnescapeDataString(link[at..].Split('?', '#')[0]);
            if (Links.IsDoi(doi) && !doi.EndsWith('/') && (at == 0 || link[at - 1] is '/' or ':' or '='))
            {
                return Links.WithPlainHyphens(doi);
            }
        }

        return null;

        int NextPrefix(int from) => link.IndexOf("10.", from, StringComparison.Ordinal);
    }

    /// <summary>
    /// A link to a DOI's resolver is only that DOI. Any other is a URL, and may name a DOI or an arXiv id.
    /// </summary>
    private Identifiers WithLink(LabelledText text, int t, Span<bool> held)
    {
        var link = WithoutLabels(TextRepair.Clean(text.Tokens[t].In(text.Text)).Replace(" ", ""));
        var isBareDoi = link[0] == '1';
        var doi = isBareDoi || Mentions("doi") ? DoiIn(link) : null;
        var isOnlyDoi = isBareDoi || (doi is not null && Mentions("doi.org/"));
        var found = this with
        {
            Doi = Doi ?? doi,
            Url = Url ?? (isOnlyDoi ? null : link),
            ArXiv = ArXiv ?? (Mentions("arxiv") ? IdOf(ArXivId.Match(Folding.Fold(link))) : null),
        };
        held[t] |= isOnlyDoi ? doi?.Equals(found.Doi, StringComparison.OrdinalIgnoreCase) == true : link == found.Url;
        return found;

        bool Mentions(string part) => link.Contains(part, StringComparison.OrdinalIgnoreCase);
    }

    private Identifiers WithArXiv(LabelledText text, int t, Span<bool> held)
    {
        if (ArXiv is not null && held[t])
        {
            return this;
        }

        var first = text.Tokens[t].Length == OldArXivDigits ? Math.Max(0, t - ArXivTokensBefore) : t;
        var end = Math.Min(text.Tokens.Length, t + ArXivTokensAfter);
        var match = ArXivId.Match(Folding.Fold(text.Slice(first, end)));
        if (IdOf(match) is not { } id || id != (ArXiv ?? id))
        {
            return this;
        }

        // Folding may change lengths, so the place of each token in the folded text is counted.
        var (place, counted) = (0, text.Tokens[first].Start);
        for (var part = first; part < end; part++)
        {
            for (; counted < text.Tokens[part].Start; counted++)
            {
                place += Folding.Fold(text.Text[counted]).Length;
            }

            held[part] |= place >= match.Index && place < match.Index + match.Length;
        }

        return this with
        {
            ArXiv = id,
        };
    }

    private Identifiers WithPmid(LabelledText text, int word, Span<bool> held)
    {
        var t = text.Mark(word + 1) == 0 ? word + 1 : word + 2;
        if (t >= text.Tokens.Length || text.Tokens[t].Kind != TokenKind.Number)
        {
            return this;
        }

        var number = text.Tokens[t].In(text.Text);
        var pmid = Pmid ?? number.ToString();
        held[t] |= number.SequenceEqual(pmid);
        return this with { Pmid = pmid };
    }
}
