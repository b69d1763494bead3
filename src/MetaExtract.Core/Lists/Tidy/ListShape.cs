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

/// <summary>How a tidy list is laid out, and so how its lines group into entries.</summary>
/// <param name="HeadingLines">How many lines stand above the first entry.</param>
/// <param name="IsWrapped">Entries run over several lines.</param>
/// <param name="HasFullEntries">Entries look like references, so a line of a few words among them is a subheading.</param>
internal sealed record ListShape(
    Divider Divider,
    int HeadingLines = 0,
    bool IsWrapped = true,
    bool HasFullEntries = true
)
{
    /// <summary>Lists are seldom wrapped wider than this.</summary>
    public const int WidestWrap = 140;

    /// <summary>More lines than most entries take.</summary>
    private const int LongEntry = 8;

    /// <summary>A rule, a fence or a lone bullet.</summary>
    public static bool IsDecoration(Line line) => !line.Text.Any(c => char.IsLetterOrDigit(c) || char.IsSurrogate(c));

    public static bool HasBullet(Line line) => Bullets.Strip(line.Text).Length < line.Text.Length;

    /// <summary>The lines of each entry. Of an entry past the limit, only enough lines to show that.</summary>
    public IEnumerable<List<Line>> Group(IEnumerable<Line> lines)
    {
        List<Line> entry = [];
        var length = 0;
        foreach (var line in lines.Where(line => !IsDecoration(line)))
        {
            if (entry.Count > 0 && Starts(line, entry))
            {
                if (!IsSubheading(entry))
                {
                    yield return entry;
                }

                (entry, length) = ([], 0);
            }

            if (length <= Limits.ReferenceLength)
            {
                entry.Add(line);
                length += line.Text.Length;
            }
        }

        if (entry.Count > 0 && !IsSubheading(entry))
        {
            yield return entry;
        }
    }

    private bool Starts(Line line, List<Line> entry) =>
        Divider switch
        {
            Divider.Line => true,
            Divider.Margin => line.Left <= entry[0].Left || line.StartsBlock,
            Divider.Number when HasNextNumber(line, entry) => true,
            Divider.Bullet when HasBullet(line) => true,
            _ when line.StartsBlock => Divider == Divider.BlankLine
                || !(entry[^1].Text[^1] is ',' or '-' || char.IsLower(line.Text[0])),
            _ => IsSubheading(entry) || IsUnmarkedEntry(line, entry),
        };

    /// <summary>A wrapped line can start with a volume or a page, but that seldom has the list's style and comes soon in its count.</summary>
    private bool HasNextNumber(Line line, List<Line> entry) =>
        (ListLabel.Of(line.Text), ListLabel.Of(entry[0].Text)) switch
        {
            (null, _) => false,
            ({ } label, { } last) when IsWrapped && label.Style != ']' => label.Style == last.Style
                && (
                    label.Number == last.Number + 1
                    || (
                        label.End < line.Text.Length
                        && entry[^1].Text[^1] is not (',' or '-' or ':')
                        && (
                            label.Number - last.Number is >= 0 and < 10
                            || label.Number == 1
                            || new TextShape(line.Text[label.End..]).StandsAlone
                        )
                    )
                ),
            _ => true,
        };

    /// <summary>Where unlike lists were joined or a number was forgotten, a whole reference follows a whole one.</summary>
    private bool IsUnmarkedEntry(Line line, List<Line> entry) =>
        (!IsWrapped || entry.Count >= LongEntry || entry[^1].Text.Length > WidestWrap)
        && new TextShape(line.Text).StandsAlone
        && new TextShape(entry[^1].Text).StandsAlone;

    /// <summary>A year, or a few words with no number or punctuation, such as "Books" or "Primary sources"; or a footer.</summary>
    private bool IsSubheading(List<Line> entry)
    {
        if (entry is not [{ Text: { Length: < 70 } text } line] || Ibidem.StartsWithIbid(text))
        {
            return false;
        }

        var looks = new TextShape(text);
        var isFewWords =
            text.Count(' ') < (line.Bold ? 10 : 4)
            && !text.AsSpan().ContainsAny(".,;/")
            && ListLabel.Of(text) is null
            && !looks.IsReference;
        return SectionHeadings.OpensReferences(text)
            || NonReferenceText.IsFooter(text)
            || (HasFullEntries && !HasBullet(line) && (isFewWords || (text.Length == 4 && looks.IsDated)));
    }
}
