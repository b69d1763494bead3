using MetaExtract.Lists;
using MetaExtract.Lists.Columns;
using MetaExtract.Lists.Papers;
using MetaExtract.Lists.Parsing;
using MetaExtract.Lists.Tidy;
using MetaExtract.References;
using MetaExtract.Tables;
using MetaExtract.Text;

namespace MetaExtract.Extraction;

/// <summary>Reads the references in papers, lists and tables: what <c>Get-Reference</c> does.</summary>
public static class ReferenceExtractor
{
    internal const string NothingFound = "No references were found.";

    /// <summary>Streams the references of a file, or of the files in a folder, in order.</summary>
    /// <exception cref="InputException">Some input is bad, and the options have no <c>OnError</c>.</exception>
    public static IEnumerable<Reference> Read(
        string path,
        ExtractionOptions? options = null,
        CancellationToken cancel = default
    )
    {
        options ??= new();
        using var queue = new DocumentQueue(Reader(options), NothingFound, options, cancel);
        foreach (var reference in queue.Add(path).Concat(queue.Finish()).Cast<Reference>())
        {
            yield return reference;
        }
    }

    /// <exception cref="InputException">The model cannot parse references.</exception>
    internal static Func<DocumentJob, IEnumerable<Reference>> Reader(ExtractionOptions options)
    {
        var parser = options.Model is null ? null : new ReferenceParser(options.Model);
        return file =>
            ReferenceList
                .Works(
                    Find(file).SelectMany(findings => findings.Entries),
                    parser ?? ReferenceParser.BuiltIn,
                    file.Warn,
                    file.Report,
                    ThreadsFor(file),
                    file.Cancel
                )
                .Where(work => options.IncludeRepeats || !work.IsRepeat)
                .Select(work => work.Reference);
    }

    /// <summary>The record that the same cascade leaves on the lines: what <c>Get-DocumentLine</c> shows.</summary>
    internal static IEnumerable<DocumentLine> Lines(DocumentJob file) => DocumentLine.AllIn(Find(file), file.Path);

    /// <summary>Chooses the cascade for a file.</summary>
    internal static IEnumerable<Findings> Find(DocumentJob file)
    {
        if (IsTable(file))
        {
            return Table(file);
        }

        if (file.Options.Column is not null && file.Expectation == Expectation.Named)
        {
            file.Warn($"{file.Path}: -Column is for CSV, TSV and Excel files, so this one is read whole.");
        }

        return file.Kind is FileKind.Pdf
            ? PaperCascade.Read(file.Lines(), file.Path, file.Cancel)
            : TidyList.Read(file.Lines(), file.Path, file.Report, onlyLists: file.IsDoubtful, file.Cancel);
    }

    /// <summary>A paper has few entries, so among many papers each keeps to one thread. A list may be huge.</summary>
    private static int ThreadsFor(DocumentJob file) =>
        file is { Kind: FileKind.Pdf, IsInCrowd: true } ? 1 : Math.Max(1, file.Options.Threads);

    private static bool IsTable(DocumentJob file) =>
        file.Kind switch
        {
            FileKind.Workbook => true,
            FileKind.Text => TableFile.IsTable(file.Path, file.Options.Encoding, file.Options.Column is not null),
            _ => false,
        };

    private static IEnumerable<Findings> Table(DocumentJob file)
    {
        var sheets = TableFile.Sheets(file.Path, file.Options.Encoding, file.Report, file.Cancel);

        // A folder may hold the last run's export, whose references would all come twice.
        sheets = file.Expectation == Expectation.Named ? sheets : RecordTables.UnlessOurExport(sheets, file.Skip);
        var lists = file.Options.Column is null ? RecordTables.OnlyLists(sheets, file.Path) : sheets;
        return ReferenceColumn.Read(lists, file.Options.Column, file.Path, file.Report);
    }
}
