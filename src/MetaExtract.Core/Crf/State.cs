using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.Crf;

/// <summary>
/// A state of the lattice. With the built-in features, what closes a field has a state of its own for each field, so that
/// the model still knows the last field when it chooses the next.
/// </summary>
/// <param name="After">The field that this state closes, or null.</param>
internal sealed record State(string Label, string? After = null)
{
    /// <summary>Whether a training set puts punctuation inside its fields, as Cora does, and so has little text outside them.</summary>
    public static bool KeepsPunctuationInFields(IEnumerable<TokenSequence> sequences) =>
        sequences.Sum(sequence =>
            20L * (sequence.Labels?.Count(label => label == TokenSequence.Other) ?? 0) - sequence.Length
        ) < 0;

    /// <summary>Text outside the fields follows the last field.</summary>
    /// <param name="closes">A field's own closing punctuation has a state too.</param>
    public static State[] WithClosings(TokenSequence sequence, IReadOnlyList<string> labels, bool closes)
    {
        var states = new State[labels.Count];
        string? field = null;
        for (var t = 0; t < states.Length; t++)
        {
            field = labels[t] == TokenSequence.Other ? field : labels[t];
            states[t] = new State(labels[t], labels[t] == TokenSequence.Other ? field : null);
        }

        for (var t = states.Length - 1; closes && t > 0; t--)
        {
            var isLast = t == states.Length - 1 || labels[t + 1] != labels[t];
            if (
                sequence.Pieces[t].Kind == TokenKind.Punctuation
                && labels[t] != TokenSequence.Other
                && labels[t - 1] == labels[t]
                && (isLast || states[t + 1].After is not null)
            )
            {
                states[t] = new State(labels[t], labels[t]);
            }
        }

        return states;
    }

    public override string ToString() =>
        After is null ? Label
        : After == Label ? $"{Label} (end)"
        : $"{Label} (after {After})";
}
