using System.Text.RegularExpressions;
using MetaExtract.Lists;
using MetaExtract.Lists.Tidy;
using MetaExtract.Readers;
using MetaExtract.References;
using MetaExtract.Tables;
using MetaExtract.Text;

namespace MetaExtract.Extraction;

/// <summary>Reads the references in papers, lists and tables: what <c>Get-Reference</c> does.</summary>
public static partial class ReferenceExtractor
{
    internal const string NothingFound = "No references were found.";

    /// <summary>Streams the references of a file, or of the files in a folder, in order.</summary>
    /// <exception cref="InputException">Some input is bad, and <see cref="ExtractionOptions.OnError"/> is not set.</exception>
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
            ReferenceList.Parse(
                Entries(file),
                parser ?? ReferenceParser.BuiltIn,
                file.Warn,
                file.Report,
                Math.Max(1, options.Threads),
                file.Cancel
            );
    }

    private static IEnumerable<Entry> Entries(DocumentJob file)
    {
        var (path, column, encoding) = (file.Path, file.Options.Column, file.Options.Encoding);
        if (
            file.Kind is FileKind.Workbook
            || (file.Kind is FileKind.Text && TableFile.IsTable(path, encoding, isExpected: column is not null))
        )
        {
            return Table(file);
        }

        if (column is not null && file.Expectation == Expectation.Named)
        {
            file.Warn($"{path}: -Column is for CSV, TSV and Excel files, so this one is read whole.");
        }

        return file.Kind is FileKind.Pdf
            ? ReferenceFinder.Find(file.Lines(), path, file.Cancel)
            : TidyList.Entries(file.Lines(), path, file.Report, onlyLists: file.IsDoubtful, file.Cancel);
    }

    /// <summary>A folder may hold the last run's export, whose references would all come twice.</summary>
    private static IEnumerable<Entry> Table(DocumentJob file)
    {
        var (path, encoding) = (file.Path, file.Options.Encoding);
        if (
            file.Expectation != Expectation.Named
            && file.Kind is FileKind.Text
            && ExportHeader().IsMatch(TextFile.Head(path, 1000, encoding))
        )
        {
            file.Skip();
            return [];
        }

        return ReferenceColumn.Entries(
            TableFile.Sheets(path, encoding, file.Report, file.Cancel),
            file.Options.Column,
            path,
            file.Report
        );
    }

    [GeneratedRegex(@"^Key\WType\WAuthors\W.*\WConfidence\WSource\WText[\r\n]")]
    private static partial Regex ExportHeader();
}
