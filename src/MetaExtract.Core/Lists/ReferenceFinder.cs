using MetaExtract.Dictionaries;
using MetaExtract.Notes;
using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Sequences;
using MetaExtract.Storage;

namespace MetaExtract.Lists;

/// <summary>Finds the entries of a document's reference lists: page furniture out, then zones, then entries, then their lines joined.</summary>
internal static class ReferenceFinder
{
    /// <summary>A longer text is taken in parts of this many lines, so that it streams.</summary>
    private const int Part = 20_000;

    /// <summary>In a paper with footnotes and no heading, fewer references than this are the rest of a note and no list.</summary>
    private const int ShortestBesideNotes = 8;

    private static readonly Lazy<SequenceModel> ZoneModel = new(() => ModelFile.Load(DataFiles.PathOf("zones.mxm")));
    private static readonly Lazy<SequenceModel> EntryModel = new(() => ModelFile.Load(DataFiles.PathOf("entries.mxm")));

    /// <summary>The entries in order, then the citations in footnotes and endnotes. Empty if there are none.</summary>
    public static IEnumerable<Entry> Find(IEnumerable<Line> lines, string path, CancellationToken cancel = default)
    {
        var lexicon = DictionaryStore.Lexicon;
        List<Line> part = [],
            notes = [];
        foreach (
            var line in lines.Where(line => !line.IsRotated && !Text.Characters.IsBlank(line.Text)).SelectMany(Prepare)
        )
        {
            (line.IsNote ? notes : part).Add(line);
            if (part.Count == Part)
            {
                // The last entries may go on in the next part, which starts with them.
                var found = FindIn(part, lexicon, cancel);
                var starts = found
                    .TakeLast(5)
                    .Select(entry =>
                        part.FindLastIndex(other =>
                            (other.Number, other.Page, other.Top)
                            == (entry.First.Number, entry.First.Page, entry.First.Top)
                        )
                    )
                    .Where(start => start > Part - ListBounds.LongestInterruption)
                    .ToList();
                part = part[(starts.Count > 0 ? starts[0] : Part)..];
                foreach (var entry in found.SkipLast(starts.Count))
                {
                    yield return ToEntry(entry);
                }
            }
        }

        foreach (
            var entry in FindIn(part, lexicon, cancel)
                .Concat(NoteCitations.Citations(notes.Select(note => (note, note.Text)), lexicon))
        )
        {
            yield return ToEntry(entry);
        }

        Entry ToEntry((Line First, string Text) entry) =>
            new(
                entry.Text,
                entry.First.Number > 0 ? new(path, line: entry.First.Number) : new(path, page: entry.First.Page)
            );
    }

    private static List<(Line First, string Text)> FindIn(List<Line> all, Lexicon lexicon, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        all = PageFurniture.WithoutLineNumbers(all);
        var isFurniture = PageFurniture.Find(all);
        List<Line> lines = [.. all.Where((_, i) => !isFurniture[i])];
        var joiner = new LineJoiner(lines);
        var (footnotes, endnotes) = (new PrintedNotes(lines), Endnotes.Of(lines));
        var hasFootnotes = footnotes.RunThrough();
        var citesInNotes =
            (hasFootnotes || footnotes.AreRemarks())
            && !lines.Exists(line => SectionHeadings.OpensReferences(line.Text));
        var apart =
            citesInNotes ? footnotes.All
            : hasFootnotes ? footnotes.Marked
            : [];
        lines =
        [
            .. lines.Except<Line>(apart.Concat(endnotes).SelectMany(note => note), ReferenceEqualityComparer.Instance),
        ];
        List<(Line, string)> entries = [];
        foreach (
            var list in lines.Count == 0
                ? []
                : ListBounds.Of(lines, Zones.Label(lines, ZoneModel.Value, lexicon), lexicon)
        )
        {
            cancel.ThrowIfCancellationRequested();
            var split = ListSplitter.Split(NonReferenceLines.Without(list), EntryModel.Value, lexicon).ToList();
            var texts = CitingPages.WithoutNumbers(split.ConvertAll(joiner.Join), all[^1].Page);
            if (!citesInNotes || texts.Count(text => new TextShape(text).StandsAlone) >= ShortestBesideNotes)
            {
                entries.AddRange(
                    split
                        .Zip(texts, (entry, text) => (entry[0], Text: text))
                        .Where(entry => entry.Text.Length > 0 && !NonReferenceText.IsRunningText(entry.Text))
                );
            }
        }

        var notes = entries.Count > 0 || endnotes.Count > 0 ? endnotes : footnotes.All;
        return [.. entries, .. NoteCitations.Citations(notes.Select(note => (note[0], joiner.Join(note))), lexicon)];
    }

    /// <summary>A raised number in front of a line is a label, and gets its space; a heading that runs into the first entry gets its own line.</summary>
    private static Line[] Prepare(Line line)
    {
        if (
            line.Superscripts is [{ Start.Value: 0, End.Value: var end }, ..]
            && end < line.Text.Length
            && line.Text[end] != ' '
            && !line.Text.AsSpan(0, end).ContainsAnyExceptInRange('0', '9')
        )
        {
            return [line with { Text = line.Text.Insert(end, " "), Superscripts = [0..end] }];
        }

        return
            line.StartsBlock
            && line.Text.IndexOf(':') is > 0 and var colon
            && colon + 20 < line.Text.Length
            && SectionHeadings.OpensReferences(line.Text[..colon])
            && ListLabel.Of(line.Text.AsSpan(colon + 1))?.Number == 1
            ? [line with { Text = line.Text[..colon] }, line with { Text = line.Text[(colon + 1)..].TrimStart() }]
            : [line];
    }
}
