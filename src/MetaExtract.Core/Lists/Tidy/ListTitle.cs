using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Lists.Tidy;

/// <summary>Finds the title and the introduction above the first entry of a tidy list.</summary>
internal static class ListTitle
{
    private const int MostLines = 10;

    /// <summary>In characters.</summary>
    private const int LongestTitle = 79;

    /// <summary>A title names the list within this many words.</summary>
    private const int OpeningWords = 4;

    /// <param name="hasFullEntries">If not, entries are as short as titles, and only sure signs count.</param>
    public static int CountLines(IReadOnlyList<Line> lines, bool hasFullEntries)
    {
        return Enumerable.Range(0, Math.Min(MostLines, lines.Count)).TakeWhile(IsAboveList).Count();

        bool IsAboveList(int i) =>
            IsSurelyHeading(lines[i], entry: lines[^1])
            || (hasFullEntries && i + 1 < lines.Count && LeadsUp(lines[i], next: lines[i + 1]));
    }

    /// <summary>A rule, "References", "# Reading list", or bold type that is larger than an entry's.</summary>
    private static bool IsSurelyHeading(Line line, Line entry) =>
        ListShape.IsDecoration(line)
        || SectionHeadings.OpensReferences(line.Text)
        || line.Text.StartsWith("# ", StringComparison.Ordinal)
        || (line.Bold && line.FontSize > entry.FontSize);

    private static bool LeadsUp(Line line, Line next) =>
        !HasLabel(line)
        && !IsRestOfLineAbove(next)
        && (new TextShape(line.Text).IsHeading || IsIntroduction(line, next) || NamesTheList(line.Text));

    private static bool HasLabel(Line line) =>
        ListLabel.OfEntry(line.Text) is { Style: not LabelStyle.Bare }
        || ListShape.HasBullet(line)
        || ListLabel.IsKey(line.Text);

    /// <summary>It starts in lower case, and is not a reference by "van Rijsbergen".</summary>
    private static bool IsRestOfLineAbove(Line line) =>
        !line.StartsBlock && char.IsLower(line.Text[0]) && !new TextShape(line.Text).IsFullReference;

    /// <summary>"Here are the works:", or other text that is no reference and plainly stands before the list.</summary>
    private static bool IsIntroduction(Line line, Line next)
    {
        var shape = new TextShape(line.Text);
        var isCaptionAboveGap = shape.IsCaption && next.StartsBlock && new TextShape(next.Text).StandsAlone;
        return !shape.StandsAlone && (line.Text.EndsWith(':') || PlainlyStartsList(next) || isCaptionAboveGap);
    }

    private static bool PlainlyStartsList(Line line) =>
        ListLabel.OfEntry(line.Text) is { Number: 1 } || ListShape.HasBullet(line) || ListShape.IsDecoration(line);

    /// <summary>
    /// "Bibliography of Dr. A. Example, 1940-1980" and "Reading list for PHYS 101, 2024" look like entries.
    /// </summary>
    private static bool NamesTheList(string text)
    {
        if (text.Length > LongestTitle || text.EndsWith('.'))
        {
            return false;
        }

        var opening = text.Split(' ', ':', ',').Take(OpeningWords);
        var hasWordForList = opening.Any(word => ListWords.ListTitles.Contains(Folding.Fold(word)));
        var startsWithHeading = SectionHeadings.OpensReferences(text.Split(' ', 2)[0]);
        return startsWithHeading || (hasWordForList && new TextShape(text).IsCaption);
    }
}
