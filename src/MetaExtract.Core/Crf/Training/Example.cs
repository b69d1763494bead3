using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>A training sequence as numbers. Each list has a row for each token.</summary>
/// <param name="Sequence">What the features were found in. A base model scores it.</param>
/// <param name="States">The true path.</param>
/// <param name="Rows">Where the rows of weights of its frequent features start.</param>
/// <param name="Singles">The single weights of its rare features.</param>
/// <param name="Numeric">Where the rows of its numeric features start, and their values.</param>
/// <param name="Edges">The single weights of its edge features.</param>
internal sealed record Example(
    TokenSequence? Sequence,
    int[] States,
    Ragged<int> Rows,
    Ragged<SingleUse> Singles,
    Ragged<(int Row, float Value)> Numeric,
    Ragged<int> Edges
)
{
    public static Example Empty() => new(null, [], new(), new(), new(), new());
}

/// <summary>One use of a single weight.</summary>
/// <param name="At">Its place in the vector of weights.</param>
/// <param name="Cell">What it scores: position · stride + state.</param>
internal readonly record struct SingleUse(int At, int Cell);
