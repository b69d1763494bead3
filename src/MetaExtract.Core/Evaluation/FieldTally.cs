using System.Runtime.InteropServices;

namespace MetaExtract.Evaluation;

/// <summary>Counts the true, given and right fields of each kind, under one way of reading the labels.</summary>
internal sealed class FieldTally(Func<string, FieldTag> read)
{
    private readonly Dictionary<string, Matches> byKind = [];

    public IReadOnlyDictionary<string, Matches> ByKind => byKind;

    public void Add(IReadOnlyList<string> truth, IReadOnlyList<string> given)
    {
        var trueFields = FieldsOf(truth);
        foreach (var field in trueFields)
        {
            Count(field.Kind, new(Right: 0, True: 1, Given: 0));
        }

        foreach (var field in FieldsOf(given))
        {
            Count(field.Kind, new(Right: trueFields.Contains(field) ? 1 : 0, True: 0, Given: 1));
        }
    }

    private void Count(string kind, Matches more) =>
        CollectionsMarshal.GetValueRefOrAddDefault(byKind, kind, out _) += more;

    private HashSet<(string Kind, int First, int End)> FieldsOf(IReadOnlyList<string> labels)
    {
        FieldTag[] tags = [.. labels.Select(read)];
        HashSet<(string, int, int)> fields = [];
        for (int first = 0, end = 1; first < tags.Length; first = end++)
        {
            while (end < tags.Length && tags[end].Continues(tags[end - 1]))
            {
                end++;
            }

            if (tags[first].Kind is { } kind)
            {
                fields.Add((kind, first, end));
            }
        }

        return fields;
    }
}
