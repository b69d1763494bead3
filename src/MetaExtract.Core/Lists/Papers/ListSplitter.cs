using MetaExtract.Dictionaries;
using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Sequences;
using MetaExtract.Storage;

namespace MetaExtract.Lists.Papers;

/// <summary>Groups the lines of one list into entries, by asking the entries model where each starts.</summary>
internal static class ListSplitter
{
    public const string Start = "start";
    public const string Continuation = "continuation";

    /// <summary>A heading, or other text that belongs to no entry.</summary>
    public const string Outside = "outside";

    /// <summary>Paragraphs are lines pasted from a PDF if all are this short and over one in six breaks off.</summary>
    private const int LongestPastedLine = 159;
    private const int LinesPerBreak = 6;

    private static readonly Lazy<SequenceModel> Model = new(() => ModelFile.Load(DataFiles.PathOf("entries.mxm")));

    private static readonly Verdict Paragraph = Verdict.EntryStart("Each paragraph is an entry");

    private static readonly Dictionary<string, Verdict> Verdicts = new()
    {
        [Start] = Verdict.EntryStart("Entries model: starts an entry"),
        [Continuation] = new(LineRole.Reference, "Entries model: continues an entry"),
        [Outside] = new(LineRole.Other, "Entries model: belongs to no entry"),
    };

    /// <summary>
    /// The model labels the lines and <see cref="EntryStarts"/> mends its labels. Paragraphs need neither.
    /// </summary>
    public static void Mark(List<MarkedLine> list)
    {
        if (list.TrueForAll(line => line.IsParagraph) && !ArePastedLines(list))
        {
            MarkedLine.MarkAll(list, Paragraph);
        }
        else
        {
            MarkWrapped(list, Model.Value);
        }
    }

    /// <summary>The labels that a newly trained model would give, after the rules.</summary>
    public static string[] Label(IEnumerable<Line> lines, SequenceModel model)
    {
        List<MarkedLine> list = [.. lines.Select(line => new MarkedLine(line))];
        MarkWrapped(list, model);
        return [.. list.Select(LabelOf)];

        static string LabelOf(MarkedLine line) =>
            line.StartsEntry ? Start
            : line.IsReference ? Continuation
            : Outside;
    }

    public static List<JoinedLines> Join(List<MarkedLine> list, LineJoiner joiner) =>
        Group(list).ConvertAll(lines => new JoinedLines(lines, joiner.Join(lines)));

    /// <summary>
    /// Each entry runs from a line that starts one to the next, without the lines that were left out.
    /// </summary>
    public static List<List<MarkedLine>> Group(List<MarkedLine> list)
    {
        List<List<MarkedLine>> entries = [];
        foreach (var line in list.Where(line => line.IsReference))
        {
            if (line.StartsEntry || entries.Count == 0)
            {
                entries.Add([]);
            }

            entries[^1].Add(line);
        }

        return entries;
    }

    private static void MarkWrapped(List<MarkedLine> list, SequenceModel model)
    {
        var numbers = Numbering.Of(list);
        var guesses = LineGuess.Of(model, EntryFeatures.Of(list, numbers, DictionaryStore.Lexicon));
        foreach (var (line, guess) in list.Zip(guesses))
        {
            line.Mark(Verdicts[guess.Label], guess.Probability);
        }

        EntryStarts.Mend(list, numbers);
    }

    private static bool ArePastedLines(List<MarkedLine> list) =>
        list.TrueForAll(line => line.Text.Length <= LongestPastedLine)
        && LinesPerBreak * list.Count(StartsOrEndsInMidSentence) > list.Count;

    private static bool StartsOrEndsInMidSentence(Line line) =>
        line.Text is [>= 'a' and <= 'z', ..] or [.., ',' or '-' or ':' or (>= 'a' and <= 'z')];
}
