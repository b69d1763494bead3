using MetaExtract.Sequences;

namespace MetaExtract.Hmm;

/// <summary>Checks what a model is made from. Each check throws an <see cref="InputException"/>.</summary>
internal static class HmmChecks
{
    public static void Require(bool condition, string cause)
    {
        if (!condition)
        {
            throw new InputException("InvalidOption", cause);
        }
    }

    /// <summary>The sequences that have tokens. There must be one.</summary>
    public static TokenSequence[] NotEmpty(IEnumerable<TokenSequence> sequences)
    {
        var data = sequences.Where(sequence => sequence.Length > 0).ToArray();
        return data.Length > 0
            ? data
            : throw new InputException("EmptyTrainingSet", "There are no sequences to train on.");
    }

    public static IReadOnlyList<string> LabelsOf(TokenSequence sequence)
    {
        const string Cause =
            "The sequence has no labels to learn from. "
            + "Use tagged sequences, or Optimize-HmmModel to learn without labels.";
        return sequence.Labels ?? throw new InputException("NoLabels", Cause, sequence.Source);
    }

    /// <summary>A copy of the names. There must be one at least, and all must differ.</summary>
    /// <param name="what">What they name: "state" or "symbol".</param>
    public static string[] Names(IReadOnlyList<string> names, string what)
    {
        if (names.Count == 0)
        {
            throw new InputException("WrongShape", $"The model needs at least one {what}.");
        }

        if (names.CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw new InputException("DuplicateName", $"The {what} '{twice}' is named twice.");
        }

        return [.. names];
    }

    /// <summary>As <see cref="Names"/>, and there must not be too many.</summary>
    public static string[] States(IReadOnlyList<string> states)
    {
        if (states.Count > HmmModel.MostStates)
        {
            var cause =
                $"There are {states.Count} labels, and the limit for an HMM is {HmmModel.MostStates}. "
                + "In a column file, the label is the last column.";
            throw new InputException("LimitExceeded", cause);
        }

        return Names(states, "state");
    }
}
