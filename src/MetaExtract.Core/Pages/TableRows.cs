using MetaExtract.Readers;

namespace MetaExtract.Pages;

/// <summary>Tells the references in the rows of a document's tables from the cells beside them.</summary>
internal sealed class TableRows
{
    /// <summary>A shorter cell with a name, commas and a year is a date or a place: "Mon., Jan. 8, 2024".</summary>
    private const int ShortestUnexpected = 35;

    /// <summary>The last row with a reference, or with the heading for one: its number of cells, and which.</summary>
    private (int Cells, int Column) expected;

    /// <summary>
    /// All the lines, with <see cref="Line.IsAside"/> on those of cells that hold no reference.
    /// A bare number joins the reference in the cell after it.
    /// </summary>
    public IEnumerable<Line> Sort(IEnumerable<Line> lines)
    {
        foreach (var run in LineRuns.Sharing(lines, line => line.Cell?.Row))
        {
            foreach (var line in run[0].Cell is { } first ? OfRow(CellsOf(run, first.Row)) : run)
            {
                yield return line;
            }
        }
    }

    /// <summary>A table inside a cell is sorted first.</summary>
    private List<List<Line>> CellsOf(List<Line> lines, LineRow row)
    {
        var columns = lines.ToLookup(line => line.Cell!.Column, line => line with { Cell = line.Cell!.Inner });
        return [.. Enumerable.Range(0, row.Cells).Select(column => Sort(columns[column]).ToList())];
    }

    private List<Line> OfRow(List<List<Line>> cells)
    {
        var isReference = FindReferences(cells);
        List<Line> lines = [];
        foreach (var (i, cell) in cells.Index())
        {
            if (!isReference[i])
            {
                lines.AddRange(cell.Select(line => line with { IsAside = true }));
            }
            else if (i > 0 && IsLabel(cells[i - 1]))
            {
                lines[^1] = Line.Joined([lines[^1], cell[0]], style: cell[0]);
                lines.AddRange(cell.Skip(1));
            }
            else
            {
                lines.AddRange(cell);
            }
        }

        return lines;
    }

    private bool[] FindReferences(List<List<Line>> cells)
    {
        if (cells.Count == 1 || IsRowOfWordBibliography(cells))
        {
            return [.. cells.Select((_, i) => i == cells.Count - 1)];
        }

        var found = Holding(cells, shape => shape.StandsAlone);
        if (expected.Cells == cells.Count)
        {
            // Under other references, a short or undated one is believed: "Plato. Republic."
            found[expected.Column] |= cells[expected.Column].Exists(line => new TextShape(line.Text).IsReference);
        }
        else if (!found.Contains(true))
        {
            found = Holding(cells, shape => shape.IsFullReference);
        }

        var column = found.Contains(true) ? Array.IndexOf(found, true) : cells.FindIndex(IsReferencesHeading);
        if (column >= 0)
        {
            expected = (cells.Count, column);
        }

        return found;
    }

    private static bool[] Holding(List<List<Line>> cells, Func<TextShape, bool> fits)
    {
        return [.. cells.Select(cell => cell.Exists(Fits))];

        bool Fits(Line line) => line.Text.Length >= ShortestUnexpected && fits(new TextShape(line.Text));
    }

    /// <summary>Word sets its own bibliographies as "[1]" or "1." and a cell, whatever that cell looks like.</summary>
    private static bool IsRowOfWordBibliography(List<List<Line>> cells) =>
        cells is [var label, [_, ..]] && IsLabel(label) && label[0].Text is ['[', ..] or [.., '.'];

    /// <summary>Nothing but "3", "[3]" or "[Knu84]".</summary>
    private static bool IsLabel(List<Line> cell) =>
        cell is [{ Text: var text }]
        && (ListLabel.Of(text)?.End == text.Length || (ListLabel.IsKey(text) && text.EndsWith(']')));

    private static bool IsReferencesHeading(List<Line> cell) =>
        cell is [var only] && SectionHeadings.OpensReferences(only.Text);
}
