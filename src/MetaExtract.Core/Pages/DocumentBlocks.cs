using MetaExtract.Readers;

namespace MetaExtract.Pages;

/// <summary>Puts together the references that the paragraphs and tables of Word and Markdown hold in pieces.</summary>
internal static class DocumentBlocks
{
    /// <summary>Streams the lines of any reader. Those of PDF and plain text pass through as they are.</summary>
    public static IEnumerable<Line> Assemble(IEnumerable<Line> lines) =>
        new TableRows().Sort(JoinBrokenReferences(lines.Select(AsWholeNote)));

    /// <summary>A note is one line already, whatever its first paragraph was part of.</summary>
    private static Line AsWholeNote(Line line) =>
        line.IsNote ? line with { Cell = null, BrokenParagraph = null } : line;

    /// <summary>Line breaks typed inside a paragraph may lay out one reference, or part several.</summary>
    private static IEnumerable<Line> JoinBrokenReferences(IEnumerable<Line> lines) =>
        LineRuns.Sharing(lines, line => line.BrokenParagraph).SelectMany(run => IsOne(run) ? [Line.Joined(run)] : run);

    private static bool IsOne(List<Line> run) => run[0].BrokenParagraph is { } texts && TextShape.IsOneReference(texts);
}
