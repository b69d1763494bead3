using MetaExtract.Sequences;
using static System.FormattableString;

namespace MetaExtract.Headers;

/// <summary>
/// What the line model sees of each line. Of the layout it uses only what every reader means alike: blocks, bold,
/// italic, whether the type grows or shrinks, and the largest type.
/// </summary>
/// <remarks>
/// The names, values and caps of all the features in this folder are part of the saved models: train again after any
/// change. The names of features that spell a word start with <c>w</c>, so that training can hide them.
/// </remarks>
internal static class LineFeatures
{
    /// <summary>Shorter words recur by chance.</summary>
    private const int ShortestEchoedWord = 4;

    public static TokenSequence Of(IReadOnlyList<LineProfile> lines)
    {
        var page = new FeaturePage(lines);
        AddWording(page);
        AddNeighbours(page);
        BlockFeatures.AddTo(page);
        HeadingFeatures.AddTo(page);
        AddLargestType(page);
        AddEchoes(page);
        return page.ToSequence();
    }

    private static void AddWording(FeaturePage page)
    {
        foreach (var (i, line) in page.Lines.Index())
        {
            page.Add(i, [.. WordingFeatures.Details(line), "bias"]);
        }
    }

    private static void AddNeighbours(FeaturePage page)
    {
        var lines = page.Lines;
        var outlines = lines.Select(WordingFeatures.Outline).ToArray();
        foreach (var (i, line) in lines.Index())
        {
            for (var at = Math.Max(0, i - 1); at <= Math.Min(lines.Count - 1, i + 1); at++)
            {
                page.Add(i, outlines[at].Select(name => Invariant($"{at - i}:{name}")));
            }

            var place = FeaturePage.Scale(i < page.Anchor ? i : i - page.Anchor);
            var change = page.ChangeAt(i);
            page.Add(
                i,
                $"line={place}",
                $"line={place} {line.Kind}",
                $"first page={line.Line.Page == lines[0].Line.Page}",
                $"style={line.Line.Bold} {line.Line.Italic}",
                $"change={change}",
                $"change+1={page.ChangeAt(i + 1)}",
                $"change-1={page.ChangeAt(i - 1)}",
                $"change={change} {line.Kind}",
                $"kinds={page.KindAt(i - 1)} {line.Kind} {page.KindAt(i + 1)}",
                $"kind-2={page.KindAt(i - 2)}",
                $"kind+2={page.KindAt(i + 2)}"
            );
        }
    }

    /// <summary>Whether a line is before, in or after the largest type, and how far after.</summary>
    private static void AddLargestType(FeaturePage page)
    {
        var largest = page.InLargestType;
        foreach (var (i, line) in page.Lines.Index())
        {
            var place =
                largest.Length == 0 ? "none"
                : largest.Contains(i) ? "in"
                : i < largest[0] ? "before"
                : $"after {FeaturePage.Scale(i - largest.Last(at => at < i), most: 6)}";
            page.Add(i, $"largest={place}", $"largest={place} {line.Kind}");
        }
    }

    /// <summary>
    /// Authors' names come again in their e-mail addresses, and a title's words come again in the text.
    /// </summary>
    private static void AddEchoes(FeaturePage page)
    {
        var mailboxes = Mailboxes(page.Lines);
        var linesWithWord = page
            .Lines.Where(line => line.IsProse)
            .SelectMany(LowerCaseWords)
            .CountBy(word => word)
            .ToDictionary();
        foreach (var (i, line) in page.Lines.Index())
        {
            var words = Array.FindAll(line.Words, word => word.Text.Length >= ShortestEchoedWord);
            var isInMailbox = words.Any(word =>
                word.IsCapitalised && mailboxes.Contains(word.Folded, StringComparison.Ordinal)
            );
            var echoes = words.Count(word =>
            {
                var ownUse = line.IsProse && word.IsLowerCase ? 1 : 0;
                return linesWithWord.GetValueOrDefault(word.Folded) > ownUse;
            });

            // Rounded up. A line without such words has -1.
            var thirds = ((3 * echoes) + words.Length - 1) / Math.Max(1, words.Length);
            page.Add(i, $"mailbox={isInMailbox} {line.Kind}", Invariant($"echo={thirds} {line.Kind}"));
        }
    }

    private static IEnumerable<string> LowerCaseWords(LineProfile line) =>
        line.Words.Where(word => word.IsLowerCase).Select(word => word.Folded).Distinct();

    /// <summary>What stands before the @ of each e-mail address.</summary>
    private static string Mailboxes(IReadOnlyList<LineProfile> lines)
    {
        var addresses = lines.SelectMany(line => line.Line.Text.Split(' ')).Where(piece => piece.Contains('@'));
        return string.Join(' ', addresses.Select(address => address[..address.IndexOf('@')].ToLowerInvariant()));
    }
}
