using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.Crf;

/// <summary>
/// A state of the lattice. With the built-in features, the text that closes a field has its own state for each field.
/// So the model still knows the last field when it chooses the next.
/// </summary>
/// <param name="After">The field that this state closes, or null.</param>
internal sealed record CrfState(string Label, string? After = null)
{
    /// <summary>A set with less than one token in so many outside its fields keeps punctuation inside them.</summary>
    private const int TokensForEachOther = 20;

    /// <summary>Whether this is a field's own closing punctuation.</summary>
    public bool IsClosingMark => After == Label;

    /// <summary>Whether a training set puts punctuation inside its fields, as Cora does.</summary>
    public static bool KeepsPunctuationInFields(IReadOnlyList<TokenSequence> sequences)
    {
        var tokens = sequences.Sum(sequence => (long)sequence.Length);
        var others = sequences.Sum(sequence => sequence.Labels?.LongCount(label => label == TokenSequence.Other) ?? 0);
        return others * TokensForEachOther < tokens;
    }

    /// <summary>The state of each token. Text outside the fields closes the field before it.</summary>
    /// <param name="marksClose">Whether the punctuation at the end of a field has a closing state too.</param>
    public static CrfState[] WithClosings(TokenSequence sequence, IReadOnlyList<string> labels, bool marksClose)
    {
        var states = new CrfState[labels.Count];
        string? lastField = null;
        for (var t = 0; t < states.Length; t++)
        {
            var isOutside = labels[t] == TokenSequence.Other;
            lastField = isOutside ? lastField : labels[t];
            states[t] = new CrfState(labels[t], isOutside ? lastField : null);
        }

        for (var t = states.Length - 1; marksClose && t > 0; t--)
        {
            var isMark = sequence.Pieces[t].Kind == TokenKind.Punctuation;
            var continuesField = labels[t] != TokenSequence.Other && labels[t - 1] == labels[t];
            var endsField = t == states.Length - 1 || labels[t + 1] != labels[t];
            if (isMark && continuesField && (endsField || states[t + 1].IsClosingMark))
            {
                states[t] = new CrfState(labels[t], labels[t]);
            }
        }

        return states;
    }

    public override string ToString() =>
        After is null ? Label
        : IsClosingMark ? $"{Label} (end)"
        : $"{Label} (after {After})";
}
