using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Lists;

/// <summary>Knows what stands in or under a list with the names and years of a reference, and is none.</summary>
internal static class NonReferenceLines
{
    /// <summary>Where nothing shows the end of a block, no more lines than this are taken to belong to it.</summary>
    private const int LongestBlock = 12;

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
                || (isApart && NonReferenceText.StartsCaption(line.Text))
                || NonReferenceText.StartsBiography(line.Text)
                || NonReferenceText.StartsAddress(line.Text)
                || NonReferenceText.StartsManuscriptDates(line.Text)
                    ? LongestBlock
                : line.StartsBlock || ListLabel.Of(line.Text) is { Style: not ' ', Number: < ListLabel.FirstYear } ? 0
                : rest - 1;
            var standsOut = (line.Bold && !usual.Bold) || line.FontSize > usual.FontSize + 0.9;
            if (
                rest <= 0
                && !(
                    isApart
                    && (
                        (standsOut && NonReferenceText.IsWordedAsHeading(line.Text))
                        || (line.IsParagraph && NonReferenceText.IsFooter(line.Text))
                    )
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
        && !new TextShape(text).StandsAlone;

    /// <summary>The next chapter's heading, above sentences that passed for more of the list.</summary>
    private static bool IsSectionAboveText(List<Line> list, int at) =>
        char.IsDigit(list[at].Text[0])
        && NonReferenceText.IsWordedAsHeading(list[at].Text)
        && string.Join(' ', list.Skip(at + 1).Take(4).Select(line => line.Text)) is var text
        && ListLabel.Of(text) is null
        && !text.Split(' ', 3).SkipLast(1).Any(word => word is [.., ',' or '.' or ':'])
        && (NonReferenceText.HasInTextCitation(text) || new TextShape(text).IsProse);
}
