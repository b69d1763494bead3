using System.Text.RegularExpressions;
using MetaExtract.Lists.Tidy;
using MetaExtract.Readers;

namespace MetaExtract.Lists;

/// <summary>Knows what stands in or under a list with the names and years of a reference, and is none.</summary>
internal static partial class Strays
{
    /// <summary>Where nothing shows the end of a block, no more lines than this are taken to belong to it.</summary>
    private const int LongestBlock = 12;

    /// <summary>Such as "Last updated 2024-03-01" or "Page 2 of 3".</summary>
    public static bool IsFooter(string text) => text.Length < 80 && Footer().IsMatch(text);

    /// <summary>Sentences from their first words on, unlike an entry that has a comment after it.</summary>
    public static bool IsRunningText(string text) =>
        text.Length > 200
        && ListLabel.Of(text) is null
        && new Looks(text).IsProse
        && text.Split(' ', 13).SkipLast(1).Count(word => word is [var first, ..] && char.IsLower(first)) >= 5
        && InTextCitation().IsMatch(text);

    /// <summary>The list without headings and footers, and without the blocks that are a caption, a section's text, an author's life or an address.</summary>
    public static List<Line> Without(List<Line> list)
    {
        var usual = list.CountBy(line => (line.FontSize, line.Bold)).MaxBy(pair => pair.Value).Key;
        List<Line> kept = [];
        var rest = EndsParagraph(list) ? LongestBlock : 0;
        foreach (var (i, line) in list.Index())
        {
            var isApart = line.StartsBlock && (i == 0 || list[i - 1].Text[^1] is not (',' or '-'));
            var opensText = (i > 0 && IsSectionAboveText(list, i - 1)) || IsSectionAboveText(list, i);
            rest =
                opensText
                || (isApart && Caption().IsMatch(line.Text))
                || Life().IsMatch(line.Text)
                || Address().IsMatch(line.Text)
                    ? LongestBlock
                : line.StartsBlock || ListLabel.Of(line.Text) is { Style: not ' ', Number: < ListLabel.FirstYear } ? 0
                : rest - 1;
            var standsOut = (line.Bold && !usual.Bold) || line.FontSize > usual.FontSize + 0.9;
            if (
                rest <= 0
                && !(
                    isApart
                    && ((standsOut && Heading().IsMatch(line.Text)) || (line.IsParagraph && IsFooter(line.Text)))
                )
            )
            {
                kept.Add(line);
            }
        }

        return kept;
    }

    /// <summary>The list was taken to start in the last lines of the text above it.</summary>
    private static bool EndsParagraph(List<Line> list) =>
        !list[0].StartsBlock
        && list.FindIndex(line => line.StartsBlock) is > 0 and <= 3
        && !char.IsUpper(list[0].Text[0])
        && string.Concat(list.TakeWhile(line => !line.StartsBlock).Select(line => line.Text)) is [.., ')', '.'] text
        && ListLabel.Of(text) is null
        && !new Looks(text).StandsAlone;

    /// <summary>The next chapter's heading, above sentences that passed for more of the list.</summary>
    private static bool IsSectionAboveText(List<Line> list, int at) =>
        char.IsDigit(list[at].Text[0])
        && Heading().IsMatch(list[at].Text)
        && string.Join(' ', list.Skip(at + 1).Take(4).Select(line => line.Text)) is var text
        && ListLabel.Of(text) is null
        && !text.Split(' ', 3).SkipLast(1).Any(word => word is [.., ',' or '.' or ':'])
        && (InTextCitation().IsMatch(text) || new Looks(text).IsProse);

    [GeneratedRegex(
        @"(?i)^\W{0,3}(?:(?:(?:last |zuletzt |letzte |dernière |última )?(?:updated?|modified|revised|edited|changed|compiled|generated"
            + @"|printed|exported|as of|version|stand|aktualisiert|aktualisierung|geändert|änderung|erstellt|mise à jour|actualización)"
            + @"(?: by [^\d]{1,40}?)?[:,]?(?: on| am| vom| le)?"
            + @"(?: \p{L}{3,10}\.?)? \d{1,4}(?:\W{1,2}(?:\p{L}{3,10}\W{1,2}|de \p{L}{4,10} de )?\d{1,4}){0,5}"
            + @"|(?:page|seite) \d+(?: (?:of|von) \d+)?)\W{0,3}$)|^(?:copyright )?© ?\d{4}"
    )]
    private static partial Regex Footer();

    /// <summary>"(Miller 1998" or "(2011: 45)".</summary>
    [GeneratedRegex(@"\((?:\p{L}[^()\d]{1,60} \d{4}[a-z]?[;:,)]|\d{4}[:,] ?(?:p\. ?)?\d)")]
    private static partial Regex InTextCitation();

    /// <summary>A few words without punctuation, after a section's number.</summary>
    [GeneratedRegex(@"^(?:\d{1,2}(?:\.\d{1,2})*\.? )?\p{Lu}[\p{L} ’'-]{2,50}:?$")]
    private static partial Regex Heading();

    [GeneratedRegex(
        @"^(?:Table|Tabelle|Tableau|Tabla|Figure|Figura|Abbildung) [A-Z]?\d{1,2}[.:] |^(?:Source|Quelle|Fuente|Fonte): "
    )]
    private static partial Regex Caption();

    /// <summary>A whole name, and then a degree, a birth, or a verb and a post.</summary>
    [GeneratedRegex(
        @"^(?:(?:Prof|Dr)\. ){0,2}\p{Lu}[\p{L}-]+(?: (?:\p{Lu}\.|van|von|de|der)){0,3}(?: \p{Lu}[\p{L}’'-]+){1,3}"
            + @"(?:(?:, | \()(?:Dr\.|Prof\.|Ph\.?D\b|Dipl\.|geb\.|geboren|Jg\.|Jahrgang|born \d|\* ?\d{4})"
            + @"|(?: \([^()]{1,60}\))? (?:is|was|holds|received|teaches|ist|war|lehrt|studierte|est|es|é) [^.]{0,60}"
            + @"(?i:profess|profesor|lecturer|fellow|researcher|student|candidate|degree|mitarbeiter|dozent|doktorand|universi))"
    )]
    private static partial Regex Life();

    /// <summary>The author's address, or the dates of the manuscript.</summary>
    [GeneratedRegex(
        @"^(?:Anschrift(?:en)? de[rs] (?:Verfass|Autor)|Korrespondenzadresse|Address for [Cc]orrespondence|Corresponding [Aa]uthor:|Authors?[’']s? [Aa]ddress"
            + @"|(?:(?:Manuscript r|R)eceived|Eingereicht|(?:Manuskript e|E)ingegangen):? (?:on |am )?(?:\d|\p{Lu}\p{Ll}+ \d))"
    )]
    private static partial Regex Address();
}
