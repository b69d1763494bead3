using MetaExtract.Headers;
using MetaExtract.Readers;
using MetaExtract.References;
using MetaExtract.Tables;
using MetaExtract.Text;

namespace MetaExtract.Extraction;

/// <summary>
/// Reads each paper's own title, authors, abstract and identifiers, as <c>Get-DocumentHeader</c> does.
/// </summary>
public static class HeaderExtractor
{
    internal const string NothingFound = "No title or authors were found.";

    /// <summary>
    /// Streams one record for a paper, or one for each paper in a folder, in order.
    /// The options' column and model are not used.
    /// </summary>
    /// <exception cref="InputException">
    /// Some input is bad, and <see cref="ExtractionOptions.OnError"/> is not set.
    /// </exception>
    public static IEnumerable<Reference> Read(
        string path,
        ExtractionOptions? options = null,
        CancellationToken cancel = default
    )
    {
        using var queue = new DocumentQueue(Read, NothingFound, options ?? new(), cancel);
        foreach (var header in queue.Add(path).Concat(queue.Finish()).Cast<Reference>())
        {
            yield return header;
        }
    }

    internal static IEnumerable<Reference> Read(DocumentJob file) =>
        HeaderReader.Read(PaperLines(file), file.Path, file.Cancel) is { } header ? [header] : [];

    /// <summary>The record that the same cascade leaves on the lines: <c>Get-DocumentLine -Header</c>.</summary>
    internal static IEnumerable<DocumentLine> Lines(DocumentJob file)
    {
        // The cascade takes only the first pages, so the lines are kept as it asks for them.
        List<Line> taken = [];
        var lines = PaperLines(file)
            .Select(line =>
            {
                taken.Add(line);
                return line;
            });
        var decisions = HeaderReader.Explain(lines, file.Cancel);
        return decisions.Select(decision => DocumentLine.Of(taken[decision.Position], decision, file.Path));
    }

    /// <summary>A folder's tables, and its files that are not named as documents, are passed over.</summary>
    private static IEnumerable<Line> PaperLines(DocumentJob file)
    {
        if (file.IsDoubtful || (file.Expectation != Expectation.Named && IsTable(file)))
        {
            file.Skip();
            return [];
        }

        return file.Lines();
    }

    private static bool IsTable(DocumentJob file) =>
        file.Kind is FileKind.Workbook
        || (file.Kind is FileKind.Text && TableFile.IsTable(file.Path, file.Options.Encoding, isExpected: false));
}
