using MetaExtract.Notes;
using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Lists.Tidy;

/// <summary>What starts an entry in a list.</summary>
internal enum Divider
{
    Line,
    Number,
    Bullet,
    BlankLine,

    /// <summary>The lines that go on with an entry are indented.</summary>
    Margin,
}

/// <summary>How a tidy list is laid out, and so which of its lines start an entry.</summary>
/// <param name="HeadingLines">How many lines stand above the first entry.</param>
/// <param name="IsWrapped">Entries run over several lines.</param>
/// <param name="HasFullEntries">Entries look like references, so a few words among them are a subheading.</param>
internal sealed record ListShape(
    Divider Divider,
    int HeadingLines = 0,
    bool IsWrapped = true,
    bool HasFullEntries = true
)
{
    /// <summary>In characters. Lists are seldom wrapped wider than this.</summary>
    public const int WidestWrap = 140;

    /// <summary>More lines than most entries take.</summary>
    private const int LongEntry = 8;

    /// <summary>A list's number may rise by this much from one entry to the next.</summary>
    private const int LongestStep = 9;

    private const int MostWordsOfSubheading = 4;
    private const int MostWordsOfBoldSubheading = 10;

    private static readonly Verdict First = Verdict.EntryStart("Tidy list: the first entry");
    private static readonly Verdict OwnLine = Verdict.EntryStart("Tidy list: each line is an entry");
    private static readonly Verdict AtMargin = Verdict.EntryStart("Tidy list: starts at the margin");
    private static readonly Verdict Numbered = Verdict.EntryStart("Tidy list: has the next number");
    private static readonly Verdict Bulleted = Verdict.EntryStart("Tidy list: has a bullet");
    private static readonly Verdict AfterGap = Verdict.EntryStart("Tidy list: follows a blank line");
    private static readonly Verdict AfterSubheading = Verdict.EntryStart("Tidy list: follows a subheading");
    private static readonly Verdict Unmarked = Verdict.EntryStart("Tidy list: a whole reference after another");

    private static readonly Verdict Subheading = new(LineRole.Heading, "Tidy list: a heading among the entries");
    private static readonly Verdict Footer = new(LineRole.Other, "Tidy list: a footer");

    /// <summary>A rule, a fence or a lone bullet.</summary>
    public static bool IsDecoration(Line line) => !HasWords(line.Text);

    public static bool HasWords(string text) => text.Any(c => char.IsLetterOrDigit(c) || char.IsSurrogate(c));

    public static bool HasBullet(Line line) => Bullets.Strip(line.Text).Length < line.Text.Length;

    /// <summary>Why the line starts an entry, or null if it goes on with the entry above.</summary>
    public Verdict? StartOfEntry(Line line, IReadOnlyList<Line> above) =>
        Divider switch
        {
            Divider.Line => OwnLine,
            _ when above.Count == 0 => First,
            Divider.Margin when line.Left <= above[0].Left => AtMargin,
            Divider.Number when HasNextNumber(line, above) => Numbered,
            Divider.Bullet when HasBullet(line) => Bulleted,
            Divider.BlankLine or Divider.Margin when line.StartsBlock => AfterGap,
            Divider.Margin => null,
            _ when line.StartsBlock => GoesOnOverGap(above[^1], line) ? null : AfterGap,
            _ when NonEntry(above) is not null => AfterSubheading,
            _ => IsUnmarkedEntry(line, above) ? Unmarked : null,
        };

    /// <summary>Why lines that stand as an entry are none, or null if they are one.</summary>
    public Verdict? NonEntry(IReadOnlyList<Line> entry)
    {
        if (entry is not [{ Text.Length: < KnownHeadings.Longest } line] || Ibidem.StartsWithIbid(line.Text))
        {
            return null;
        }

        var mayBeSubheading = HasFullEntries && !HasBullet(line);
        return SectionHeadings.OpensReferences(line.Text) ? Subheading
            : NonReferenceText.IsFooter(line.Text) ? Footer
            : mayBeSubheading && (IsFewWords(line) || IsYear(line.Text)) ? Subheading
            : null;
    }

    /// <summary>A page break may leave a blank line inside an entry.</summary>
    private static bool GoesOnOverGap(Line above, Line line) =>
        above.Text[^1] is ',' or '-' || char.IsLower(line.Text[0]);

    /// <summary>"Books", "Primary sources": no label, and none of the punctuation of a reference.</summary>
    private static bool IsFewWords(Line line) =>
        line.Text.Count(' ') < (line.Bold ? MostWordsOfBoldSubheading : MostWordsOfSubheading)
        && !line.Text.AsSpan().ContainsAny(".,;/")
        && ListLabel.Of(line.Text) is null
        && !new TextShape(line.Text).IsReference;

    private static bool IsYear(string text) => text.Length == 4 && new TextShape(text).IsDated;

    /// <summary>
    /// A wrapped line may start with a volume or a page, which seldom fits the list's style and count.
    /// </summary>
    private bool HasNextNumber(Line line, IReadOnlyList<Line> above)
    {
        if (ListLabel.OfEntry(line.Text) is not { } label)
        {
            return false;
        }

        if (!IsWrapped || label.Style == LabelStyle.Square || ListLabel.OfEntry(above[0].Text) is not { } last)
        {
            return true;
        }

        return label.Follows(last) || (label.Style == last.Style && IsOutOfTurn(line, label, last, above[^1]));
    }

    /// <summary>
    /// After a finished entry, a number may repeat, skip a few, start again, or head a whole reference.
    /// </summary>
    private static bool IsOutOfTurn(Line line, ListLabel label, ListLabel last, Line above)
    {
        var text = line.Text[label.End..];
        var fitsCount = label.Number - last.Number is >= 0 and <= LongestStep || label.Number == 1;
        return text.Length > 0
            && above.Text[^1] is not (',' or '-' or ':')
            && (fitsCount || new TextShape(text).StandsAlone);
    }

    /// <summary>
    /// Where unlike lists were joined or a number was forgotten, a whole reference follows a whole one.
    /// </summary>
    private bool IsUnmarkedEntry(Line line, IReadOnlyList<Line> above)
    {
        var cannotBeWrapped = !IsWrapped || above.Count >= LongEntry || above[^1].Text.Length > WidestWrap;
        return cannotBeWrapped && new TextShape(line.Text).StandsAlone && new TextShape(above[^1].Text).StandsAlone;
    }
}
