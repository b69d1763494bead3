using MetaExtract.Dictionaries;
using MetaExtract.Readers;
using MetaExtract.Sequences;

namespace MetaExtract.Lists;

/// <summary>Finds the lines of a document's reference lists.</summary>
internal static class Zones
{
    public const string Body = "body";
    public const string Heading = "heading";
    public const string References = "references";

    /// <summary>A running head, page number or footnote inside a list. As a state of its own it lets the model remember the list.</summary>
    public const string Interruption = "interruption";

    /// <summary>The width, in characters, to which paragraphs are wrapped: the model has learnt from printed lines.</summary>
    private const int Width = 90;

    /// <summary>One label for each line. A paragraph takes the label of most of its text.</summary>
    public static string[] Label(IReadOnlyList<Line> lines, SequenceModel model, Lexicon lexicon)
    {
        List<(int Index, Line Line)> pieces =
        [
            .. lines.SelectMany((line, index) => Wrap(line).Select(piece => (index, piece))),
        ];
        var labels = model.Label(ZoneFeatures.Of(pieces.ConvertAll(piece => piece.Line), lexicon)).Labels;
        return pieces.Count == lines.Count
            ? [.. labels]
            :
            [
                .. pieces
                    .Zip(labels)
                    .GroupBy(pair => pair.First.Index, pair => pair.Second)
                    .Select(group => group.CountBy(label => label).MaxBy(pair => pair.Value).Key),
            ];
    }

    private static IEnumerable<Line> Wrap(Line line)
    {
        var start = 0;
        while (
            line.Text.Length > (line.IsParagraph ? Width : 2 * Width)
            && !line.IsTypeset
            && line.Text.Length - start > Width
        )
        {
            var end = line.Text.LastIndexOf(' ', start + Width, Width / 2) is >= 0 and var space
                ? space
                : start + Width;
            yield return line with
            {
                Text = line.Text[start..end].Trim(),
                StartsBlock = start == 0 && line.StartsBlock,
            };
            start = end;
        }

        yield return start == 0 ? line : line with { Text = line.Text[start..].Trim(), StartsBlock = false };
    }
}
