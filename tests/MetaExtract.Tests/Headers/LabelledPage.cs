using System.Globalization;
using MetaExtract.Dictionaries;
using MetaExtract.Headers;
using MetaExtract.Readers;

namespace MetaExtract.Tests.Headers;

/// <summary>
/// First pages with labels of the test's own choosing, so that a rule can be tested without the line model.
/// <code>
/// + title 18 bold            | Mud in motion
///   note=0.6 author=0.3      | Anna Lindqvist^{1}
/// </code>
/// A row gives a line's labels and layout, a bar, and its text. A "+" marks the lines that the rule should take.
/// An empty row starts a block. The chance of a label is 0.9 and the size is 10, unless they are given. The other
/// settings are <c>page=2</c>, <c>top=0.5</c>, <c>left=70</c>, and <c>plain</c> for a line of a text file.
/// </summary>
internal sealed class LabelledPage
{
    private const double UsualChance = 0.9;
    private const double LineWidth = 200;

    private readonly List<string> marked = [];

    public LabelledPage(string rows)
    {
        List<HeaderLine> lines = [];
        var startsBlock = true;
        foreach (var row in rows.Split('\n', StringSplitOptions.TrimEntries))
        {
            if (row.Length > 0)
            {
                lines.Add(Parse(row, lines.Count, startsBlock));
            }

            startsBlock = row.Length == 0;
        }

        Lines = [.. lines];
    }

    public HeaderLine[] Lines { get; }

    public FrontPages Front => new(Lines, []);

    public HeaderLine[] Title => Array.FindAll(Lines, line => line.Label == HeaderLabels.Title);

    public HeaderText Text => new(Lines);

    /// <summary>Asserts that a rule takes just the lines that are marked with "+".</summary>
    public static void AssertTakes(string rows, Func<LabelledPage, IEnumerable<HeaderLine>> rule)
    {
        var page = new LabelledPage(rows);
        Assert.Equal(page.marked, rule(page).Select(line => line.Text));
    }

    private static double? NumberIn(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>What stands between ^{ and } is a superscript.</summary>
    private static Line WithSuperscripts(string marked)
    {
        var text = "";
        List<Range> raised = [];
        foreach (var (i, part) in marked.Split(["^{", "}"], StringSplitOptions.None).Index())
        {
            if (i % 2 == 1)
            {
                raised.Add(text.Length..(text.Length + part.Length));
            }

            text += part;
        }

        return new(text) { Superscripts = raised };
    }

    private HeaderLine Parse(string row, int index, bool startsBlock)
    {
        var halves = row.Split('|', 2, StringSplitOptions.TrimEntries);
        var words = halves[0].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var settings = words.Select(word => word.Split('=')).ToDictionary(pair => pair[0], pair => NumberIn(pair[^1]));
        var left = settings.GetValueOrDefault("left") ?? 0;
        var line = WithSuperscripts(halves[1]) with
        {
            Page = (int)(settings.GetValueOrDefault("page") ?? 1),
            Number = settings.ContainsKey("plain") ? index + 1 : 0,
            Top = settings.GetValueOrDefault("top") ?? 0.1 + (0.015 * index),
            FontSize = words.Select(NumberIn).FirstOrDefault(size => size is not null) ?? 10,
            Bold = settings.ContainsKey("bold"),
            Left = left,
            Right = left + LineWidth,
            StartsBlock = startsBlock,
        };
        if (settings.ContainsKey("+"))
        {
            marked.Add(line.Text);
        }

        var chances = HeaderModels.Lines.Labels.ToDictionary(label => label, ChanceOf);
        return new(index, index, new LineProfile(line, DictionaryStore.Lexicon), chances);

        double ChanceOf(string label) => settings.TryGetValue(label, out var chance) ? chance ?? UsualChance : 0;
    }
}
