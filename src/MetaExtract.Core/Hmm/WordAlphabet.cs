using MetaExtract.Dictionaries;
using MetaExtract.Features;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.Hmm;

/// <summary>
/// A tree of three levels: the taxonomy's symbols, a few shapes in each, and the words seen with each shape. A symbol
/// with a shape is a class. The first columns are the unseen words of each class, and the seen words follow.
/// </summary>
internal sealed class WordAlphabet : Alphabet
{
    public const int Shapes = 8;

    public static readonly int Classes = Taxonomy.Symbols.Count * Shapes;

    private readonly Dictionary<(int Class, ulong Key), int> columns = [];

    public WordAlphabet((int Class, string Text)[] words)
    {
        Words = words;
        Names =
        [
            .. Enumerable.Range(0, Classes).Select(@class => $"<{Taxonomy.Symbols[@class / Shapes]}>"),
            .. words.Select(word => Folding.Fold(word.Text)),
        ];
        for (var i = 0; i < words.Length; i++)
        {
            columns[(words[i].Class, Folding.Key(words[i].Text))] = Classes + i;
        }
    }

    public (int Class, string Text)[] Words { get; }

    public override EmissionKind Kind => EmissionKind.Word;

    public override IReadOnlyList<string> Names { get; }

    public static WordAlphabet Of(IEnumerable<TokenSequence> sequences) =>
        new([
            .. sequences
                .SelectMany(sequence => ClassesOf(sequence).Zip(sequence.Tokens))
                .DistinctBy(word => (word.First, Folding.Key(word.Second))),
        ]);

    public int ClassOf(int column) => column < Classes ? column : Words[column - Classes].Class;

    public override int[] Encode(TokenSequence sequence) =>
        [
            .. ClassesOf(sequence)
                .Zip(sequence.Pieces, (@class, token) => columns.GetValueOrDefault((@class, token.Key), @class)),
        ];

    private static IEnumerable<int> ClassesOf(TokenSequence sequence)
    {
        var symbols = Taxonomy.SymbolsOf(sequence, out var matches);
        return symbols.Select(
            (symbol, t) => ((int)symbol * Shapes) + Shape(sequence.Text, sequence.Pieces[t], matches[t])
        );
    }

    /// <summary>
    /// What the taxonomy overlooks: the size of a number, and the other dictionaries that hold a word. Saved models
    /// depend on these numbers.
    /// </summary>
    private static int Shape(string text, Token token, DictionaryMatch match) =>
        token.Kind switch
        {
            TokenKind.Number or TokenKind.Mixed => Taxonomy.IsYear(token.In(text)) ? 0 : Math.Min(token.Length, 5),
            TokenKind.Word when match.Has(DictionaryKind.Publisher) => 1,
            TokenKind.Word when match.Has(DictionaryKind.Journal) => 2,
            TokenKind.Word when match.Has(DictionaryKind.Place) => 3,
            TokenKind.Word when match.Has(DictionaryKind.Institute) => 4,
            TokenKind.Word when match.Has(DictionaryKind.StopWord) => 5,
            _ => 0,
        };
}
