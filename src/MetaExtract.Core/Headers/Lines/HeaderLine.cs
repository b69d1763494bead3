using MetaExtract.Readers;

namespace MetaExtract.Headers;

/// <summary>A line, with its place among all the lines of the document.</summary>
internal readonly record struct PlacedLine(int Position, Line Line);

/// <summary>A value, and the line on which it was found.</summary>
internal sealed record HeaderValue(string Value, HeaderLine Line);

/// <summary>A line of the first pages, with the probability of each of <see cref="HeaderLabels"/>.</summary>
/// <param name="Index">Its place among the labelled lines. Compare lines by this, since steps make copies.</param>
/// <param name="Position">Its place among all the lines of the document.</param>
internal sealed record HeaderLine(
    int Index,
    int Position,
    LineProfile Profile,
    IReadOnlyDictionary<string, double> Chances
)
{
    /// <summary>The likeliest label.</summary>
    public string Label { get; } = Chances.MaxBy(chance => chance.Value).Key;

    public double LabelChance => Chances[Label];

    /// <summary>Why the last step that handled the line chose it.</summary>
    public string Reason
    {
        get => field ?? $"the header model labels it {Label}";
        private init;
    }

    public Line Line => Profile.Line;

    public string Text => Line.Text;

    public int Page => Line.Page;

    public double Top => Line.Top;

    public double FontSize => Line.FontSize;

    public bool StartsBlock => Line.StartsBlock;

    public Heading Heading => Profile.Heading;

    public bool IsAbstractOrBody => Label is HeaderLabels.Abstract or HeaderLabels.Body;

    /// <summary>A full line of sentences in the abstract or the body.</summary>
    public bool IsRunningText => IsAbstractOrBody && Profile.IsProse;

    /// <summary>Closing brackets, quotes and a footnote's mark may follow the stop.</summary>
    public bool EndsSentence =>
        FootnoteMarks.TextWithout(Line).TrimEnd().TrimEnd(')', '”', '"', '’', ']')
            is [.., '.' or '?' or '!' or '。' or '．'];

    public double Chance(string label) => Chances[label];

    /// <summary>The same line, with the reason why a rule chose it. <c>Get-DocumentLine</c> shows the reason.</summary>
    public HeaderLine Because(string reason) => this with { Reason = reason };

    /// <summary>It is the very next line after the other.</summary>
    public bool Follows(HeaderLine other) => Index == other.Index + 1;

    public bool SameSize(HeaderLine other) => Profile.SameSize(other.Profile);

    public bool SameFont(HeaderLine other) => SameSize(other) && Profile.SameStyle(other.Profile);

    /// <summary>The text without the heading that opens it, if that is of the given kind.</summary>
    public string TextAfter(Heading heading) => Heading == heading ? HeaderHeadings.All.Leading(Text).After : Text;
}
