using MetaExtract.Documents.Lists;
using MetaExtract.Text;

namespace MetaExtract.Documents.Tidy;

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

/// <summary>How a tidy list is laid out, as the start of its file shows.</summary>
/// <param name="HeadingLines">How many lines stand above the first entry.</param>
/// <param name="IsWrapped">Entries run over several lines.</param>
/// <param name="HasFullEntries">Entries look like references, so a line of a few words among them is a subheading.</param>
internal sealed record ListShape(Divider Divider, int HeadingLines, bool IsWrapped, bool HasFullEntries)
{
    /// <summary>Lists are seldom wrapped wider than this.</summary>
    private const int WidestWrap = 140;

    /// <summary>More lines than most entries take.</summary>
    private const int LongBlock = 8;

    /// <summary>Null for a paper, for other text, and for a list whose entries take a model to tell apart.</summary>
    public static ListShape? Of(IReadOnlyList<Line> head)
    {
        List<Line> all = [.. head.TakeWhile(line => !line.IsNote)];
        if (all.Any(line => line.Page > 1) || IsPaper(all))
        {
            return null;
        }

        var hasFullEntries = all.Count(line => !new Looks(line.Text).IsHeading) * 4 > all.Count;
        var heading = CountHeading(all, hasFullEntries);
        var lines = all[heading..].FindAll(line => !IsDecoration(line));
        if (lines.Count == 0 || DividerOf(lines) is not { } divider)
        {
            return null;
        }

        var shape = new ListShape(divider, heading, IsWrapped: true, hasFullEntries);
        var groups = shape.Group(lines).ToList();
        var entries = groups.ConvertAll(group => (Looks: new Looks(string.Join(' ', group.Select(line => line.Text))), Length: group.Sum(line => line.Text.Length)));
        var isWrapped = groups.Exists(group => group.Count > 1);
        var isList = entries.Where(entry => entry.Looks.IsProse).Sum(entry => entry.Length) <= 150 + (0.2 * entries.Sum(entry => entry.Length))
            && entries.Count(entry => entry.Looks.IsReference) >= Math.Max(1, (isWrapped ? 0.7 : 0.4) * entries.Count)
            && !(isWrapped && (PageFurniture.Find(lines).Contains(true) || lines.Exists(line => line.StartsBlock && line.Text.All(char.IsAsciiDigit))));
        return isList ? shape with { IsWrapped = isWrapped } : null;
    }

    /// <summary>The lines of each entry. Of an entry past the limit, only enough lines to show that.</summary>
    public IEnumerable<List<Line>> Group(IEnumerable<Line> lines)
    {
        List<Line> entry = [];
        var (length, number) = (0, 0);
        foreach (var line in lines.Where(line => !IsDecoration(line)))
        {
            var label = Divider == Divider.Number ? ListLabel.Of(line.Text) : null;
            if (entry.Count == 0 || Starts(line, label, entry, number))
            {
                if (entry.Count > 0 && !IsSubheading(entry))
                {
                    yield return entry;
                }

                (entry, length, number) = ([], 0, label?.Number ?? number);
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

    /// <summary>A rule, a fence or a lone bullet.</summary>
    private static bool IsDecoration(Line line) => !line.Text.Any(c => char.IsLetterOrDigit(c) || char.IsSurrogate(c));

    private static bool HasBullet(Line line) => Bullets.Strip(line.Text).Length < line.Text.Length;

    /// <summary>A title and text above a heading such as "References", or an appendix below the list.</summary>
    private static bool IsPaper(List<Line> lines)
    {
        var heading = lines.FindIndex(line => Headings.OpensReferences(line.Text));
        var above = lines.Take(heading).Where(line => !IsDecoration(line)).Select(line => new Looks(line.Text)).ToList();
        return (above.Count(looks => looks.StandsAlone) * 4 < above.Count && (above.Count > 3 || above.Exists(looks => !looks.IsHeading)))
            || lines.Skip(1).Any(line => line.Text.Length < 60 && Headings.OpensAnotherSection(line.Text) && new Looks(line.Text) is { IsHeading: true, IsDated: false } && (line.StartsBlock || line.Text.Length < 20));
    }

    /// <summary>Headings, comments, and a sentence that leads up to the list.</summary>
    private static int CountHeading(List<Line> lines, bool hasFullEntries) => lines.Take(10).TakeWhile((line, i) =>
        IsDecoration(line) || Headings.OpensReferences(line.Text) || line.Text.StartsWith("# ", StringComparison.Ordinal) || (line.Bold && line.FontSize > lines[^1].FontSize)
        || (hasFullEntries && i + 1 < lines.Count && ListLabel.Of(line.Text) is null or { Style: ' ' } && !HasBullet(line) && !ListLabel.IsKey(line.Text)
            && new Looks(line.Text) is var looks && (looks.IsHeading || (line.Text.EndsWith(':') && !looks.StandsAlone)) && StartsAfresh(lines[i + 1]))).Count();

    /// <summary>Not the rest of an entry whose first line is a few words.</summary>
    private static bool StartsAfresh(Line line) => line.StartsBlock || !char.IsLower(line.Text[0]) || new Looks(line.Text).IsFullReference;

    private static Divider? DividerOf(List<Line> lines)
    {
        if (HasBullet(lines[0]))
        {
            return Divider.Bullet;
        }

        var numbered = Numbering.Of(lines).Count(label => label is not null);
        if (ListLabel.Of(lines[0].Text) is { Number: < 1500 or > 2100 } && (numbered > 1 || lines.Count < 8))
        {
            return Divider.Number;
        }

        var widest = lines.Select(line => line.Text.Length).Order().ElementAt(lines.Count * 9 / 10);
        var pairs = lines.Zip(lines.Skip(1)).Where(pair => widest <= WidestWrap && Wraps(pair.First, pair.Second, widest)).ToList();
        var sure = pairs.FindAll(pair => BreaksOff(pair.First.Text, pair.Second.Text));
        var blocks = new ListShape(Divider.BlankLine, 0, true, true).Group(lines).ToList();
        var (single, several) = (blocks.Count(IsOneEntry), blocks.Count(block => block.Count > 1));
        if (blocks.Count > 1 ? several * 10 > blocks.Count && single >= 0.7 * blocks.Count && blocks.Count(block => block.Count > 1 && IsOneEntry(block)) * 2 > several
            && sure.Count(pair => pair.Second.StartsBlock) * 5 <= sure.Count : Looks.IsOneReference([.. lines.Select(line => line.Text)]) && pairs.Count > 0)
        {
            return Divider.BlankLine;
        }

        var indented = lines.FindAll(line => line.Left > lines[0].Left);
        return indented.Count > 0 && pairs.Count > 0 && indented.Count(line => new Looks(line.Text).StandsAlone) * 2 <= indented.Count && sure.Count(pair => pair.Second.Left <= lines[0].Left) * 10 <= sure.Count
            ? Divider.Margin
            : pairs.Count * 20 < lines.Count || (sure.Count * 20 < lines.Count && lines.Count(line => new Looks(line.Text).IsDated) >= 0.75 * lines.Count) ? Divider.Line
            : null;
    }

    /// <summary>A reference has a year, and seldom two; a year on most lines shows a reference on each.</summary>
    private static bool IsOneEntry(List<Line> block) => block.Count(line => new Looks(line.Text).IsDated) is var dated
        && (block.Count == 1 || (dated > 0 && dated <= 1 + (block.Count / 3) && dated <= 3) || (dated == 2 && BreaksOff(block[0].Text, block[1].Text)));

    /// <summary>Whether the first line is full and the second may go on with it.</summary>
    private static bool Wraps(Line first, Line second, int widest)
    {
        var (before, after) = (new Looks(first.Text), new Looks(second.Text));
        var nextWord = second.Text.IndexOf(' ') is var space and >= 0 ? space : second.Text.Length;
        return first.Text.Length + nextWord >= 0.8 * widest && first.Text.Contains(' ') && !(before.IsDated && after.StandsAlone)
            && !(before.IsFullReference && (after.IsFullReference || Links.StartsAt(second.Text))) && !Ibidem.StartsWithIbid(second.Text) && !Headings.OpensReferences(second.Text)
            && (BreaksOff(first.Text, second.Text) || before.IsDated != after.IsDated || (char.IsLetter(first.Text[^1]) && !after.StandsAlone));
    }

    /// <summary>No reference ends as the first text does, or starts as the second.</summary>
    private static bool BreaksOff(string first, string second) => first[^1] is ',' or '-' or ':' or '&' or '(' || char.IsLower(second[0]) || char.IsDigit(second[0]) || second[0] == '(';

    private bool Starts(Line line, ListLabel? label, List<Line> entry, int number) => Divider switch
    {
        Divider.Line => true,
        Divider.Margin => line.Left <= entry[0].Left || line.StartsBlock,
        Divider.Number when label is { } found && IsNextNumber(found, line, number, entry) => true,
        Divider.Bullet when HasBullet(line) => true,
        _ when line.StartsBlock => Divider == Divider.BlankLine || !(entry[^1].Text[^1] is ',' or '-' || char.IsLower(line.Text[0])),

        // Where unlike lists were joined or a number was forgotten, a whole reference follows a whole one.
        _ => IsSubheading(entry) || ((!IsWrapped || entry.Count >= LongBlock || entry[^1].Text.Length > WidestWrap) && new Looks(line.Text).StandsAlone && new Looks(entry[^1].Text).StandsAlone),
    };

    /// <summary>A wrapped line can start with a volume or a page, but that seldom has the list's style and comes soon in its count.</summary>
    private bool IsNextNumber(ListLabel label, Line line, int last, List<Line> entry) =>
        !IsWrapped || ListLabel.Of(entry[0].Text) is not { } own || label.Style == ']' || (label.Style == own.Style && (label.Number == last + 1
            || (label.End < line.Text.Length && entry[^1].Text[^1] is not (',' or '-' or ':') && (label.Number - last is >= 0 and < 10 || label.Number == 1 || new Looks(line.Text[label.End..]).StandsAlone))));

    /// <summary>A few words with no number or full stop, such as "Books" or "Primary sources".</summary>
    private bool IsSubheading(List<Line> entry) => entry is [{ Text: { Length: < 70 } text } line] && !Ibidem.StartsWithIbid(text)
        && (Headings.OpensReferences(text) || (HasFullEntries && !HasBullet(line) && (text.Length == 4 && new Looks(text).IsDated
            || (text.Count(' ') < (line.Bold ? 10 : 4) && !text.AsSpan().ContainsAny(".,;/") && ListLabel.Of(text) is null && !new Looks(text).IsReference))));
}
