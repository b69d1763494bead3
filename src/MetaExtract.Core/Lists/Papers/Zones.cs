using MetaExtract.Dictionaries;
using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Sequences;
using MetaExtract.Storage;

namespace MetaExtract.Lists.Papers;

/// <summary>Asks the zones model which lines belong to reference lists.</summary>
internal static class Zones
{
    public const string Body = "body";
    public const string Heading = "heading";
    public const string References = "references";

    /// <summary>
    /// A running head or footnote inside a list. With a state for these, the model remembers the list.
    /// </summary>
    public const string Interruption = "interruption";

    /// <summary>
    /// In characters. The model has learnt from printed lines, so paragraphs are wrapped to this width.
    /// </summary>
    private const int Width = 90;

    private static readonly Lazy<SequenceModel> Model = new(() => ModelFile.Load(DataFiles.PathOf("zones.mxm")));

    private static readonly Dictionary<string, Verdict> Verdicts = new()
    {
        [Body] = new(LineRole.Body, "Zones model: outside the lists"),
        [Heading] = new(LineRole.Heading, "Zones model: the heading of a list"),
        [References] = new(LineRole.Reference, "Zones model: in a list"),
        [Interruption] = new(LineRole.Other, "Zones model: interrupts a list"),
    };

    public static void Mark(List<MarkedLine> lines)
    {
        if (lines.Count == 0)
        {
            return;
        }

        var wrapped = lines.ConvertAll(Wrap);
        var features = ZoneFeatures.Of([.. wrapped.SelectMany(pieces => pieces)], DictionaryStore.Lexicon);
        var guesses = LineGuess.Of(Model.Value, features);
        var next = 0;
        foreach (var (line, pieces) in lines.Zip(wrapped))
        {
            var guess = pieces.Count == 1 ? guesses[next] : Commonest(guesses[next..(next + pieces.Count)]);
            line.Mark(Verdicts[guess.Label], guess.Probability);
            next += pieces.Count;
        }
    }

    /// <summary>A paragraph takes the label of most of its pieces, with their mean probability.</summary>
    private static LineGuess Commonest(LineGuess[] pieces)
    {
        var most = pieces.GroupBy(piece => piece.Label).MaxBy(group => group.Count())!;
        return new LineGuess(most.Key, most.Average(piece => piece.Probability));
    }

    private static List<Line> Wrap(Line line)
    {
        var text = line.Text;
        if (line.IsTypeset || text.Length <= (line.IsParagraph ? Width : 2 * Width))
        {
            return [line];
        }

        List<Line> pieces = [];
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = EndOfPiece(text, start);
            pieces.Add(line with { Text = text[start..end].Trim(), StartsBlock = start == 0 && line.StartsBlock });
        }

        return pieces;
    }

    /// <summary>At the last space in the second half of the width, or else in the middle of a word.</summary>
    private static int EndOfPiece(string text, int start)
    {
        if (text.Length - start <= Width)
        {
            return text.Length;
        }

        var space = text.LastIndexOf(' ', start + Width, Width / 2);
        return space >= 0 ? space : start + Width;
    }
}
