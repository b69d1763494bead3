using MetaExtract.Dictionaries;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>A line as the model sees it. It learnt from printed lines, so a paragraph is cut to their length.</summary>
internal sealed class WrappedLine
{
    // All in characters.
    private const int PieceLength = 100;
    private const int LongestWholeParagraph = 130;
    private const int LongestWholeLine = 250;

    /// <summary>How far a piece may run on to reach the end of a word.</summary>
    private const int LongestOverrun = 30;

    public WrappedLine(PlacedLine placed, Lexicon lexicon)
    {
        var line = placed.Line;
        Position = placed.Position;
        Whole = new(line, lexicon);
        var isShort = line.Text.Length <= (line.IsParagraph ? LongestWholeParagraph : LongestWholeLine);
        LineProfile[] pieces = isShort ? [] : [.. Wrap(line).Select(piece => new LineProfile(piece, lexicon))];
        Pieces = pieces.Length > 0 ? pieces : [Whole];
    }

    public int Position { get; }

    public LineProfile Whole { get; }

    /// <summary>Just the whole line, if that is short.</summary>
    public LineProfile[] Pieces { get; }

    private static IEnumerable<Line> Wrap(Line line)
    {
        var text = line.Text;
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = Math.Min(text.Length, start + PieceLength);
            var toSpace = text.AsSpan(end, Math.Min(LongestOverrun, text.Length - end)).IndexOf(' ');
            end += Math.Max(0, toSpace);
            if (!Characters.IsBlank(text.AsSpan(start..end)))
            {
                var startsBlock = start == 0 && line.StartsBlock;
                yield return line.Slice(start, end) with
                {
                    StartsBlock = startsBlock,
                };
            }
        }
    }
}
