using MetaExtract.Lists.Papers;
using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Lists.Tidy;

/// <summary>Streams a file that is nothing but a plainly divided list. Such a list needs no model.</summary>
internal sealed class TidyList
{
    /// <summary>The survey sees this many characters. A line counts for at least 100 and at most 1,000.</summary>
    private const int SurveyedCharacters = 150_000;
    private const int LeastCostOfLine = 100;
    private const int MostCostOfLine = 1000;

    private static readonly Verdict Title = new(LineRole.Heading, "Tidy list: stands above the first entry");
    private static readonly Verdict Decoration = new(LineRole.Other, "Tidy list: has no letter or digit");
    private static readonly Verdict Continues = new(LineRole.Reference, "Tidy list: continues the entry above");
    private static readonly Verdict TooLong = new(LineRole.Other, "Tidy list: the entry is past the limit");

    private readonly ListShape shape;
    private readonly LineJoiner joiner;
    private readonly string path;
    private readonly Action<InputException> report;

    private int titleLinesLeft;
    private OpenEntry entry = new();

    /// <summary>The lines since the last findings: those of the open entry, and any that lie between them.</summary>
    private List<MarkedLine> held = [];

    private TidyList(ListShape shape, LineJoiner joiner, string path, Action<InputException> report)
    {
        (this.shape, this.joiner, this.path, this.report) = (shape, joiner, path, report);
        titleLinesLeft = shape.HeadingLines;
    }

    /// <summary>A file that is no tidy list goes to <see cref="PaperCascade"/>.</summary>
    /// <param name="onlyLists">Gives nothing for such a file instead.</param>
    public static IEnumerable<Findings> Read(
        IEnumerable<Line> document,
        string path,
        Action<InputException> report,
        bool onlyLists,
        CancellationToken cancel
    )
    {
        using var lines = new Lookahead<Line>(document, SurveyedCharacters, CostOf);
        var head = lines.Head.FindAll(line => !line.IsAside);
        var findings = ListSurvey.ShapeOf(head) switch
        {
            { } shape => new TidyList(shape, new LineJoiner(head), path, report).Stream(lines.All(), cancel),
            null => onlyLists ? [] : PaperCascade.Read(lines.All(), path, cancel),
        };
        foreach (var found in findings)
        {
            yield return found;
        }
    }

    private static int CostOf(Line line) =>
        line.IsAside ? 0 : Math.Clamp(line.Text.Length, LeastCostOfLine, MostCostOfLine);

    /// <summary>The cascade of a tidy list. The first step that fits a line decides.</summary>
    private IEnumerable<Findings> Stream(IEnumerable<Line> lines, CancellationToken cancel)
    {
        List<Line> notes = [];
        foreach (var read in lines)
        {
            var line = new MarkedLine(read);
            if (line.IsAside)
            {
                SideText.Mark(line);
            }
            else if (titleLinesLeft > 0)
            {
                line.Mark(Title);
                titleLinesLeft--;
            }
            else if (line.IsNote)
            {
                notes.Add(read);
                continue;
            }
            else if (ListShape.IsDecoration(line))
            {
                line.Mark(Decoration);
            }
            else if (shape.StartOfEntry(line, entry.Lines) is { } start)
            {
                yield return CloseEntry();
                AddToEntry(line, start);
            }
            else
            {
                AddToEntry(line, Continues);
            }

            held.Add(line);
            if (entry.IsTooLong)
            {
                // It may never end, so its lines are not kept.
                yield return Release([]);
            }
        }

        yield return CloseEntry();
        foreach (var found in notes.Count > 0 ? PaperCascade.Read(notes, path, cancel) : [])
        {
            yield return found;
        }
    }

    private void AddToEntry(MarkedLine line, Verdict verdict)
    {
        line.Mark(entry.IsTooLong ? TooLong : verdict);
        if (!entry.IsTooLong)
        {
            entry.Add(line);
            MarkedLine.MarkAll(entry.IsTooLong ? entry.Lines : [], TooLong);
        }
    }

    private Findings CloseEntry()
    {
        var (lines, isTooLong) = (entry.Lines, entry.IsTooLong);
        entry = new OpenEntry();
        if (lines.Count == 0)
        {
            return Release([]);
        }

        var source = new SourceLocation(path, lines[0].Number);
        if (isTooLong)
        {
            report(LimitErrors.Length("reference", source));
            return Release([]);
        }

        if (shape.NonEntry(lines) is { } verdict)
        {
            MarkedLine.MarkAll(lines, verdict);
            return Release([]);
        }

        var text = lines is [var only] ? only.Text : joiner.Join(lines);
        return Release([new Entry(Bullets.Strip(text), source) { Lines = lines }]);
    }

    private Findings Release(Entry[] entries)
    {
        var findings = new Findings(held, entries);
        held = [];
        return findings;
    }
}
