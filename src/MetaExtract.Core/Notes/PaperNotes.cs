using MetaExtract.Pages;

namespace MetaExtract.Notes;

/// <summary>The printed footnotes and endnotes of one paper, and which of them to read for citations.</summary>
internal sealed class PaperNotes
{
    private static readonly Verdict Footnote = new(LineRole.Footnote, "A footnote, beside a list or endnotes");
    private static readonly Verdict Endnote = new(LineRole.Endnote, "Numbered under a heading for notes");

    private readonly PrintedNotes footnotes;
    private readonly List<List<MarkedLine>> endnotes;

    private PaperNotes(List<MarkedLine> lines)
    {
        footnotes = new PrintedNotes(lines);
        endnotes = Endnotes.Find(lines);
    }

    /// <summary>The paper has footnotes throughout, and no heading for a list.</summary>
    public bool CitesInFootnotes { get; private set; }

    /// <summary>Marks the lines that are surely notes, so that they are not taken for a list.</summary>
    public static PaperNotes Mark(List<MarkedLine> lines)
    {
        var notes = new PaperNotes(lines);
        var runThrough = notes.footnotes.RunThroughPaper();
        notes.CitesInFootnotes =
            (runThrough || notes.footnotes.AreRemarks())
            && !lines.Exists(line => SectionHeadings.OpensReferences(line.Text));

        // Where the paper may have a list, that list may be among the unmarked notes.
        var sureFootnotes =
            notes.CitesInFootnotes ? notes.footnotes.All
            : runThrough ? notes.footnotes.Marked
            : [];
        MarkedLine.MarkAll(sureFootnotes.SelectMany(note => note), Footnote);
        MarkedLine.MarkAll(notes.endnotes.SelectMany(note => note), Endnote);
        return notes;
    }

    /// <summary>Endnotes are always read. Footnotes are read only if the paper has nothing else.</summary>
    public IEnumerable<JoinedLines> Citations(LineJoiner joiner, bool hasList)
    {
        var readsFootnotes = !hasList && endnotes.Count == 0;
        var (notes, role) = readsFootnotes ? (footnotes.All, LineRole.Footnote) : (endnotes, LineRole.Endnote);
        return NoteCitations.Mark(notes.Select(note => new JoinedLines(note, joiner.Join(note))), role);
    }
}
