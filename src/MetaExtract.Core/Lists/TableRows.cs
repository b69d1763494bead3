using MetaExtract.Lists.Tidy;
using MetaExtract.Readers;

namespace MetaExtract.Lists;

/// <summary>Tells the references in the rows of a document's tables from the cells beside them.</summary>
internal sealed class TableRows
{
    /// <summary>A shorter cell with a name, commas and a year is a date or a place.</summary>
    private const int ShortestUnexpected = 35;

    /// <summary>Where the last row of this many cells had its reference, or the heading for one. There a short or undated one is believed.</summary>
    private (int Cells, int Column) expected;

    /// <summary>The lines of all the cells, since a header may be laid out as a table too. A bare number joins the reference after it.</summary>
    public List<Line> Lines(List<List<Line>> cells)
    {
        var isReference = References(cells);
        List<Line> lines = [];
        foreach (var (i, cell) in cells.Index())
        {
            if (isReference[i] && i > 0 && IsLabel(cells[i - 1]))
            {
                lines[^1] = Line.Joined([lines[^1], cell[0]], cell[0]);
                lines.AddRange(cell.Skip(1));
            }
            else
            {
                lines.AddRange(isReference[i] ? cell : cell.Select(line => line with { IsAside = true }));
            }
        }

        return lines;
    }

    private static bool IsLabel(List<Line> cell) =>
        cell is [{ Text: var text }]
        && (ListLabel.Of(text)?.End == text.Length || (ListLabel.IsKey(text) && text.EndsWith(']')));

    private bool[] References(List<List<Line>> cells)
    {
        // Word's own bibliographies are a label and a cell, and what they hold need not look like a reference.
        if (
            cells is [_]
            || (
                cells is [var label, [_, ..]] && IsLabel(label) && (label[0].Text[0] == '[' || label[0].Text[^1] == '.')
            )
        )
        {
            return [.. cells.Select((_, i) => i == cells.Count - 1)];
        }

        var found = Holding(looks => looks.StandsAlone);
        found = found.Contains(true) || expected.Cells == cells.Count ? found : Holding(looks => looks.IsFullReference);
        if (expected.Cells == cells.Count)
        {
            found[expected.Column] |= cells[expected.Column].Exists(line => new Looks(line.Text).IsReference);
        }

        var column = found.Contains(true)
            ? Array.IndexOf(found, true)
            : cells.FindIndex(cell => cell is [var only] && Headings.OpensReferences(only.Text));
        expected = column < 0 ? expected : (cells.Count, column);
        return found;

        bool[] Holding(Func<Looks, bool> fits) =>
            [
                .. cells.Select(cell =>
                    cell.Exists(line => line.Text.Length >= ShortestUnexpected && fits(new(line.Text)))
                ),
            ];
    }
}
