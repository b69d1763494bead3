using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Lists.Tidy;

/// <summary>Finds what parts the entries of a list: bullets, numbers, blank lines, indents or line breaks.</summary>
internal static class DividerSurvey
{
    /// <summary>In a list this long, one number at its start is not enough.</summary>
    private const int FewestLinesForChain = 8;

    /// <summary>Blank lines part the entries if more than one block in ten has several lines.</summary>
    private const int BlocksPerLongBlock = 10;

    /// <summary>No more than this share of the blocks may hold several entries.</summary>
    private const double ShareOfCrowdedBlocks = 0.3;

    /// <summary>A wrapped line may lack its indent one time in ten, and follow a blank line one time in five.</summary>
    private const int WrapsPerMissingIndent = 10;
    private const int WrapsPerBlankLine = 5;

    /// <summary>Each line is an entry if fewer than one line in twenty seems wrapped.</summary>
    private const int LinesPerWrap = 20;

    /// <summary>With a year on this share of the lines, only sure wraps count against that.</summary>
    private const double ShareOfDatedLines = 0.75;

    /// <summary>An entry has a year on one line, and perhaps on one more for every three lines, up to three.</summary>
    private const int LinesPerFurtherYear = 3;
    private const int MostDatedLines = 3;

    /// <summary>Null if nothing plainly does.</summary>
    public static Divider? Of(List<MarkedLine> lines)
    {
        if (ListShape.HasBullet(lines[0]))
        {
            return Divider.Bullet;
        }

        if (IsNumbered(lines))
        {
            return Divider.Number;
        }

        var wraps = new LineWraps(lines);
        return IsPartedByBlankLines(lines, wraps) ? Divider.BlankLine
            : HasHangingIndent(lines, wraps) ? Divider.Margin
            : IsOneEntryALine(lines, wraps) ? Divider.Line
            : null;
    }

    private static bool IsNumbered(List<MarkedLine> lines) =>
        ListLabel.OfEntry(lines[0].Text) is { } first
        && !Years.IsYear(first.Number)
        && (lines.Count < FewestLinesForChain || CountNumbers(lines, first.Style) > 1);

    /// <summary><see cref="Numbering"/> is what a model has learnt from, and knows no numbers with a colon.</summary>
    private static int CountNumbers(List<MarkedLine> lines, LabelStyle style) =>
        style == LabelStyle.Colon
            ? lines.Count(line => ListLabel.OfEntry(line.Text)?.Style == style)
            : Numbering.Of(lines).Count(label => label is not null);

    /// <summary>The blank lines are neither the odd empty row nor double spacing.</summary>
    private static bool IsPartedByBlankLines(List<MarkedLine> lines, LineWraps wraps)
    {
        if (!lines.Skip(1).Any(line => line.StartsBlock))
        {
            // The whole file may be one wrapped reference.
            return wraps.Possible.Count > 0 && TextShape.IsOneReference([.. lines.Select(line => line.Text)]);
        }

        var blocks = OpenEntry.TryOut(new ListShape(Divider.BlankLine), lines);
        var longBlocks = blocks.FindAll(block => block.Count > 1);
        var single = longBlocks.Count(IsOneEntry);
        var crowded = longBlocks.Count - single;
        var isDoubleSpaced = wraps.Sure.Count(line => line.StartsBlock) * WrapsPerBlankLine > wraps.Sure.Count;
        return BlocksPerLongBlock * longBlocks.Count > blocks.Count
            && single > crowded
            && crowded <= ShareOfCrowdedBlocks * blocks.Count
            && !isDoubleSpaced;
    }

    /// <summary>Some lines are indented, at most half of them are whole references, and wrapped lines are.</summary>
    private static bool HasHangingIndent(List<MarkedLine> lines, LineWraps wraps)
    {
        var margin = lines[0].Left;
        var indented = lines.FindAll(line => line.Left > margin);
        return wraps.Possible.Count > 0
            && indented.Count > 0
            && 2 * indented.Count(line => new TextShape(line.Text).StandsAlone) <= indented.Count
            && WrapsPerMissingIndent * wraps.Sure.Count(line => line.Left <= margin) <= wraps.Sure.Count;
    }

    private static bool IsOneEntryALine(List<MarkedLine> lines, LineWraps wraps)
    {
        var isMostlyDated = lines.Count(IsDated) >= ShareOfDatedLines * lines.Count;
        return LinesPerWrap * (isMostlyDated ? wraps.Sure : wraps.Possible).Count < lines.Count;
    }

    /// <summary>A reference has a year, and seldom two. A year on most lines shows a reference on each.</summary>
    private static bool IsOneEntry(List<MarkedLine> block)
    {
        var dated = block.Count(IsDated);
        var hasFewYears = dated > 0 && dated <= Math.Min(MostDatedLines, 1 + (block.Count / LinesPerFurtherYear));
        var isWrappedBetweenYears = dated == 2 && LineWraps.BreaksOff(block[0].Text, block[1].Text);
        return (hasFewYears || isWrappedBetweenYears) && !block.SkipLast(1).Any(IsWholeUnwrappedEntry);
    }

    private static bool IsWholeUnwrappedEntry(Line line) =>
        line.Text.Length > ListShape.WidestWrap && line.Text.EndsWith('.') && new TextShape(line.Text).StandsAlone;

    private static bool IsDated(Line line) => new TextShape(line.Text).IsDated;
}
