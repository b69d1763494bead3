using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Lists.Papers;

/// <summary>
/// Mends the labels of the entries model with what it does not see: exact gaps, and the list's numbers.
/// </summary>
internal static class EntryStarts
{
    /// <summary>A list with this many numbers would not leave its last entries without one.</summary>
    private const int FewestNumbersOfLongList = 6;

    /// <summary>More entries than this after the last number are a list of their own.</summary>
    private const int MostStrayEntries = 2;

    /// <summary>In heights of a line.</summary>
    private const double WideGap = 3.5;

    private static readonly Verdict NoGap = new(LineRole.Reference, "No gap parts it from the entry above");
    private static readonly Verdict Numbered = Verdict.EntryStart("Has one of the list's numbers");
    private static readonly Verdict BetweenNumbers = new(LineRole.Reference, "Lies between one number and the next");
    private static readonly Verdict AfterList = new(LineRole.Other, "Has no number, after a numbered list");
    private static readonly Verdict FarBelow = new(LineRole.Other, "Stands far below a numbered list");

    /// <param name="numbers">For each line, its label if that is one of the list's numbers.</param>
    public static void Mend(List<MarkedLine> list, ListLabel?[] numbers)
    {
        KeepLinesWithoutGap(list);
        List<int> numbered = [.. Enumerable.Range(0, list.Count).Where(i => numbers[i] is not null)];
        if (numbered is [.., var last])
        {
            FollowNumbers(list, numbers, numbered);
            DropUnnumberedAfter(list[(last + 1)..], numbered.Count);
            DropTextFarBelow(list[last..]);
        }
    }

    /// <summary>In print, a line without a gap above it stays with that line, whatever its words are.</summary>
    private static void KeepLinesWithoutGap(List<MarkedLine> list)
    {
        foreach (var (above, line) in list.Zip(list.Skip(1)))
        {
            if (above.IsReference && line is { IsReference: false, IsTypeset: true, StartsBlock: false })
            {
                line.Mark(NoGap);
            }
        }
    }

    /// <summary>Each number starts an entry, and between "[3]" and "[4]" nothing else does.</summary>
    private static void FollowNumbers(List<MarkedLine> list, ListLabel?[] numbers, List<int> numbered)
    {
        numbered.ForEach(i => list[i].Mark(Numbered));
        foreach (var (first, second) in numbered.Zip(numbered.Skip(1)))
        {
            if (numbers[second]?.Number == numbers[first]?.Number + 1)
            {
                MarkedLine.MarkAll(list[(first + 1)..second].Where(line => line.StartsEntry), BetweenNumbers);
            }
        }
    }

    /// <summary>Such as a note on the paper's history, after the last entry of a long list.</summary>
    private static void DropUnnumberedAfter(List<MarkedLine> rest, int numbers)
    {
        var stray = rest.FindIndex(line => line.StartsEntry);
        if (numbers >= FewestNumbersOfLongList && stray >= 0 && rest[stray].StartsBlock && AreStrays(rest[stray..]))
        {
            MarkedLine.MarkAll(rest[stray..], AfterList);
        }
    }

    /// <summary>Such as the authors' biographies.</summary>
    /// <param name="rest">The lines from the last number on.</param>
    private static void DropTextFarBelow(List<MarkedLine> rest)
    {
        var apart = Enumerable.Range(1, rest.Count - 1).FirstOrDefault(i => IsFarBelow(rest[i - 1], rest[i]));
        if (apart > 0 && AreStrays(rest[apart..]))
        {
            MarkedLine.MarkAll(rest[apart..], FarBelow);
        }
    }

    private static bool AreStrays(List<MarkedLine> lines) =>
        ListLabel.Of(lines[0].Text) is null && lines.Count(line => line.StartsEntry) <= MostStrayEntries;

    private static bool IsFarBelow(Line above, Line line) =>
        PageGeometry.AreOnOnePrintedPage(above, line)
        && PageGeometry.Drop(above, line) > WideGap * above.FontSize
        && line.Left < above.Right;
}
