using MetaExtract.Dictionaries;
using MetaExtract.Documents.Lists;
using MetaExtract.Sequences;
using MetaExtract.Storage;

namespace MetaExtract.Documents;

/// <summary>Finds the entries of a document's reference lists: page furniture out, then zones, then entries, then their lines joined.</summary>
internal static class ReferenceFinder
{
    /// <summary>A longer text is taken in parts of this many lines, so that it streams.</summary>
    private const int Part = 40_000;

    /// <summary>A list goes on after a table or figure of up to this many lines.</summary>
    private const int LongestInterruption = 300;

    private static readonly Lazy<SequenceModel> ZoneModel = new(() => ModelFile.Load(DataFiles.PathOf("zones.mxm")));
    private static readonly Lazy<SequenceModel> EntryModel = new(() => ModelFile.Load(DataFiles.PathOf("entries.mxm")));

    /// <summary>The entries in order, then the citations in footnotes and endnotes. Empty if there are none.</summary>
    public static IEnumerable<Entry> Find(IEnumerable<Line> lines, string path, CancellationToken cancel = default)
    {
        var lexicon = DictionaryStore.Lexicon;
        List<Line> part = [], notes = [];
        foreach (var line in lines.Where(line => !line.IsRotated && !Text.Characters.IsBlank(line.Text)))
        {
            (line.IsNote ? notes : part).Add(Prepare(line));
            if (part.Count == Part)
            {
                // The last entries may go on in the next part, which starts with them.
                var found = FindIn(part, lexicon, cancel);
                var open = found.TakeLast(5).Count(entry => part.LastIndexOf(entry.First) > Part - LongestInterruption);
                part = open == 0 ? part[^1..^1] : part[part.LastIndexOf(found[^open].First)..];
                foreach (var entry in found.SkipLast(open))
                {
                    yield return ToEntry(entry);
                }
            }
        }

        var cited = notes.Select(note => (First: note, Text: Footnotes.Citation(note.Text, lexicon) ?? "")).Where(note => note.Text.Length > 0);
        foreach (var entry in FindIn(part, lexicon, cancel).Concat(cited))
        {
            yield return ToEntry(entry);
        }

        Entry ToEntry((Line First, string Text) entry) => new(entry.Text, entry.First.Number > 0 ? new(path, line: entry.First.Number) : new(path, page: entry.First.Page));
    }

    private static List<(Line First, string Text)> FindIn(List<Line> all, Lexicon lexicon, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        var isFurniture = PageFurniture.Find(all);
        List<Line> lines = [.. all.Where((_, i) => !isFurniture[i])];
        var joiner = new LineJoiner(lines);
        List<(Line, string)> entries = [];
        foreach (var list in lines.Count == 0 ? [] : Lists(lines, Zones.Label(lines, ZoneModel.Value, lexicon)))
        {
            cancel.ThrowIfCancellationRequested();
            entries.AddRange(ListSplitter.Split(list, EntryModel.Value, lexicon).Select(entry => (entry[0], joiner.Join(entry))));
        }

        return entries;
    }

    /// <summary>A raised number in front of a line is a label, and gets its space.</summary>
    private static Line Prepare(Line line) => line.Superscripts is [{ Start.Value: 0, End.Value: var end }, ..] && end < line.Text.Length && line.Text[end] != ' '
        && !line.Text.AsSpan(0, end).ContainsAnyExceptInRange('0', '9')
            ? line with { Text = line.Text.Insert(end, " "), Superscripts = [0..end] }
            : line;

    private static IEnumerable<List<Line>> Lists(List<Line> lines, string[] zones)
    {
        List<Line> list = [];
        var last = 0;
        for (var i = 0; i <= lines.Count; i++)
        {
            if (list.Count > 0 && (i == lines.Count || zones[i] == Zones.Heading || i - last > LongestInterruption))
            {
                yield return list;
                list = [];
            }

            if (i < lines.Count && zones[i] == Zones.References)
            {
                list.Add(lines[last = i]);
            }
        }
    }
}
