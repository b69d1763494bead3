using System.Runtime.InteropServices;
using MetaExtract.Sequences;

namespace MetaExtract.Evaluation;

/// <summary>Counts agreements between true and given labels, one sequence at a time.</summary>
internal sealed class Tally
{
    public Dictionary<(string True, string Given), long> Pairs { get; } = [];

    public Matches Fields { get; private set; }

    public long Sequences { get; private set; }

    public long RightSequences { get; private set; }

    /// <exception cref="InputException">There are no true labels, or not one for each given label.</exception>
    public void Add(IReadOnlyList<string>? truth, IReadOnlyList<string> given, SourceLocation? source = null)
    {
        if (truth is null)
        {
            throw new InputException(
                "NoTrueLabels",
                "The sequence has no true labels to compare with. Label tagged sequences, such as Import-TaggedReference gives.",
                source
            );
        }

        if (truth.Count != given.Count)
        {
            throw new InputException(
                "LengthMismatch",
                $"There are {given.Count} labels for {truth.Count} true labels.",
                source
            );
        }

        for (var t = 0; t < truth.Count; t++)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(Pairs, (truth[t], given[t]), out _)++;
        }

        var (trueFields, givenFields) = (FieldsOf(truth), FieldsOf(given));
        Fields += new Matches(givenFields.Count(trueFields.Contains), trueFields.Count, givenFields.Count);
        Sequences++;
        RightSequences += truth.SequenceEqual(given) ? 1 : 0;
    }

    /// <summary>The runs of one label, less the text outside fields.</summary>
    private static HashSet<(string Name, int First, int End)> FieldsOf(IReadOnlyList<string> labels)
    {
        HashSet<(string, int, int)> fields = [];
        for (int first = 0, end = 1; first < labels.Count; first = end++)
        {
            var name = Split(labels[first]).Name;
            while (end < labels.Count && Split(labels[end]) == (name, false))
            {
                end++;
            }

            if (name is not (TokenSequence.Other or "<other>" or "O"))
            {
                fields.Add((name, first, end));
            }
        }

        return fields;
    }

    /// <summary>CoNLL opens a field with B-NP and continues it with I-NP; GROBID opens one with I-&lt;date&gt; and continues it with &lt;date&gt;.</summary>
    private static (string Name, bool Opens) Split(string label) =>
        label switch
        {
            ['B', '-', ..] or ['I', '-', '<', ..] => (label[2..], true),
            ['I', '-', ..] => (label[2..], false),
            _ => (label, false),
        };
}

/// <summary>Of so many true things and so many given, how many are both.</summary>
internal readonly record struct Matches(long Right, long True, long Given)
{
    public double Precision => Share(Right, Given);

    public double Recall => Share(Right, True);

    public double F1 => Share(2 * Right, True + Given);

    public long Errors => True + Given - (2 * Right);

    public static Matches operator +(Matches left, Matches right) =>
        new(left.Right + right.Right, left.True + right.True, left.Given + right.Given);

    private static double Share(long part, long whole) => whole == 0 ? 0 : (double)part / whole;
}
