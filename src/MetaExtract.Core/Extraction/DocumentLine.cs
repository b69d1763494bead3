using MetaExtract.Headers;
using MetaExtract.Lists;
using MetaExtract.Pages;

namespace MetaExtract.Extraction;

/// <summary>A line of a paper, list or table, with what it was taken for and why.</summary>
public sealed class DocumentLine
{
    private DocumentLine(MarkedLine line, string path, long? entry)
    {
        Text = line.AsRead!.Text;
        Page = line.Page > 0 ? line.Page : null;
        Line = line.Number > 0 ? line.Number : null;
        Role = line.Verdict!.Role;
        Entry = entry;
        Confidence = line.Confidence;
        Reason = line.Verdict.Reason;
        History = string.Join(" > ", line.History().Select(verdict => verdict.Reason));
        Path = path;
    }

    /// <summary>As it was read. The cells of a row of a CSV or Excel file have " | " between them.</summary>
    public string Text { get; }

    /// <summary>From 1. Null in a file without pages.</summary>
    public int? Page { get; }

    /// <summary>The line of a text file, the paragraph of a Word file or the row of a sheet. Null in a PDF.</summary>
    public int? Line { get; }

    public LineRole Role { get; }

    /// <summary>Which of the file's entries the line went into, from 1. Null if it went into none.</summary>
    public long? Entry { get; }

    /// <summary>The model's probability for its decision, or 1 where a rule decided.</summary>
    public double Confidence { get; }

    /// <summary>The model or rule that decided last, in words that stand in the source code.</summary>
    public string Reason { get; }

    /// <summary>The reasons of all the steps that judged the line, in order, with " > " between them.</summary>
    public string History { get; }

    public string Path { get; }

    public override string ToString() => Text;

    internal static DocumentLine Of(Readers.Line line, HeaderDecision decision, string path)
    {
        var marked = new MarkedLine(line);
        marked.Mark(new(decision.Role, decision.Reason), decision.Confidence ?? 1);
        return new(marked, path, entry: null);
    }

    /// <summary>Each line that was read, once and in order.</summary>
    internal static IEnumerable<DocumentLine> AllIn(IEnumerable<Findings> file, string path)
    {
        var entries = 0L;
        foreach (var findings in file)
        {
            Dictionary<MarkedLine, long?> entryOf = new(ReferenceEqualityComparer.Instance);
            foreach (var entry in findings.Entries)
            {
                entries++;
                foreach (var line in entry.Lines)
                {
                    entryOf.TryAdd(line, entries);
                }
            }

            foreach (var line in findings.Lines.Where(line => line.AsRead is not null))
            {
                yield return new DocumentLine(line, path, entryOf.GetValueOrDefault(line));
            }
        }
    }
}
