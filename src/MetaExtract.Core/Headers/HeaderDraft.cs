using MetaExtract.Dictionaries;
using MetaExtract.Pages;
using MetaExtract.References;

namespace MetaExtract.Headers;

/// <summary>What the steps of <see cref="HeaderCascade"/> have found so far.</summary>
internal sealed class HeaderDraft(IEnumerator<PlacedLine> source, CancellationToken cancel)
{
    private readonly List<TakenHeaderLine> taken = [];
    private readonly List<HeaderDecision> setAside = [];

    public CancellationToken Cancel => cancel;

    public Lexicon Lexicon { get; } = DictionaryStore.Lexicon;

    public FrontPages Front { get; set; } = new([], []);

    public HeaderLine[] Lines => Front.Lines;

    /// <summary>Joins lines into values. Ask for it only once the byline is mended.</summary>
    public HeaderText Text => field ??= new(Lines);

    /// <summary>Set by a step to end the cascade.</summary>
    public bool IsNoPaper { get; set; }

    public HeaderLine[] Title { get; set; } = [];

    public List<HeaderLine[]> AuthorRuns { get; set; } = [];

    public List<MarkedAuthor> Authors { get; set; } = [];

    public HeaderLine[] Abstract { get; set; } = [];

    public HeaderLine[] Keywords { get; set; } = [];

    public MarkedAffiliation[] Affiliations { get; set; } = [];

    public HeaderValue? Collaboration { get; set; }

    public HeaderValue? ArXivId { get; set; }

    public HeaderValue? Doi { get; set; }

    public HeaderValue[] ReportNumbers { get; set; } = [];

    public HeaderValue? Date { get; set; }

    public Reference? Citation { get; set; }

    /// <summary>The lines that gave a field, each with its first role.</summary>
    public IEnumerable<TakenHeaderLine> Taken => taken.DistinctBy(use => use.Line.Profile);

    /// <summary>Goes on from wherever the last reading stopped.</summary>
    public IEnumerable<PlacedLine> UnreadLines()
    {
        while (source.MoveNext())
        {
            yield return source.Current;
        }
    }

    /// <summary>Records that the lines gave a field. Each line carries the reason why it was chosen.</summary>
    public void Take(LineRole role, IEnumerable<HeaderLine> lines) =>
        taken.AddRange(lines.Select(line => new TakenHeaderLine(line, role)));

    public void Take(LineRole role, HeaderValue? value) => Take(role, value is null ? [] : [value.Line]);

    /// <summary>Records that a line is kept from the later steps.</summary>
    public void SetAside(int position, LineRole role, string reason) => setAside.Add(new(position, role, null, reason));

    /// <summary>One for each line that was read, in the document's order.</summary>
    public HeaderDecision[] Decisions()
    {
        HeaderDecision[] all = [.. taken.Select(use => use.Decision), .. setAside, .. Lines.Select(NotTaken)];
        return [.. all.DistinctBy(decision => decision.Position).OrderBy(decision => decision.Position)];
    }

    private static HeaderDecision NotTaken(HeaderLine line) =>
        line.Label == HeaderLabels.Body
            ? new(line.Position, LineRole.Body, line.LabelChance, line.Reason)
            : new(line.Position, LineRole.Other, line.LabelChance, $"{line.Reason}, but no step took it");
}
