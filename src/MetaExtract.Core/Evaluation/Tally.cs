using System.Runtime.InteropServices;

namespace MetaExtract.Evaluation;

/// <summary>Counts agreements between true and given labels, one sequence at a time.</summary>
internal sealed class Tally
{
    // Only the labels of all the sequences together tell which of the two readings is meant.
    private readonly FieldTally plainFields = new(FieldTag.OfPlainLabel);
    private readonly FieldTally chunks = new(FieldTag.OfChunkLabel);

    /// <summary>The number of tokens with each pair of labels.</summary>
    public Dictionary<(string True, string Given), long> Pairs { get; } = [];

    /// <summary>Each label that is true of some token or was given to one.</summary>
    public IEnumerable<string> Labels => Pairs.Keys.SelectMany(pair => new[] { pair.True, pair.Given }).Distinct();

    public IReadOnlyDictionary<string, Matches> Fields =>
        FieldTag.AreChunkLabels(Labels) ? chunks.ByKind : plainFields.ByKind;

    public long Sequences { get; private set; }

    public long RightSequences { get; private set; }

    /// <exception cref="InputException">There are no true labels, or not one for each given label.</exception>
    public void Add(IReadOnlyList<string>? truth, IReadOnlyList<string> given, SourceLocation? source = null)
    {
        if (truth is null)
        {
            const string Cause =
                "The sequence has no true labels to compare with. "
                + "Label tagged sequences, such as Import-TaggedReference gives.";
            throw new InputException("NoTrueLabels", Cause, source);
        }

        if (truth.Count != given.Count)
        {
            var cause = $"There are {given.Count} labels for {truth.Count} true labels.";
            throw new InputException("LengthMismatch", cause, source);
        }

        for (var t = 0; t < truth.Count; t++)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(Pairs, (truth[t], given[t]), out _)++;
        }

        plainFields.Add(truth, given);
        chunks.Add(truth, given);
        Sequences++;
        RightSequences += truth.SequenceEqual(given) ? 1 : 0;
    }
}
