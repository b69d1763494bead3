using System.Numerics;
using MetaExtract.Dictionaries;
using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.Lists;

/// <summary>
/// What the zones model sees of each line. Of the layout it takes only what the corpus records in the same sense as
/// our readers: the ends of pages, a change of size, bold type, and a short line that stands alone.
/// </summary>
internal static class ZoneFeatures
{
    private const int Window = 4;

    private static readonly string[] Own = Names("sign:"),
        Before = Names("near:before "),
        After = Names("near:after ");

    public static TokenSequence Of(IReadOnlyList<Line> lines, Lexicon lexicon)
    {
        LineTraits[] traits = [.. lines.Select(line => new LineTraits(line.Text, lexicon))];
        bool[] opens = [.. lines.Select(line => SectionHeadings.OpensReferences(line.Text))];
        var numbered = FollowsANumber(lines);
        var lastHeading = Array.LastIndexOf(opens, true);
        var rows = new IReadOnlyList<Feature>[lines.Count];
        var section = lastHeading < 0 ? "none" : "before";
        var (heading, pageStart) = (0, 0);
        for (var i = 0; i < lines.Count; i++)
        {
            var (line, own) = (lines[i], traits[i]);
            var closes = SectionHeadings.OpensAnotherSection(line.Text);
            (section, heading) =
                opens[i] ? ("open", i)
                : closes && section == "open" ? ("closed", i)
                : (section, heading);
            pageStart = i > 0 && lines[i - 1].Page != line.Page ? i : pageStart;
            var distance = BitOperations.Log2((uint)(i - heading));
            List<Feature> row = new(56)
            {
                new("bias"),
                new(
                    opens[i] ? "heading:references"
                    : closes ? "heading:other"
                    : "heading:no"
                ),
                new(
                    section is "none" or "before"
                        ? $"heading:{section}"
                        : $"heading:{section} {distance} {i < lastHeading}"
                ),
                new($"first:{own.Word(0)}"),
                new($"second:{own.Word(1)}"),
                new($"shape:start {own.Outline(2)}"),
                new($"shape:long start {own.Outline(5)}"),
                new($"shape:end {own.Outline(-3)}"),
                new($"shape:length {Math.Min(line.Text.Length / 10, 9)}"),
                new($"shape:turn {(i == 0 ? "^" : traits[i - 1].Outline(-2))} {own.Outline(1)}"),
                new($"sign:all {(int)own.Signs}"),
            };
            row.AddRange(own.LaterWords().Select(word => new Feature($"later:{word}")));
            own.AddShares(row);
            AddSigns(row, traits, i);
            AddLayout(row, lines, i, i - pageStart);
            if (numbered[i])
            {
                row.Add(new($"sign:in sequence {section == "open"}"));
            }

            if (i > 0)
            {
                row.Add(
                    new("levenshtein:previous", EditDistance.Similarity(own.Outline(24), traits[i - 1].Outline(24)))
                );
            }

            rows[i] = row;
        }

        return TokenSequence.FromFeatures(lines.Select(line => line.Text), rows);
    }

    private static string[] Names(string prefix) => Array.ConvertAll(LineTraits.AllSigns, sign => $"{prefix}{sign}");

    /// <summary>The lines whose label is one more than a label a little above.</summary>
    private static bool[] FollowsANumber(IReadOnlyList<Line> lines)
    {
        Dictionary<(char, int), int> seen = [];
        var follows = new bool[lines.Count];
        for (var i = 0; i < lines.Count; i++)
        {
            if (ListLabel.Of(lines[i].Text) is { } label && label.End + 10 < lines[i].Text.Length)
            {
                follows[i] = seen.TryGetValue((label.Style, label.Number - 1), out var before) && i - before < 15;
                seen[(label.Style, label.Number)] = i;
            }
        }

        return follows;
    }

    private static void AddSigns(List<Feature> row, LineTraits[] traits, int i)
    {
        for (var s = 0; s < LineTraits.AllSigns.Length; s++)
        {
            var sign = LineTraits.AllSigns[s];
            var (before, after) = (0, 0);
            for (var step = 1; step <= Window; step++)
            {
                before += i - step >= 0 && (traits[i - step].Signs & sign) != 0 ? 1 : 0;
                after += i + step < traits.Length && (traits[i + step].Signs & sign) != 0 ? 1 : 0;
            }

            Add(Own[s], (traits[i].Signs & sign) != 0 ? 1 : 0);
            Add(Before[s], Math.Sqrt((double)before / Window));
            Add(After[s], Math.Sqrt((double)after / Window));
        }

        void Add(string name, double value)
        {
            if (value > 0)
            {
                row.Add(new(name, value));
            }
        }
    }

    private static void AddLayout(List<Feature> row, IReadOnlyList<Line> lines, int i, int fromTop)
    {
        var line = lines[i];
        var standsAlone =
            line.StartsBlock
            && line.Text.Length < 50
            && line.Text is [.., not ('.' or ',')]
            && (i + 1 == lines.Count || lines[i + 1].StartsBlock);
        Add(standsAlone, "layout:alone");
        Add(line.Bold && line.Text.Length < 50, "layout:bold");
        Add(line.Page > 0 && fromTop < 2, "layout:page start");
        Add(line.Page > 0 && (i + 2 >= lines.Count || lines[i + 2].Page != line.Page), "layout:page end");
        Add(i > 0 && line.FontSize > lines[i - 1].FontSize + 0.7, "layout:larger");
        Add(i > 0 && line.FontSize < lines[i - 1].FontSize - 0.7, "layout:smaller");

        void Add(bool holds, string name)
        {
            if (holds)
            {
                row.Add(new(name));
            }
        }
    }
}
