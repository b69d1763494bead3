using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Lists.Tidy;

/// <summary>Streams the entries of a file that is nothing but a plainly divided list. Anything else goes to <see cref="ReferenceFinder"/>.</summary>
internal static class TidyList
{
    /// <summary>The look that decides covers this many characters, each line counting for at least 100.</summary>
    private const int Look = 150_000;

    /// <param name="onlyLists">Gives nothing for a file that is no tidy list.</param>
    public static IEnumerable<Entry> Entries(
        IEnumerable<Line> document,
        string path,
        Action<InputException> report,
        bool onlyLists,
        CancellationToken cancel
    )
    {
        using var lines = new Lookahead<Line>(document.Where(line => !line.IsAside), Look, line =>
            Math.Clamp(line.Text.Length, 100, 1000)
        );
        var entries =
            ListSurvey.ShapeOf(lines.Head) is { } shape ? Stream(lines, shape, path, report, cancel)
            : onlyLists ? []
            : ReferenceFinder.Find(lines.All().Select(WithoutBullet), path, cancel);
        foreach (var entry in entries)
        {
            yield return entry;
        }
    }

    /// <summary>A bullet starts a block, as a blank line does.</summary>
    private static Line WithoutBullet(Line line) =>
        Bullets.Strip(line.Text) is var text && text.Length < line.Text.Length && line.Text[0] != '–'
            ? line with
            {
                Text = text,
                StartsBlock = true,
                Superscripts = [],
            }
            : line;

    private static IEnumerable<Entry> Stream(
        Lookahead<Line> lines,
        ListShape shape,
        string path,
        Action<InputException> report,
        CancellationToken cancel
    )
    {
        var joiner = new LineJoiner(lines.Head);
        List<Line> notes = [];
        foreach (var group in shape.Group(lines.All().Skip(shape.HeadingLines).Where(line => !SetAside(line))))
        {
            var source = new SourceLocation(path, group[0].Number);
            if (group.Sum(line => line.Text.Length) > Limits.ReferenceLength)
            {
                report(LimitErrors.Length("reference", source));
            }
            else
            {
                yield return new(Bullets.Strip(group is [var only] ? only.Text : joiner.Join(group)), source);
            }
        }

        foreach (var entry in notes.Count > 0 ? ReferenceFinder.Find(notes, path, cancel) : [])
        {
            yield return entry;
        }

        bool SetAside(Line line)
        {
            notes.AddRange(line.IsNote ? [line] : []);
            return line.IsNote;
        }
    }
}
