using MetaExtract.Dictionaries;
using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Sequences;
using MetaExtract.Text;
using static System.FormattableString;

namespace MetaExtract.Lists;

/// <summary>
/// What the list-splitting model sees of each line. An indent or a gap means one thing in one list and the opposite in
/// another, so each such habit is given with how well it agrees, over the whole list, with the evidence of the text.
/// </summary>
internal static class EntryFeatures
{
    public static TokenSequence Of(IReadOnlyList<Line> lines, ListLabel?[] labels, Lexicon lexicon)
    {
        LineTraits[] traits = [.. lines.Select(line => new LineTraits(line.Text, lexicon))];
        var layout = new ListLayout(lines);
        var indices = Enumerable.Range(0, lines.Count).ToArray();
        var slack = Array.ConvertAll(indices, i => i == 0 ? 9 : Slack(layout.Room[i - 1], lines[i].Text));
        var evidence = Array.ConvertAll(indices, i => Evidence(traits, i));
        var isNumbered = Numbering.Covered(labels);
        (string Name, string[] Values)[] habits =
        [
            ("layout:indent", Array.ConvertAll(indices, i => layout.Indents[i].ToString())),
            ("layout:gap", Array.ConvertAll(indices, i => layout.StartsColumn[i] ? "column"
                    : lines[i].StartsBlock ? "yes"
                    : "no")),
            ("shape:habit slack", Array.ConvertAll(slack, room => room > 0 ? "yes" : "no")),
            ("shape:habit start", Array.ConvertAll(indices, i => traits[i].Outline(2))),
            ("shape:habit long start", Array.ConvertAll(indices, i => traits[i].Outline(4))),
            ("shape:habit end", Array.ConvertAll(indices, i => i == 0 ? "^" : traits[i - 1].Outline(-2))),
        ];
        var lifts = Array.ConvertAll(habits, habit => Lifts(habit.Values, evidence));
        var isIndented = lifts[0].Where(pair => pair.Key != nameof(Indent.Flat)).Any(pair => pair.Value > 0.25);
        var layoutStyle =
            isIndented ? "indented"
            : lifts[1].GetValueOrDefault("yes") > 0.25 ? "spaced"
            : "plain";
        var rows = new IReadOnlyList<Feature>[lines.Count];
        var (lastStart, signsSince) = (0, Signs.None);
        for (var i = 0; i < lines.Count; i++)
        {
            var (own, previous, next) = (traits[i], traits.ElementAtOrDefault(i - 1), traits.ElementAtOrDefault(i + 1));
            var style = isNumbered[i] ? "numbered" : layoutStyle;
            List<Feature> row =
            [
                new($"bias {style}"),
                new(
                    i == 0 ? "place:first"
                    : i + 1 == lines.Count ? "place:last"
                    : "place:inside"
                ),
                new($"sign:label {isNumbered[i]} {labels[i] is not null} {ListLabel.IsKey(own.Text)}"),
                new(Invariant($"sign:evidence {style} {evidence[i]:F1}")),
                new($"sign:own {(int)own.Signs}"),
                new($"sign:previous {(int?)previous?.Signs}"),
                new(
                    $"sign:since {signsSince.HasFlag(Signs.Year)} {(signsSince & (Signs.Range | Signs.Volume | Signs.Link)) != 0} {own.Signs.HasFlag(Signs.Year)}"
                ),
                new(
                    $"heading:{SectionHeadings.OpensReferences(own.Text)} {previous is not null && SectionHeadings.OpensReferences(previous.Text)}"
                ),
                new($"first:{own.Word(0)}"),
                new($"second:{own.Word(1)}"),
                new($"later:previous end {previous?.Word(-2)} {previous?.Word(-1)}"),
                new($"shape:start {own.Outline(1)}"),
                new($"shape:start3 {own.Outline(3)}"),
                new($"shape:start5 {own.Outline(5)}"),
                new($"shape:start8 {own.Outline(8)}"),
                new($"shape:previous end {previous?.Outline(-1)}"),
                new($"shape:previous end3 {previous?.Outline(-3)}"),
                new($"shape:turn {previous?.Outline(-2)} {own.Outline(2)}"),
                new($"shape:next {next?.Outline(2)}"),
                new($"sign:since {(int)signsSince} {previous?.Outline(-1)} {own.Outline(1)}"),
                new(
                    $"sign:ahead {((own.Signs | (next?.Signs ?? Signs.None)) & Signs.Year) != 0} {next is null || evidence[i + 1] > 0.6} {evidence[i] > 0.6}"
                ),
                new($"shape:slack {style} {slack[i]}"),
                new($"shape:length {Math.Min(own.Text.Length / 8, 5)}"),
                new(Invariant($"shape:order {Order(traits[lastStart].Text, own.Text)}")),
                new($"layout:step {style} {(i == 0 ? null : layout.Indents[i - 1])} {layout.Indents[i]}"),
                new("levenshtein:last start", EditDistance.Similarity(own.Outline(8), traits[lastStart].Outline(8))),
                .. own.FirstWordKinds().Select(kind => new Feature($"dictionary:first {kind}")),
            ];
            foreach (var (h, (name, values)) in habits.Index())
            {
                var (lift, kind) = (lifts[h][values[i]], h < 3 ? $"{name} {values[i]}" : name);
                row.AddRange(
                    new Feature($"{kind} {style}", lift),
                    new Feature(Invariant($"{kind} {style} {Math.Floor(lift * 4)}"))
                );
            }

            own.AddShares(row);
            rows[i] = row;
            (lastStart, signsSince) = evidence[i] > 0.7 ? (i, own.Signs) : (lastStart, signsSince | own.Signs);
        }

        return TokenSequence.FromFeatures(lines.Select(line => line.Text), rows);
    }

    /// <summary>0 if a line's first word could not have fitted on the line above, 1 if barely, up to 3 if easily.</summary>
    private static int Slack(double room, string line) =>
        (room - (line.IndexOf(' ') is >= 0 and var space ? space : line.Length)) switch
        {
            < 1 => 0,
            < 5 => 1,
            < 15 => 2,
            _ => 3,
        };

    /// <summary>From 0 to 1, a first guess that an entry starts here: the line above is finished, and this one begins with a name.</summary>
    private static double Evidence(LineTraits[] traits, int i)
    {
        var start = traits[i].Outline(4);
        var ended =
            i == 0
                ? 0.5
                : traits[i - 1].Outline(-2) switch
                {
                    [.., ',' or '-' or ':' or ';' or '&' or 'w'] => 0,
                    ['I' or 'C', '.'] or [.., 'W' or 'I' or 'C' or 'U'] => 0.1,
                    _ => 0.5,
                };
        return ended
            + (
                traits[i].Signs.HasFlag(Signs.Label)
                    ? 0.4
                    : start switch
                    {
                        ['W' or 'U', ',', 'I' or 'W', ..]
                        or ['W' or 'U', 'I' or 'C', ..]
                        or ['I', '.', 'I' or 'W', ..]
                        or ['-', '-' or '.' or ',', ..] => 0.4,
                        ['W' or 'U' or 'C' or 'Z', ..] => 0.2,
                        _ => -ended / 2,
                    }
            );
    }

    /// <summary>For each value of a habit, the mean evidence with it less that without it, shrunk where either is rare.</summary>
    private static Dictionary<string, double> Lifts(string[] values, double[] evidence)
    {
        var total = evidence.Sum();
        return values
            .Zip(evidence)
            .GroupBy(pair => pair.First, pair => pair.Second)
            .ToDictionary(
                group => group.Key,
                group =>
                {
                    var (with, without) = (group.Count(), values.Length - group.Count());
                    var fewer = Math.Min(with, without);
                    return fewer == 0 ? 0 : (group.Average() - ((total - group.Sum()) / without)) * fewer / (fewer + 1);
                }
            );
    }

    /// <summary>How far on in the alphabet a line is from the last likely start: most lists without numbers are sorted.</summary>
    private static int Order(string earlier, string line) =>
        (
            Folding.Fold(earlier.AsSpan(0, Math.Min(1, earlier.Length))),
            Folding.Fold(line.AsSpan(0, Math.Min(1, line.Length)))
        )
            is ([var a], [var b])
            ? Math.Clamp(b - a, -1, 3)
            : 9;
}
