using System.Management.Automation;
using MetaExtract.Sequences;

namespace MetaExtract.PowerShell;

/// <summary>
/// Makes sequences of lists, hashtables and custom objects, and of the copies that jobs and Import-Clixml give back.
/// </summary>
internal static class SequenceInput
{
    /// <summary>
    /// A sequence with the labels to show or write: a model's, or else its own. Null for what is neither a sequence nor
    /// a labelling.
    /// </summary>
    public static (
        TokenSequence Sequence,
        IReadOnlyList<string>? Labels,
        IReadOnlyList<string>? TrueLabels
    )? ToLabelled(PSObject item)
    {
        if (item.BaseObject is Labelling result)
        {
            return (result.Sequence, result.Labels, result.TrueLabels);
        }

        if (item.BaseObject is TokenSequence sequence)
        {
            return (sequence, sequence.Labels, null);
        }

        var labels = Loose.Member(item, "Labels");
        if (labels is null && Loose.Member(item, "Tokens") is null)
        {
            return null;
        }

        var copy = FromMembers(item);
        return (copy, copy.WithLabels(Loose.Texts(labels)).Labels, copy.Labels);
    }

    public static TokenSequence FromList(object?[] list)
    {
        if (Array.IndexOf(list, null) is >= 0 and var gap)
        {
            throw new InputException("NotASequence", $"Token {gap + 1} is null.");
        }

        var isNumeric = Array.TrueForAll(list, Loose.IsNumber) || Loose.Items(list[0]) is not null;
        return isNumeric ? FromVectors(list) : TokenSequence.FromTokens(list.Select(Loose.Text));
    }

    /// <summary>A hashtable, a custom object, or a sequence that came back from a job or from Import-Clixml.</summary>
    public static TokenSequence FromMembers(object value)
    {
        var isLabelling = Loose.Member(value, "Ranking") is not null;
        if (isLabelling && Loose.Member(value, "Sequence") is PSObject labelled)
        {
            return FromMembers(labelled);
        }

        // In a labelling, Labels are a model's guess and TrueLabels are the sequence's own.
        var labels = Loose.Member(value, isLabelling ? "TrueLabels" : "Labels");
        return Unlabelled(value).WithLabels(Loose.Texts(labels));
    }

    /// <summary>The richest member decides: Columns, Vectors, Features, then Text or Tokens.</summary>
    private static TokenSequence Unlabelled(object value)
    {
        if (ListMember(value, "Columns") is { } rows)
        {
            return TokenSequence.FromColumns([.. rows.Select(ToRow)]);
        }

        if (ListMember(value, "Vectors") is { } vectors)
        {
            return FromVectors(vectors);
        }

        var tokens = ListMember(value, "Tokens");
        var text = Loose.Member(value, "Text") is string given ? TokenSequence.FromText(given) : null;
        if (ListMember(value, "Features") is { } features)
        {
            var words = tokens?.Select(Loose.Text) ?? text?.Tokens ?? features.Select(_ => "_");
            return TokenSequence.FromFeatures(words, [.. features.Select(ToFeatures)]);
        }

        if (text is not null && (tokens is null || text.Tokens.SequenceEqual(tokens)))
        {
            return text;
        }

        return tokens is not null ? FromList(tokens) : throw NotASequence(value);
    }

    private static object?[]? ListMember(object value, string name) =>
        Loose.Member(value, name) is { } member ? Loose.Items(member) ?? [member] : null;

    private static InputException NotASequence(object value)
    {
        if (value is FileSystemInfo)
        {
            return new("NotASequence", $"'{value}' is a file. Read it with Import-TaggedReference or Get-Content.");
        }

        var kind = value is PSObject ? "object" : value.GetType().Name;
        const string Advice = "Give a string, an array, or an object with Tokens, Vectors or Text.";
        return new("NotASequence", $"This {kind} is not a sequence. {Advice}");
    }

    private static TokenSequence FromVectors(object?[] list) => TokenSequence.FromVectors([.. list.Select(ToVector)]);

    private static double[] ToVector(object? vector, int t)
    {
        return Array.ConvertAll(Loose.Items(vector) ?? [vector], item => Loose.Number(item) ?? throw NotANumber(item));

        InputException NotANumber(object? item) =>
            new("NotANumber", $"Observation {t + 1} holds '{Loose.Text(item)}', which is not a number.");
    }

    private static string[] ToRow(object? row, int t) =>
        Loose.Texts(row) is [_, ..] cells
            ? cells
            : throw new InputException("NotASequence", $"Token {t + 1} has no columns.");

    /// <summary>
    /// Names, Feature objects, or a table in which a number is the feature's value, $true is 1, and other text is
    /// joined to the name.
    /// </summary>
    private static Feature[] ToFeatures(object? token)
    {
        if (Loose.Entries(token) is { } entries)
        {
            var present = entries.Where(entry => entry.Value is not (null or false));
            return [.. present.Select(entry => ToFeature(entry.Name, entry.Value))];
        }

        var items = Loose.Items(token) ?? [token];
        return [.. items.OfType<object>().Select(ToFeature)];
    }

    private static Feature ToFeature(object item) =>
        item switch
        {
            Feature feature => feature,
            PSObject copy => ToFeature(Loose.Text(Loose.Member(copy, "Name")), Loose.Member(copy, "Value") ?? true),
            _ => new Feature(Loose.Text(item)),
        };

    private static Feature ToFeature(string name, object? value) =>
        value is true ? new(name)
        : Loose.IsNumber(value) ? new(name, Loose.Number(value)!.Value)
        : new($"{name}={Loose.Text(value)}");
}
