using System.Management.Automation;
using MetaExtract.Sequences;

namespace MetaExtract.PowerShell;

/// <summary>Makes sequences of lists, hashtables and custom objects, and of the copies that jobs and Import-Clixml give back.</summary>
internal static class SequenceInput
{
    /// <summary>A sequence with the labels to show or write: a model's, or else its own. Null for what is neither a sequence nor a labelling.</summary>
    public static (
        TokenSequence Sequence,
        IReadOnlyList<string>? Labels,
        IReadOnlyList<string>? TrueLabels
    )? ToLabelled(PSObject item) =>
        item.BaseObject switch
        {
            Labelling result => (result.Sequence, result.Labels, result.TrueLabels),
            TokenSequence sequence => (sequence, sequence.Labels, null),
            _ when (Loose.Member(item, "Tokens") ?? Loose.Member(item, "Labels")) is not null
                    && FromMembers(item) is var copy => (
                copy,
                copy.WithLabels(Loose.Texts(Loose.Member(item, "Labels"))).Labels,
                copy.Labels
            ),
            _ => null,
        };

    public static TokenSequence FromList(object?[] list) =>
        Array.IndexOf(list, null) is >= 0 and var gap
            ? throw new InputException("NotASequence", $"Token {gap + 1} is null.")
        : Array.TrueForAll(list, Loose.IsNumber) || Loose.Items(list[0]) is not null ? FromVectors(list)
        : TokenSequence.FromTokens(list.Select(Loose.Text));

    private static TokenSequence FromVectors(object?[] list) =>
        TokenSequence.FromVectors([
            .. list.Select(
                (vector, t) =>
                    Array.ConvertAll(Loose.Items(vector) ?? [vector], item =>
                        Loose.Number(item)
                        ?? throw new InputException(
                            "NotANumber",
                            $"Observation {t + 1} holds '{Loose.Text(item)}', which is not a number."
                        )
                    )
            ),
        ]);

    /// <summary>A hashtable, a custom object, or a sequence that came back from a job or from Import-Clixml.</summary>
    public static TokenSequence FromMembers(object value)
    {
        if (Loose.Member(value, "Ranking") is not null && Loose.Member(value, "Sequence") is PSObject labelled)
        {
            return FromMembers(labelled);
        }

        var (tokens, text) = (
            List("Tokens"),
            Loose.Member(value, "Text") is string given ? TokenSequence.FromText(given) : null
        );
        var sequence =
            List("Columns") is { } rows ? TokenSequence.FromColumns([.. rows.Select(ToRow)])
            : List("Vectors") is { } vectors ? FromVectors(vectors)
            : List("Features") is { } features
                ? TokenSequence.FromFeatures(
                    tokens?.Select(Loose.Text) ?? text?.Tokens ?? features.Select(_ => "_"),
                    [.. features.Select(ToFeatures)]
                )
            : text is not null && (tokens is null || text.Tokens.SequenceEqual(tokens)) ? text
            : tokens is not null ? FromList(tokens)
            : throw new InputException(
                "NotASequence",
                value is FileSystemInfo
                    ? $"'{value}' is a file. Read it with Import-TaggedReference or Get-Content."
                    : $"This {(value is PSObject ? "object" : value.GetType().Name)} is not a sequence. Give a string, an array, or an object with Tokens, Vectors or Text."
            );

        // In a labelling, Labels are a model's guess and TrueLabels are the sequence's own.
        return sequence.WithLabels(
            Loose.Texts(Loose.Member(value, Loose.Member(value, "Ranking") is null ? "Labels" : "TrueLabels"))
        );

        object?[]? List(string name) =>
            Loose.Member(value, name) is { } member ? Loose.Items(member) ?? [member] : null;
    }

    private static string[] ToRow(object? row, int t) =>
        Loose.Texts(row) is [_, ..] cells
            ? cells
            : throw new InputException("NotASequence", $"Token {t + 1} has no columns.");

    /// <summary>Names, Feature objects, or a table in which a number is the feature's value, $true is 1, and other text is joined to the name.</summary>
    private static Feature[] ToFeatures(object? token) =>
        Loose.Entries(token) is { } entries
            ?
            [
                .. entries
                    .Where(entry => entry.Value is not (null or false))
                    .Select(entry => ToFeature(entry.Name, entry.Value)),
            ]
            :
            [
                .. (Loose.Items(token) ?? [token])
                    .OfType<object>()
                    .Select(item =>
                        item switch
                        {
                            Feature feature => feature,
                            PSObject copy => ToFeature(
                                Loose.Text(Loose.Member(copy, "Name")),
                                Loose.Member(copy, "Value") ?? true
                            ),
                            _ => new Feature(Loose.Text(item)),
                        }
                    ),
            ];

    private static Feature ToFeature(string name, object? value) =>
        value is true ? new(name)
        : Loose.IsNumber(value) ? new(name, Loose.Number(value)!.Value)
        : new($"{name}={Loose.Text(value)}");
}
