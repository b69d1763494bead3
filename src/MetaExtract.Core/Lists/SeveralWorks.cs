using System.Text.RegularExpressions;
using MetaExtract.References;

namespace MetaExtract.Lists;

/// <summary>Parses an entry that may cite several works, as physicists' and chemists' do.</summary>
internal static partial class SeveralWorks
{
    /// <summary>A cut stands only if the text on each side of it is a whole citation, so semicolons between authors cut nothing.</summary>
    public static Reference[] Parse(Entry entry, ReferenceParser parser)
    {
        var text = entry.Text;
        if (text.Length > Limits.ReferenceLength || !Boundary().IsMatch(text))
        {
            return [Work(0, text.Length)];
        }

        var cuts = Boundary().Matches(text);
        List<Reference> works = [];
        var start = 0;
        Reference? next = null;
        for (var i = 0; i < cuts.Count; i++)
        {
            var (cut, end) = (
                cuts[i].Groups["cut"],
                i + 1 < cuts.Count ? cuts[i + 1].Groups["cut"].Index : text.Length
            );
            var left = next;
            next = null;
            if (
                cut.Index - start < 5000
                && Work(cut.Index + cut.Length, end) is var right
                && IsFurtherWork(right)
                && IsWhole(left ??= Work(start, cut.Index))
            )
            {
                works.Add(left);
                (start, next) = (cut.Index + cut.Length, right);
            }
        }

        return [.. works, next ?? Work(start, text.Length)];

        // The letter of a first part, "[3] (a) Smith", is blanked so that the offsets hold.
        Reference Work(int from, int to)
        {
            var part = to - from == text.Length ? text : text[from..to].Trim();
            return to < text.Length && FirstLetter().Match(part) is { Success: true } letter
                ? parser.Parse(
                    FirstLetter().Replace(part, $"${{1}}{new string(' ', letter.Groups[2].Length)}"),
                    entry.Source
                ) with
                {
                    Text = part,
                }
                : parser.Parse(part, entry.Source);
        }
    }

    private static bool IsWhole(Reference work) =>
        (
            work.Year is not null
            && (
                work.Volume
                ?? work.ReportNumber
                ?? work.Genre
                ?? (work.Authors is null ? null : work.Publisher ?? work.Pages)
            )
                is not null
        )
        || (work.ArXiv is not null && (work.Authors is not null || work.Collaboration is not null))
        || work is { Volume: not null, Pages: not null, ContainerTitle: not null };

    /// <summary>A further work starts with its authors, or is only a journal and its numbers, or only the numbers.</summary>
    private static bool IsFurtherWork(Reference work) =>
        (work.Spans is [{ Label: FieldLabels.Author or FieldLabels.Collaboration }, ..] && IsWhole(work))
        || work is { Title: null, Volume: not null, Pages: not null, Year: not null }
        || (work.Year is not null && (char.IsDigit(work.Text[0]) || Ibidem.PointsBack(work.Text)));

    /// <summary>
    /// After a number or a bracket: a semicolon before a capital, "ibid." or "68, 123 (1999)"; a letter such as "(b)"; or a full stop before
    /// initials and a name. Not before an identifier, an erratum or a note on a translation or reprint, which belong to the work in front.
    /// </summary>
    [GeneratedRegex(
        @"[\d)\]](?<cut>\.?; ?(?:and |[Ss]ee also |\(?[b-z]\) ?)?(?=\p{Lu}|ibid|idem|(?:van|von|de) |(?<= )\d{1,4}, ?\d{1,6} ?\(\d{4}\))"
            + @"|\. \(?[b-z]\) ?|\. (?=(?:\p{Lu}\.[- ]?){1,3}\p{Lu}\p{Ll}+(?:,| and | et al)))"
            + @"(?!(?i:doi|pmid|pmc|isbn|issn|url|http|arxiv|epub|availab|errat|corrig|addend|reprint|transl|engl|discussion))"
    )]
    private static partial Regex Boundary();

    [GeneratedRegex(@"^(\W?\d{1,4}\W{0,3} )(\(?a\))")]
    private static partial Regex FirstLetter();
}
