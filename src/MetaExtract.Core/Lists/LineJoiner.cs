using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Lists;

/// <summary>Joins the lines of an entry: a broken word is mended, while a compound, a range and a link stay right.</summary>
/// <param name="document">Its own spelling decides whether a hyphen belongs to a word.</param>
internal sealed partial class LineJoiner(IReadOnlyList<Line> document)
{
    private static readonly SearchValues<char> LinkSigns = SearchValues.Create("/._=?&#%~-0123456789");

    /// <summary>The keys of the document's words and hyphenated pairs, but for those at a broken line end.</summary>
    private HashSet<ulong> Words => field ??= CollectWords();

    public string Join(IEnumerable<Line> lines)
    {
        var text = new StringBuilder();
        var last = "";
        foreach (var printed in lines.Select(line => line.Text.Trim()).Where(line => line.Length > 0))
        {
            var line = CloseLinks(printed, last);
            var space = line.IndexOf(' ');
            var (cut, glue) = last.Length == 0 ? (0, "") : Seam(last, space < 0 ? line : line[..space], space < 0);
            text.Length -= cut;
            text.Append(glue).Append(line);
            last =
                space < 0 && glue.Length == 0 && last.Length < 2000
                    ? last[..^cut] + line
                    : line[(line.LastIndexOf(' ') + 1)..];
        }

        return CitingPages.WithoutPhrase(Buttons().Replace(text.ToString(), ""));
    }

    /// <param name="last">The word before the line, which may be the start of a link.</param>
    private static string CloseLinks(string line, string last)
    {
        return !line.Contains(" /", StringComparison.Ordinal) && !line.Contains(" . ", StringComparison.Ordinal)
            ? line
            : StretchedLink().Replace(Link().IsMatch(last) ? StretchedRest().Replace(line, Close) : line, Close);

        static string Close(Match link) => link.Value.Replace(" ", "");
    }

    /// <summary>LaTeX may justify a line by stretching a link around its signs: "https : / / doi . org / 10 . 1000 / 182".</summary>
    [GeneratedRegex(@"(?:https? ?: ?/ /|\b10 \. \d{4,9} /) ?[^ ]{0,200}(?: [-./_:=?&#%~](?: ?[^ ]{1,200}|$)){0,60}")]
    private static partial Regex StretchedLink();

    /// <summary>The same on a later line of the link.</summary>
    [GeneratedRegex(@"^[^ ]{1,200}(?: [-./_:=?&#%~](?: ?[^ ]{1,200}|$)){1,60}")]
    private static partial Regex StretchedRest();

    /// <summary>Whether a word goes on with a link that the line above left.</summary>
    private static bool ContinuesLink(string link, string next, bool isWholeLine)
    {
        var word = next.AsSpan().TrimEnd(".,;:)]");
        if (
            word.IsEmpty
            || next[0] is '[' or '<'
            || Links.StartsAt(next) && !link.EndsWith('/') && !link.EndsWith(':')
            || StartsAfterLink().IsMatch(next)
        )
        {
            return false;
        }

        var hasSigns = word.ContainsAny(LinkSigns);
        return link[^1] switch
        {
            '-' or '_' or '=' or '?' or '&' or '#' or '%' or '~' or ':' or '(' => true,
            '/' => next[0] != '('
                && (hasSigns || char.IsLower(next[0]) || isWholeLine || link.Contains("10.", StringComparison.Ordinal)),
            '.' => next[0] != '('
                && (
                    char.IsLower(next[0])
                    || (
                        hasSigns
                        && !(word is ['1' or '2', '9' or '0', _, _] && !link.Contains("10.", StringComparison.Ordinal))
                    )
                ),
            ',' or ';' or ']' or '>' => false,
            ')' => link.Count('(') >= link.Count(')') && link[0] != '(' && char.IsDigit(next[0]),
            _ => next[0] is '/' or '.' or '-' or '_'
                || (
                    next[0] == '('
                        ? next.IndexOf(')') is > 0 and var close && close + 2 < next.Length
                        : hasSigns || (isWholeLine && char.IsLower(next[0]))
                ),
        };
    }

    /// <summary>A URL or DOI, or as much of its start as tells that it is one.</summary>
    [GeneratedRegex(@"(?i)(?:https?|ftp):|www\.|doi\.org|\b10\.\d{4,9}(?:/|$)")]
    private static partial Regex Link();

    /// <summary>An arXiv id that lacks its last part.</summary>
    [GeneratedRegex(
        @"(?i)arxiv:(?:\d{4}\.|[a-z-]{2,10}[-/])?$|\b(?:hep|astro|cond|gr|nucl|quant|math)-(?:[a-z]{2,3}/)?$"
    )]
    private static partial Regex BrokenArXiv();

    /// <summary>The words that follow a link.</summary>
    [GeneratedRegex(
        @"^\(?(?i:doi\b[:.]?$|doi:|pmid|pmcid|pmc\d|isbn|issn|arxiv:|accessed|retrieved|last$|cited|visited|epub)"
    )]
    private static partial Regex StartsAfterLink();

    /// <summary>The buttons that publishers print after an entry.</summary>
    [GeneratedRegex(
        @"(?:\s*(?:\[(?:Cross ?[Rr]ef|Pub[Mm]ed|Google Scholar|Medline|Links|PMC free article|INSPIRE|SPIRES)\]"
            + @"|\|? ?(?:PubMed Abstract|(?:Publisher|Free|CrossRef) Full Text|(?:Reference|Data) Source$)))"
    )]
    private static partial Regex Buttons();

    /// <summary>How many characters to cut from the last word of a line, and what to put before the first word of the next.</summary>
    private (int Cut, string Glue) Seam(string last, string next, bool isWholeLine)
    {
        if (
            (last.EndsWith("10.", StringComparison.Ordinal) && Links.IsDoi($"10.{next}"))
            || (last.EndsWith("10", StringComparison.Ordinal) && Links.IsDoi($"10{next}"))
        )
        {
            return (0, "");
        }

        if (Link().IsMatch(last))
        {
            return (0, ContinuesLink(last, next, isWholeLine) ? "" : " ");
        }

        return last switch
        {
            [.., '\u00AD'] => (1, ""),
            [.., '.' or '/' or '-' or ':']
                when BrokenArXiv().IsMatch(last) && (last[^1] == '-' || char.IsDigit(next[0])) => (0, ""),
            [.., var letter, '-' or '‐' or '‑'] when char.IsLetter(letter) && char.IsLetter(next[0]) => next
                is "and"
                    or "or"
                    or "und"
                    or "oder"
                    or "bzw."
                ? (0, " ")
                : (IsBrokenWord(last[..^1], next) ? 1 : 0, ""),
            [.., var before, var dash] when Characters.IsDash(dash) && !Characters.IsDash(before) => (0, ""),
            [.., var end] when (char.IsLetter(end) || end == '.') && next is [':' or ';' or ',', ..] => (0, ""),
            [.., var end] when char.IsDigit(end) && next is ['-' or '–', >= '0' and <= '9', ..] => (0, ""),
            [.., >= '\u3000' and (< '\uAC00' or > '\uD7AF')]
                when next[0] is >= '\u3000' and (< '\uAC00' or > '\uD7AF') => (0, ""),
            _ => (0, " "),
        };
    }

    private bool IsBrokenWord(string before, string after)
    {
        var (head, tail) = (
            before[^before.Reverse().TakeWhile(char.IsLetter).Count()..],
            string.Concat(after.TakeWhile(char.IsLetter))
        );
        return head.Length > 1
            && (char.IsLower(tail[0]) || (char.IsUpper(head[^1]) && char.IsUpper(tail[^1]) && tail.Length > 1))
            && !Has($"{head}-{tail}")
            && (
                Has(head + tail)
                || (
                    char.IsUpper(head[^1]) == char.IsUpper(tail[0])
                    && !(head.Length > 3 && tail.Length > 3 && Has(head) && Has(tail))
                )
            );

        bool Has(string word) => Words.Contains(Folding.Key(word));
    }

    private HashSet<ulong> CollectWords()
    {
        HashSet<ulong> words = [];
        var isBroken = false;
        foreach (var line in document)
        {
            var (text, start, previous) = (line.Text, 0, -1);
            for (var at = 0; at <= text.Length; at++)
            {
                if (at < text.Length && char.IsLetter(text[at]))
                {
                    continue;
                }

                var isHyphen = at < text.Length && Characters.IsDash(text[at]);
                if (at > start && !(isBroken && start == 0) && !(isHyphen && at + 1 == text.Length))
                {
                    words.Add(Folding.Key(text.AsSpan(start..at)));
                    words.Add(Folding.Key(text.AsSpan((previous < 0 ? start : previous)..at)));
                }

                (previous, start) = (isHyphen ? start : -1, at + 1);
            }

            isBroken = text is [.., var end] && Characters.IsDash(end);
        }

        return words;
    }
}
