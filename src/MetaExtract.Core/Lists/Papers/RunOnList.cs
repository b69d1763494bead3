using System.Buffers;
using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Lists.Papers;

/// <summary>
/// Parts a list that is set as one paragraph, with a sign between its entries: "… Kiel 1981 ■ Berg, J. …".
/// </summary>
internal static class RunOnList
{
    private const int FewestEntries = 4;

    /// <summary>The same signs may part authors or fields. Then few of the pieces are whole references.</summary>
    private const double ShareOfWholeReferences = 0.75;

    private static readonly SearchValues<char> Separators = SearchValues.Create("•●▪■◆♦►▶|");

    private static readonly Verdict RunsOn = new(LineRole.Reference, "In a list whose entries a sign parts");

    /// <summary>The entries between the signs, or those given if the list is not of this kind.</summary>
    public static List<JoinedLines> Part(List<JoinedLines> entries, LineJoiner joiner)
    {
        List<MarkedLine> lines = [.. entries.SelectMany(entry => entry.Lines)];
        if (lines.Count == 0 || ListLabel.Of(lines[0].Text) is not null || CommonestSign(lines) is not { } sign)
        {
            return entries;
        }

        var pieces = CutAt(sign, lines, joiner);
        var whole = pieces.Count(piece => new TextShape(piece.Text).StandsAlone);
        if (pieces.Count <= entries.Count || whole < Math.Max(FewestEntries, ShareOfWholeReferences * pieces.Count))
        {
            return entries;
        }

        MarkedLine.MarkAll(lines, RunsOn);
        return pieces;
    }

    private static char? CommonestSign(List<MarkedLine> lines)
    {
        var withSign = lines.Where(line => line.Text.AsSpan().ContainsAny(Separators));
        var signs = withSign.SelectMany(line => line.Text).Where(Separators.Contains);
        var counts = signs.CountBy(sign => sign).ToList();
        return counts.Count > 0 ? counts.MaxBy(count => count.Value).Key : null;
    }

    /// <summary>A line with the sign in it belongs to the entries on both sides.</summary>
    private static List<JoinedLines> CutAt(char sign, List<MarkedLine> lines, LineJoiner joiner)
    {
        List<List<(MarkedLine Line, string Text)>> pieces =
        [
            [],
        ];
        foreach (var line in lines)
        {
            var texts = line.Text.Split(sign);
            pieces[^1].Add((line, texts[0]));
            foreach (var text in texts.Skip(1))
            {
                pieces.Add([(line, text)]);
            }
        }

        return [.. pieces.Select(Join).Where(entry => entry.Text.Length > 0)];

        JoinedLines Join(List<(MarkedLine Line, string Text)> parts) =>
            new(parts.ConvertAll(part => part.Line), joiner.Join(parts.Select(part => new Line(part.Text))));
    }
}
