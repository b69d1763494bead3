using MetaExtract.References;

namespace MetaExtract.Headers;

/// <summary>Finds when the paper was published. The dates of receipt and acceptance are not that.</summary>
internal static class OwnDate
{
    /// <summary>In ISO 8601. In order of trust: a date called published, an arXiv stamp's, one on its own, the journal's, and the copyright's year.</summary>
    public static Found? Find(HeaderLine[] lines)
    {
        var front = Array.FindAll(lines, line =>
            line.Line.Page <= lines[0].Line.Page + 1
                && line.Label is not (HeaderLabels.Body or HeaderLabels.Abstract or HeaderLabels.Title)
            || line.Line.IsRotated
        );
        Func<HeaderLine, IEnumerable<Word>?>[] sources =
        [
            line => Published(line, lines.ElementAtOrDefault(line.Index + 1)),
            line =>
                line.Profile.Words is [{ Folded: "arxiv" }, ..] words
                    ? words.SkipWhile(word => word.Text != "]")
                    : null,
            line =>
                IsOnlyDate(line)
                && !(line.Index > 0 && !line.Line.StartsBlock && lines[line.Index - 1].Heading == Heading.History)
                    ? line.Profile.Words
                    : null,
            line =>
                line.Label == HeaderLabels.Citation && !HeaderWords.DownloadStems.Any(line.Text.Contains)
                    ? YearWithMonth(line.Profile.Words)
                    : null,
            line =>
                line.Profile.Words.SkipWhile(word => word.Folded != "©" && !HeaderWords.Copyright.Contains(word.Folded))
                    .Take(8)
                    .Where(word => word.Shape == "year"),
        ];
        return sources
            .SelectMany(source =>
                front.Select(line =>
                    Dates.Parse(Word.Join(source(line) ?? [])) is var (_, iso) ? new Found(iso, line) : null
                )
            )
            .FirstOrDefault(found => found is not null);
    }

    private static IEnumerable<Word>? Published(HeaderLine line, HeaderLine? next)
    {
        var words = line.Profile.Words;
        var at = Array.FindIndex(words, word =>
            word.IsLetters
            && Headings.Opening(line.Text[word.Token.Start..]) is (Heading.Published, var after)
            && !HeaderWords.PublishedBy.Any(by => after.StartsWith($" {by}", StringComparison.Ordinal))
        );
        Word[] after = at < 0 ? [] : [.. words[at..].Concat(next?.Profile.Words ?? []).Take(14)];
        var first = Array.FindIndex(after, word => word.Shape is "9" or "year" || IsMonth(word));
        return first is < 0 or > 6
            ? null
            : after[first..]
                .TakeWhile(word => word.Text != ";" && (!word.IsLetters || IsMonth(word) || word.Text.Length <= 2))
                .Take(6);
    }

    private static bool IsOnlyDate(HeaderLine line) =>
        line.Profile.Words.Length <= 9
        && line.Label is HeaderLabels.Date or HeaderLabels.Note
        && line.Profile.Letters.Count(word => !IsMonth(word) && word.Text.Length > 2)
            <= (line.Label == HeaderLabels.Date && line.Heading == Heading.None ? 1 : 0)
        && (line.Label == HeaderLabels.Date || line.Profile.Letters.Any(IsMonth));

    /// <summary>The first year that is no end of a range of pages, with the month before it.</summary>
    private static Word[]? YearWithMonth(Word[] words) =>
        words
            .Index()
            .Where(at =>
                at.Item.Shape == "year"
                && words.ElementAtOrDefault(at.Index - 1)?.Folded != "-"
                && words.ElementAtOrDefault(at.Index + 1)?.Folded != "-"
            )
            .Select(at =>
                words[(at.Index > 0 && IsMonth(words[at.Index - 1]) ? at.Index - 1 : at.Index)..(at.Index + 1)]
            )
            .FirstOrDefault();

    private static bool IsMonth(Word word) => word.IsLetters && Dates.MonthOf(word.Text) > 0;
}
