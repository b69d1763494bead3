using MetaExtract.Notes;
using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Lists.Tidy;

/// <summary>The lines of a list that seem to go on with the line above, judged by their text alone.</summary>
internal sealed class LineWraps
{
    /// <summary>A line is full if the next word would take it to this share of the list's width.</summary>
    private const double ShareOfFullLine = 0.8;

    public LineWraps(IReadOnlyList<Line> lines)
    {
        // One line in ten may be wider, for a long link.
        var width = lines.Select(line => line.Text.Length).Order().ElementAt(lines.Count * 9 / 10);
        if (width > ListShape.WidestWrap)
        {
            return;
        }

        foreach (var (above, line) in lines.Zip(lines.Skip(1)))
        {
            if (IsFull(above.Text, line.Text, width) && MayGoOn(above.Text, line.Text))
            {
                Possible.Add(line);
                Sure.AddRange(BreaksOff(above.Text, line.Text) ? [line] : []);
            }
        }
    }

    public List<Line> Possible { get; } = [];

    /// <summary>Those of the possible ones at which the text breaks off.</summary>
    public List<Line> Sure { get; } = [];

    /// <summary>No reference ends as the first text does, or starts as the second.</summary>
    public static bool BreaksOff(string above, string line) =>
        above[^1] is ',' or '-' or ':' or '&' or '('
        || char.IsLower(line[0])
        || char.IsDigit(line[0])
        || line[0] == '(';

    private static bool IsFull(string above, string line, int width) =>
        above.Contains(' ') && above.Length + line.Split(' ', 2)[0].Length >= ShareOfFullLine * width;

    private static bool MayGoOn(string above, string line)
    {
        var (first, second) = (new TextShape(above), new TextShape(line));
        var shareOneYear = first.IsDated != second.IsDated;
        var endsInWord = char.IsLetter(above[^1]) && !second.StandsAlone;
        return (BreaksOff(above, line) || shareOneYear || endsInWord) && !StartsAfresh(first, second, line);
    }

    /// <summary>A reference or a bare link follows a reference, or the line is "Ibid." or a heading.</summary>
    private static bool StartsAfresh(TextShape first, TextShape second, string line) =>
        (first.IsDated && second.StandsAlone)
        || (first.IsFullReference && (second.IsFullReference || Links.StartsAt(line)))
        || Ibidem.StartsWithIbid(line)
        || SectionHeadings.OpensReferences(line);
}
