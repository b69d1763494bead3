using MetaExtract.Readers;

namespace MetaExtract.Headers;

/// <summary>Gathers the first abstract, over columns and pages and past whatever interrupts it.</summary>
internal sealed class AbstractFinder
{
    private const int ShortestWidth = 80;

    private readonly List<HeaderLine> found;
    private readonly bool isThesis;

    private AbstractFinder(HeaderLine start, FrontPages front)
    {
        (found, isThesis) = ([start], front.IsThesis);
        var bodyPassed = 0;
        foreach (var line in front.Lines.Skip(start.Index + 1).TakeWhile(line => !Closes(line)))
        {
            // Once the body has begun, only the rest of an unfinished sentence can follow.
            if (
                bodyPassed > 3
                    ? line.Label == HeaderLabels.Abstract
                        && Last is { } last
                        && line.SameSize(last)
                        && !EndsSentence(last)
                    : Takes(line)
            )
            {
                found.Add(line);
            }
            else if (line.Label == HeaderLabels.Body && line.Profile.IsProse)
            {
                bodyPassed++;
            }
        }
    }

    /// <summary>The last line of the text itself.</summary>
    private HeaderLine? Last => found.FindLast(line => !line.Profile.IsOnlyHeading);

    public static HeaderLine[] Find(FrontPages front)
    {
        var headed = front.Lines.Where(line =>
            line.Heading == Heading.Abstract
            && (
                line.Profile.IsOnlyHeading
                    ? line.Label != HeaderLabels.Body || front.IsThesis
                    : line.Chances[HeaderLabels.Abstract] > 0.1
            )
        );

        // Without a heading, the prose in the front of a thesis is a declaration or thanks. Elsewhere a run counts for less the later it comes,
        // and for more if keywords follow it.
        var unheaded = HeaderLine
            .Runs(front.IsThesis ? [] : front.Lines, HeaderLabels.Abstract)
            .Where(run => run[0].Heading != Heading.Digest)
            .Index()
            .OrderByDescending(run =>
                Math.Min(400, run.Item.Sum(line => line.Profile.Width * Math.Pow(line.Chances[line.Label], 2)))
                / (1 + (0.2 * run.Index))
                * (front.Lines.ElementAtOrDefault(run.Item[^1].Index + 1)?.Heading == Heading.Keywords ? 3 : 1)
            );
        return headed
            .Concat(unheaded.Select(run => BlockStart(run.Item[0], front.Lines)))
            .Take(8)
            .Select(start => new AbstractFinder(start, front).found.ToArray())
            .FirstOrDefault(lines => lines.Sum(line => line.Profile.Width) >= ShortestWidth)
            ?? [];
    }

    /// <summary>The model's abstract; but if it has none, or one that starts in mid-sentence, the text that is set apart after the title.</summary>
    public static HeaderLine[] Find(FrontPages front, HeaderLine[] title) =>
        Find(front) switch
        {
            [var first, ..] modelled when first.Heading == Heading.Abstract || !char.IsLower(first.Text[0]) => modelled,
            var doubtful => !front.IsThesis
            && title is [.., var last]
            && SetApart(front.Lines, last) is [var first, ..] apart
            && doubtful.All(line => line.Index > first.Index)
                ? apart
                : doubtful,
        };

    /// <summary>Without its heading, a footnote's mark, or the notice of copyright that may close it.</summary>
    public static string? Text(HeaderLine[] lines, Prose prose)
    {
        var text = prose.Join(
            lines.Select(
                (line, i) =>
                    i == 0 ? line.After(Heading.Abstract)
                    : i == lines.Length - 1 ? Markers.Unmarked(line.Line)
                    : line.Text
            )
        );
        return text?.LastIndexOfAny(['©', 'Ⓒ']) is { } at and > ShortestWidth && text.Length - at < 200
            ? HeaderWords
                .Copyright.Aggregate(text[..at], (rest, word) =>
                    rest.Replace($". {char.ToUpperInvariant(word[0])}{word[1..]} ", ". ")
                )
                .TrimEnd()
            : text;
    }

    public static bool EndsSentence(HeaderLine line) =>
        Markers.Unmarked(line.Line).TrimEnd().TrimEnd(')', '”', '"', '’', ']')
            is [.., '.' or '?' or '!' or '。' or '．'];

    /// <summary>The first running text after the title, if it has a type of its own and the body follows.</summary>
    private static HeaderLine[] SetApart(HeaderLine[] lines, HeaderLine title)
    {
        var rest = lines
            .Skip(title.Index + 1)
            .TakeWhile(line =>
                line.Line.Page == title.Line.Page && line.Heading is not (Heading.Introduction or Heading.Keywords)
            )
            .SkipWhile(line =>
                !(
                    line is
                    { Profile.IsProse: true, Line.StartsBlock: true, Label: HeaderLabels.Body or HeaderLabels.Note }
                )
            )
            .ToArray();
        HeaderLine[] text = [.. rest.TakeWhile(line => line.SameType(rest[0]))];
        if (
            text
            is not [
                { Heading: Heading.None, Line.Top: < 0.6, Profile.Words: [{ IsCapitalised: true }, ..] } first,
                ..,
                var last,
            ]
        )
        {
            return [];
        }

        var body = Array.FindAll(lines[(last.Index + 1)..], line =>
            line is { Label: HeaderLabels.Body, Profile.IsProse: true }
        );
        return
            EndsSentence(last)
            && text.Sum(line => line.Profile.Width) >= 3 * ShortestWidth
            && body.Length >= 5
            && 4 * body.Count(first.SameType) < body.Length
            && !text.Any(line => line.Profile.Classes.Contains(WordClass.Rights))
            ? text
            : [];
    }

    /// <summary>An abstract does not start in the middle of a paragraph.</summary>
    private static HeaderLine BlockStart(HeaderLine line, HeaderLine[] lines) =>
        line is { Line.StartsBlock: false, Index: > 0 }
        && lines[line.Index - 1] is { Profile.IsProse: true } before
        && before.SameSize(line)
        && before.Chances[HeaderLabels.Abstract] > 0.05
            ? BlockStart(before, lines)
            : line;

    /// <summary>Another abstract starts, or a heading follows the last sentence.</summary>
    private bool Closes(HeaderLine line) =>
        Last is { } last
        && line.Heading switch
        {
            Heading.Abstract => line.Label == HeaderLabels.Abstract || line.Profile.IsOnlyHeading,
            Heading.Digest or Heading.Introduction => EndsSentence(last) && line.Profile.IsOnlyHeading,
            Heading.Keywords => EndsSentence(last) && line.Index == last.Index + 1,
            Heading.None when found[0].Heading == Heading.None && line.Line.FontSize > 1.2 * last.Line.FontSize =>
                EndsSentence(last) && line.Index == last.Index + 1 && line.Line.Top > last.Line.Top,
            _ => KeywordList.IsBare(line, last),
        };

    private bool Takes(HeaderLine line)
    {
        var adjacent = line.Index == found[^1].Index + 1;
        var isAbstract = line.Label == HeaderLabels.Abstract;
        var isText = isAbstract || line.Label == HeaderLabels.Body;
        var isProse = isText && line.Profile.IsProse;
        if (line.Heading is Heading.Keywords or Heading.Classification || line.Line.IsRotated)
        {
            return false;
        }

        if (Last is not { } last)
        {
            return isAbstract || (isProse && (adjacent || isThesis));
        }

        if (line.Line.Page > last.Line.Page + 1 || !line.SameSize(last))
        {
            return IsNextPart(line)
                || (adjacent && isAbstract && (line.Heading == Heading.Part || !line.Line.StartsBlock));
        }

        // From here on the line is in the abstract's own type, and can overrule the model by going on with a sentence, a part or a paragraph.
        var followsHeading = found[^1] != last;
        var isOpen = followsHeading || !EndsSentence(last);
        var endsSentence =
            isOpen
            && (
                adjacent
                    ? !line.Line.StartsBlock || (isText && (followsHeading || char.IsLower(line.Text[0])))
                    : isProse && (char.IsLower(line.Text[0]) || line.Line.Page > last.Line.Page)
            );
        var fillsParagraph =
            adjacent
            && isProse
            && line.Line.Page == last.Line.Page
            && (isThesis || (last.Label == HeaderLabels.Body && !line.Line.StartsBlock));
        return (isAbstract && (adjacent || isOpen || line.Line.IsTypeset))
            || (isText && IsNextPart(line))
            || endsSentence
            || fillsParagraph;
    }

    /// <summary>In a structured abstract: a part that it has not had yet, headed like the others, and before the conclusion.</summary>
    private bool IsNextPart(HeaderLine line)
    {
        var parts = line.Heading == Heading.Part ? found.FindAll(part => part.Heading == Heading.Part) : [];
        return parts is [.., var previous]
            && line.SameSize(previous)
            && line.Profile.IsOnlyHeading == previous.Profile.IsOnlyHeading
            && line.Profile.Words[0].IsLetters
            && !HeaderWords.OpeningParts.Contains(Name(line))
            && !parts.Exists(part => Name(part) == Name(line))
            && !(
                previous.Profile.IsOnlyHeading
                && HeaderWords.ClosingPartStems.Any(stem => Name(previous).StartsWith(stem, StringComparison.Ordinal))
            );

        static string Name(HeaderLine part) => part.Profile.Words[0].Folded;
    }
}
