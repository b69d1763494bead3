using MetaExtract.Readers;
using MetaExtract.Sequences;
using static System.FormattableString;
using static MetaExtract.Headers.LineProfile;

namespace MetaExtract.Headers;

/// <summary>
/// What the header model sees of each line. Of the layout it uses only what every reader means alike: blocks, bold, italic, whether the type
/// grows or shrinks, and the largest type. The names of features that spell a word start with <c>w</c>.
/// </summary>
internal sealed class LineFeatures
{
    /// <summary>Type that fills more lines than this is the text's own, however large.</summary>
    private const int MostTitleLines = 7;

    private readonly IReadOnlyList<LineProfile> lines;
    private readonly List<string>[] names;
    private readonly Range[] blocks;

    /// <summary>The lines in the largest type. Counts start again at the first of them, since a margin's notes may be read before it.</summary>
    private readonly int[] large;

    private LineFeatures(IReadOnlyList<LineProfile> lines)
    {
        this.lines = lines;
        names = [.. lines.Select(line => line.Details().Append("bias").ToList())];
        int[] starts =
        [
            .. Enumerable.Range(0, lines.Count).Where(i => i == 0 || lines[i].Line.StartsBlock),
            lines.Count,
        ];
        blocks = [.. starts.Zip(starts.Skip(1), (start, end) => start..end)];
        var largest = lines
            .Where(line =>
                line.Letters.Length >= 2
                && line.Heading != Heading.Genre
                && !line.Line.IsRotated
                && line.Line.Page == lines[0].Line.Page
            )
            .MaxBy(line => line.Line.FontSize)
            ?.Line;
        large =
        [
            .. Enumerable
                .Range(0, lines.Count)
                .Where(i =>
                    largest?.FontSize > 0 && lines[i].Line.Page == largest.Page && SameSize(largest, lines[i].Line)
                ),
        ];
        large = large.Length > MostTitleLines ? [] : large;
    }

    private int Anchor => large.FirstOrDefault();

    public static TokenSequence Of(IReadOnlyList<LineProfile> lines)
    {
        var features = new LineFeatures(lines);
        features.AddNeighbours();
        features.AddBlocks();
        features.AddHeadings();
        features.AddLargestType();
        features.AddEchoes();
        return TokenSequence.FromFeatures(
            lines.Select(line => line.Line.Text),
            Array.ConvertAll(features.names, list => list.ConvertAll(name => new Feature(name)))
        );
    }

    public static bool SameSize(Line first, Line second) => Math.Abs(first.FontSize - second.FontSize) < 0.3;

    /// <summary>How a line differs from the one before it.</summary>
    private string Change(int i)
    {
        if (i <= 0 || i >= lines.Count)
        {
            return "edge";
        }

        var (before, line) = (lines[i - 1].Line, lines[i].Line);
        var size =
            line.FontSize == 0 ? "unknown"
            : SameSize(before, line) ? "same"
            : line.FontSize > before.FontSize ? "larger"
            : "smaller";
        return $"{size} {before.Bold == line.Bold && before.Italic == line.Italic} {line.StartsBlock}";
    }

    private void AddNeighbours()
    {
        var outlines = lines.Select(line => line.Outline().ToArray()).ToArray();
        for (var i = 0; i < lines.Count; i++)
        {
            var line = lines[i];
            for (var at = Math.Max(0, i - 1); at <= Math.Min(lines.Count - 1, i + 1); at++)
            {
                names[i].AddRange(outlines[at].Select(name => Invariant($"{at - i}:{name}")));
            }

            names[i]
                .AddRange([
                    $"line={Scale(i < Anchor ? i : i - Anchor)}",
                    $"line={Scale(i < Anchor ? i : i - Anchor)} {line.Kind}",
                    $"first page={line.Line.Page == lines[0].Line.Page}",
                    $"style={line.Line.Bold} {line.Line.Italic}",
                    $"change={Change(i)}",
                    $"change+1={Change(i + 1)}",
                    $"change-1={Change(i - 1)}",
                    $"change={Change(i)} {line.Kind}",
                    $"kinds={Kind(i - 1)} {line.Kind} {Kind(i + 1)}",
                    $"kind-2={Kind(i - 2)}",
                    $"kind+2={Kind(i + 2)}",
                ]);
        }

        string Kind(int i) => i >= 0 && i < lines.Count ? lines[i].Kind : "edge";
    }

    private void AddBlocks()
    {
        var widths = lines.Where(line => line.IsProse).Select(line => line.Width).DefaultIfEmpty(1).Order().ToArray();
        var (passages, seenInstitution) = (0, false);
        foreach (var block in blocks)
        {
            var (start, length) = block.GetOffsetAndLength(lines.Count);
            var members = lines.Skip(start).Take(length).ToArray();
            var prose = members.Count(line => line.IsProse);
            var classes = members.SelectMany(line => line.Classes).Distinct().ToArray();
            var isPassage = prose >= 3 && !classes.Contains(WordClass.Rights);
            (passages, seenInstitution) =
                start <= Anchor && Anchor < start + length ? default : (passages, seenInstitution);
            passages += isPassage ? 1 : 0;
            string[] shared =
            [
                $"block lines={Scale(length)} {3 * prose / length}",
                $"block opens={members[0].Heading} {members[0].Kind}",
                $"block starts={members[0].Words[0].Shape}",
                $"wblock={members[0].Words[0].Folded}",
                $"block ends={members[^1].Ending} {isPassage}",
                $"block change={Change(start)}",
                $"block then={Change(start + length)}",
                $"passage={Math.Min(passages, 4)} {isPassage}",
                $"block width={Math.Min(8, 4 * members.Max(line => line.Width) / widths[widths.Length / 2])} {isPassage}",
                $"block cites={Math.Min(2, members.Count(Cites))} {isPassage}",
                .. classes.Select(kind => $"block class={kind}"),
            ];
            for (var i = start; i < start + length; i++)
            {
                names[i]
                    .AddRange([
                        .. shared,
                        $"after institution={seenInstitution} {lines[i].Kind}",
                        $"in block={Math.Min(i - start, 2)} {i == start + length - 1}",
                    ]);
                seenInstitution |= lines[i].Kind == "institution";
            }
        }

        // "[12" or "et al": the body cites, and an abstract seldom does.
        static bool Cites(LineProfile line) =>
            line
                .Words.Zip(line.Words.Skip(1))
                .Any(pair =>
                    (pair.First.Text, pair.Second.Shape) is ("[", "9") or (",", "year")
                    || (HeaderWords.ModelEtAl.Contains(pair.First.Text) && pair.Second.Shape == "xx")
                );
    }

    /// <summary>The headings before and after each line, and what has changed since the last.</summary>
    private void AddHeadings()
    {
        var (last, lastAt, blocksSince, resized) = (Heading.None, 0, 0, false);
        var seen = new SortedSet<Heading>();
        var hasAbstract = lines.Any(line => line.Heading == Heading.Abstract);
        for (var i = 0; i < lines.Count; i++)
        {
            var line = lines[i];
            if (i == Anchor)
            {
                (last, lastAt, blocksSince, resized) = (Heading.None, i, 0, false);
                seen.Clear();
            }

            if (
                line.Heading is not (Heading.None or Heading.Part or Heading.Authors or Heading.Genre)
                && !(line.Heading == Heading.Introduction && !line.IsOnlyHeading)
            )
            {
                (last, lastAt, blocksSince, resized) = (line.Heading, line.IsOnlyHeading ? i + 1 : i, 0, false);
            }
            else if (i > lastAt)
            {
                blocksSince += line.Line.StartsBlock ? 1 : 0;
                resized |= !SameSize(lines[i - 1].Line, line.Line);
            }

            if (last is Heading.Abstract or Heading.Keywords or Heading.Introduction)
            {
                seen.Add(last);
            }

            names[i]
                .AddRange([
                    $"under={last} {Math.Min(Scale(blocksSince), 4)}",
                    $"under={last} {resized} {line.IsProse}",
                    $"under={last} line {Scale(Math.Max(0, i - lastAt))}",
                    $"seen={string.Join(' ', seen)} {hasAbstract}",
                    $"seen={string.Join(' ', seen)} {hasAbstract} {line.Kind}",
                ]);
        }

        var (next, blocksUntil) = (Heading.None, 0);
        for (var i = lines.Count - 1; i >= 0; i--)
        {
            names[i].Add($"above={next} {Math.Min(Scale(blocksUntil), 4)} {lines[i].IsProse}");
            (next, blocksUntil) = lines[i].Heading
                is Heading.Abstract
                    or Heading.Keywords
                    or Heading.Classification
                    or Heading.Introduction
                ? (lines[i].Heading, 0)
                : (next, blocksUntil + (lines[i].Line.StartsBlock ? 1 : 0));
        }
    }

    private void AddLargestType()
    {
        for (var i = 0; i < lines.Count; i++)
        {
            var place =
                large.Length == 0 ? "none"
                : large.Contains(i) ? "in"
                : i < large[0] ? "before"
                : $"after {Math.Min(Scale(i - large.Last(at => at < i)), 6)}";
            names[i].AddRange([$"largest={place}", $"largest={place} {lines[i].Kind}"]);
        }
    }

    /// <summary>Authors' names come again in their e-mail addresses, and a title's words come again in the text.</summary>
    private void AddEchoes()
    {
        var mailboxes = string.Join(
            ' ',
            lines
                .SelectMany(line => line.Line.Text.Split(' '))
                .Where(piece => piece.Contains('@'))
                .Select(address => address[..address.IndexOf('@')].ToLowerInvariant())
        );
        var inProse = lines
            .Where(line => line.IsProse)
            .SelectMany(line => line.Letters.Where(word => word.IsLowerCase).Select(word => word.Folded).Distinct())
            .CountBy(word => word)
            .ToDictionary();
        for (var i = 0; i < lines.Count; i++)
        {
            var line = lines[i];
            var words = Array.FindAll(line.Letters, word => word.Text.Length > 3);
            var echoes = words.Count(word =>
                inProse.GetValueOrDefault(word.Folded) > (line.IsProse && word.IsLowerCase ? 1 : 0)
            );
            names[i]
                .Add(
                    $"mailbox={words.Any(word => word.IsCapitalised && mailboxes.Contains(word.Folded, StringComparison.Ordinal))} {line.Kind}"
                );
            names[i]
                .Add(Invariant($"echo={((3 * echoes) + words.Length - 1) / Math.Max(1, words.Length)} {line.Kind}"));
        }
    }
}
