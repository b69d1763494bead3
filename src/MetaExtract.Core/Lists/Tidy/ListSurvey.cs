using MetaExtract.Notes;
using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Lists.Tidy;

/// <summary>Decides from the start of a file whether it is a tidy list, and of what shape.</summary>
internal static class ListSurvey
{
    private const int LongestHeading = 10;

    /// <summary>Null for a paper, for other text, and for a list whose entries take a model to tell apart.</summary>
    public static ListShape? ShapeOf(IReadOnlyList<Line> head)
    {
        List<Line> all = [.. head.TakeWhile(line => !line.IsNote)];
        if (all.Exists(line => line.Page > 1) || IsPaper(all))
        {
            return null;
        }

        var hasFullEntries = all.Count(line => !new TextShape(line.Text).IsHeading) * 4 > all.Count;
        var heading = all.Take(LongestHeading)
            .TakeWhile(
                (line, i) =>
                    IsSurelyHeading(line, all[^1]) || (hasFullEntries && LeadsUp(line, all.ElementAtOrDefault(i + 1)))
            )
            .Count();
        var lines = all[heading..].FindAll(line => !ListShape.IsDecoration(line));
        if (lines.Count == 0 || DividerOf(lines) is not { } divider)
        {
            return null;
        }

        var shape = new ListShape(divider, heading, IsWrapped: true, hasFullEntries);
        var entries = shape.Group(lines).ToList();
        var isWrapped = entries.Exists(entry => entry.Count > 1);
        return AreReferences(entries, isWrapped ? 0.7 : 0.4) && !(isWrapped && HasPageFurniture(lines))
            ? shape with
            {
                IsWrapped = isWrapped,
            }
            : null;
    }

    /// <summary>A title and text above a heading such as "References", or another section below the list.</summary>
    private static bool IsPaper(List<Line> lines)
    {
        var heading = lines.FindIndex(line => SectionHeadings.OpensReferences(line.Text));
        var above = lines
            .Take(heading)
            .Where(line => !ListShape.IsDecoration(line))
            .Select(line => new TextShape(line.Text))
            .ToList();
        return (
                above.Count(looks => looks.StandsAlone) * 4 < above.Count
                && (above.Count > 3 || above.Exists(looks => !looks.IsHeading))
            )
            || lines
                .Skip(1)
                .Any(line =>
                    line.Text.Length < (line.StartsBlock ? 60 : 20)
                    && SectionHeadings.OpensAnotherSection(line.Text)
                    && new TextShape(line.Text) is { IsHeading: true, IsDated: false }
                );
    }

    private static bool IsSurelyHeading(Line line, Line entry) =>
        ListShape.IsDecoration(line)
        || SectionHeadings.OpensReferences(line.Text)
        || line.Text.StartsWith("# ", StringComparison.Ordinal)
        || (line.Bold && line.FontSize > entry.FontSize);

    /// <summary>A line without a label that is no reference: a few words, a sentence that ends in a colon, or what stands before the first label.</summary>
    private static bool LeadsUp(Line line, Line? next)
    {
        if (
            next is null
            || HasLabel(line)
            || (!next.StartsBlock && char.IsLower(next.Text[0]) && !new TextShape(next.Text).IsFullReference)
        )
        {
            return false;
        }

        var looks = new TextShape(line.Text);
        var isSetOff =
            ListLabel.Of(next.Text) is { Number: 1 } || ListShape.HasBullet(next) || ListShape.IsDecoration(next);
        return looks.IsHeading
            || (
                !looks.StandsAlone
                && (
                    line.Text.EndsWith(':')
                    || isSetOff
                    || (looks.IsCaption && next.StartsBlock && new TextShape(next.Text).StandsAlone)
                )
            )
            || (
                line.Text.Length < 80
                && !line.Text.EndsWith('.')
                && (
                    SectionHeadings.OpensReferences(line.Text.Split(' ', 2)[0])
                    || (looks.IsCaption && NamesAList(line.Text))
                )
            );
    }

    /// <summary>With a course's number and a year, such a title has the digits of a reference.</summary>
    private static bool NamesAList(string text) =>
        text.Split(' ', ':', ',').Take(4).Any(word => ListWords.ListTitles.Contains(Folding.Fold(word)));

    private static bool HasLabel(Line line) =>
        ListLabel.Of(line.Text) is { Style: not ' ' } || ListShape.HasBullet(line) || ListLabel.IsKey(line.Text);

    /// <summary>At least the share of them look like references, and beyond one sentence little is prose.</summary>
    private static bool AreReferences(List<List<Line>> entries, double share)
    {
        var texts = entries.ConvertAll(entry => string.Join(' ', entry.Select(line => line.Text)));
        return texts.Count(text => new TextShape(text).IsReference) >= Math.Max(1, share * texts.Count)
            && texts.Where(text => new TextShape(text).IsProse).Sum(text => text.Length)
                <= 150 + (0.2 * texts.Sum(text => text.Length));
    }

    private static bool HasPageFurniture(List<Line> lines) =>
        lines.Exists(line => line.StartsBlock && line.Text.All(char.IsAsciiDigit))
        || PageFurniture.Find(lines).Contains(true);

    private static Divider? DividerOf(List<Line> lines)
    {
        if (ListShape.HasBullet(lines[0]))
        {
            return Divider.Bullet;
        }

        if (
            ListLabel.Of(lines[0].Text) is { Number: < ListLabel.FirstYear or > 2100 }
            && (lines.Count < 8 || Numbering.Of(lines).Count(label => label is not null) > 1)
        )
        {
            return Divider.Number;
        }

        var width = lines.Select(line => line.Text.Length).Order().ElementAt(lines.Count * 9 / 10);
        var possible = lines
            .Zip(lines.Skip(1))
            .Where(pair => width <= ListShape.WidestWrap && MayWrap(pair.First.Text, pair.Second.Text, width))
            .ToList();
        List<Line> continuations =
        [
            .. possible.Where(pair => BreaksOff(pair.First.Text, pair.Second.Text)).Select(pair => pair.Second),
        ];
        var isMostlyDated = lines.Count(line => new TextShape(line.Text).IsDated) >= 0.75 * lines.Count;
        return HasBlocks(lines, continuations, mayWrap: possible.Count > 0) ? Divider.BlankLine
            : possible.Count > 0 && HasHangingIndent(lines, continuations) ? Divider.Margin
            : (isMostlyDated ? continuations.Count : possible.Count) * 20 < lines.Count ? Divider.Line
            : null;
    }

    /// <summary>Blank lines part entries of several lines, and are neither the odd empty row nor double spacing.</summary>
    private static bool HasBlocks(List<Line> lines, List<Line> continuations, bool mayWrap)
    {
        if (!lines.Skip(1).Any(line => line.StartsBlock))
        {
            return mayWrap && TextShape.IsOneReference([.. lines.Select(line => line.Text)]);
        }

        var blocks = new ListShape(Divider.BlankLine).Group(lines).ToList();
        var longer = blocks.FindAll(block => block.Count > 1);
        var whole = longer.Count(IsOneEntry);
        return longer.Count * 10 > blocks.Count
            && whole * 2 > longer.Count
            && longer.Count - whole <= 0.3 * blocks.Count
            && continuations.Count(line => line.StartsBlock) * 5 <= continuations.Count;
    }

    private static bool HasHangingIndent(List<Line> lines, List<Line> continuations) =>
        lines.FindAll(line => line.Left > lines[0].Left) is { Count: > 0 } indented
        && indented.Count(line => new TextShape(line.Text).StandsAlone) * 2 <= indented.Count
        && continuations.Count(line => line.Left <= lines[0].Left) * 10 <= continuations.Count;

    /// <summary>A reference has a year, and seldom two; a year on most lines shows a reference on each.</summary>
    private static bool IsOneEntry(List<Line> block) =>
        block.Count(line => new TextShape(line.Text).IsDated) is var dated
        && !block.Exists(line =>
            line != block[^1]
            && line.Text.Length > ListShape.WidestWrap
            && line.Text.EndsWith('.')
            && new TextShape(line.Text).StandsAlone
        )
        && (
            (dated is > 0 and <= 3 && dated <= 1 + (block.Count / 3))
            || (dated == 2 && BreaksOff(block[0].Text, block[1].Text))
        );

    /// <summary>Whether the first line is full and the second may go on with it.</summary>
    private static bool MayWrap(string first, string second, int width)
    {
        var (before, after) = (new TextShape(first), new TextShape(second));
        var isFull = first.Contains(' ') && first.Length + second.Split(' ', 2)[0].Length >= 0.8 * width;
        var startsAfresh =
            (before.IsDated && after.StandsAlone)
            || (before.IsFullReference && (after.IsFullReference || Links.StartsAt(second)))
            || Ibidem.StartsWithIbid(second)
            || SectionHeadings.OpensReferences(second);
        return isFull
            && !startsAfresh
            && (
                BreaksOff(first, second)
                || before.IsDated != after.IsDated
                || (char.IsLetter(first[^1]) && !after.StandsAlone)
            );
    }

    /// <summary>No reference ends as the first text does, or starts as the second.</summary>
    private static bool BreaksOff(string first, string second) =>
        first[^1] is ',' or '-' or ':' or '&' or '('
        || char.IsLower(second[0])
        || char.IsDigit(second[0])
        || second[0] == '(';
}
