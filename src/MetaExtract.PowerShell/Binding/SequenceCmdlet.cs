using System.Management.Automation;
using MetaExtract.Hmm;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.PowerShell;

/// <summary>A cmdlet that takes sequences in any of the forms in which PowerShell users hold them.</summary>
public abstract class SequenceCmdlet : MetaExtractCmdlet
{
    private readonly List<object?> observations = [];
    private long items;

    private protected SequenceCmdlet()
    {
    }

    /// <summary>
    /// The sequences. Each is a tagged reference or column sequence from Import-TaggedReference, a string, an array of tokens, of numbers or of vectors,
    /// or a hashtable or object with Tokens, Vectors or Text and, if wanted, Labels and Features. Put a comma before a lone array to pipe it whole.
    /// </summary>
    [Parameter(Position = 0, ValueFromPipeline = true)]
    public object? InputObject { get; set; }

    /// <summary>The model that will read the sequences, if there is one yet. It settles what an ambiguous input means.</summary>
    private protected virtual SequenceModel? Reader => null;

    protected sealed override void ProcessRecord()
    {
        // The pipeline takes a series of numbers or vectors apart; they are put together again.
        if (Loose.IsNumber(InputObject) || IsOneVector(InputObject))
        {
            observations.Add(InputObject);
            return;
        }

        TakeObservations();
        Take(InputObject);
    }

    protected sealed override void EndProcessing()
    {
        TakeObservations();
        Require(Finish);
    }

    /// <summary>Handles one sequence, never an empty one. An <see cref="InputException"/> is a non-terminating error.</summary>
    private protected abstract void Process(TokenSequence sequence);

    /// <summary>Runs after the last sequence. An <see cref="InputException"/> ends the cmdlet.</summary>
    private protected virtual void Finish()
    {
    }

    private bool IsOneVector(object? value) => Reader is HmmModel { Output: GaussianEmissions { Dimension: > 1 and var dimension } }
        && Loose.Items(value) is { } numbers && numbers.Length == dimension && Array.TrueForAll(numbers, Loose.IsNumber);

    private void TakeObservations()
    {
        if (observations.Count > 0)
        {
            Take(observations.ToArray());
            observations.Clear();
        }
    }

    private void Take(object? input, int depth = 0)
    {
        var value = Loose.Unwrap(input);
        if (depth < 2 && Loose.Items(value) is { } list && !IsOneSequence(list))
        {
            Array.ForEach(list, item => Take(item, depth + 1));
            return;
        }

        items++;
        Attempt(() =>
        {
            try
            {
                if (value is not null && ToSequence(value) is { Length: > 0 } sequence)
                {
                    Process(sequence);
                }
            }
            catch (InputException error) when (error.Location is null)
            {
                throw new InputException(error.Id, $"Sequence {items}: {error.Cause}", null, error);
            }
        });
    }

    /// <summary>Whether a list holds the tokens or vectors of one sequence, and not several sequences.</summary>
    private bool IsOneSequence(object?[] list) =>
        Array.TrueForAll(list, item => item is null or ValueType || (item is string token && IsToken(token)))
        || (Loose.Items(list[0]) is [var first, ..] && Loose.IsNumber(first) && Reader is not HmmModel { Output: DiscreteEmissions });

    private bool IsToken(string text) =>
        !text.Trim().Any(Characters.IsSpace) || (Reader is HmmModel { Output: DiscreteEmissions { Alphabet: TokenAlphabet symbols } } && symbols.Has(text));

    private TokenSequence ToSequence(object value) => value switch
    {
        TokenSequence sequence => sequence,
        Labelling labelling => labelling.Sequence,
        string or char => (Reader as HmmModel)?.Split(Loose.Text(value)) ?? TokenSequence.FromText(Loose.Text(value)),
        _ => Loose.Items(value) is { } list ? FromList(list) : FromMembers(value),
    };

    private static TokenSequence FromList(object?[] list) =>
        Array.IndexOf(list, null) is >= 0 and var gap ? throw new InputException("NotASequence", $"Token {gap + 1} is null.")
        : Array.TrueForAll(list, Loose.IsNumber) || Loose.Items(list[0]) is not null ? FromVectors(list)
        : TokenSequence.FromTokens(list.Select(Loose.Text));

    private static TokenSequence FromVectors(object?[] list) => TokenSequence.FromVectors([.. list.Select((vector, t) => Array.ConvertAll(
        Loose.Items(vector) ?? [vector],
        item => Loose.Number(item) ?? throw new InputException("NotANumber", $"Observation {t + 1} holds '{Loose.Text(item)}', which is not a number.")))]);

    /// <summary>A hashtable, a custom object, or a sequence that came back from a job or from Import-Clixml.</summary>
    private static TokenSequence FromMembers(object value)
    {
        var (tokens, text) = (List("Tokens"), Loose.Member(value, "Text") is string given ? TokenSequence.FromText(given) : null);
        var sequence = List("Columns") is { } rows ? TokenSequence.FromColumns([.. rows.Select(ToRow)])
            : List("Vectors") is { } vectors ? FromVectors(vectors)
            : List("Features") is { } features ? TokenSequence.FromFeatures(
                tokens?.Select(Loose.Text) ?? text?.Tokens ?? features.Select(_ => "_"), [.. features.Select(ToFeatures)])
            : text is not null && (tokens is null || text.Tokens.SequenceEqual(tokens)) ? text
            : tokens is not null ? FromList(tokens)
            : throw new InputException("NotASequence", value is FileSystemInfo
                ? $"'{value}' is a file. Read it with Import-TaggedReference or Get-Content."
                : $"This {value.GetType().Name} is not a sequence. Give a string, an array, or an object with Tokens, Vectors or Text.");

        // In a labelling, Labels are a model's guess and TrueLabels are the sequence's own.
        return sequence.WithLabels(Loose.Texts(Loose.Member(value, Loose.Member(value, "Ranking") is null ? "Labels" : "TrueLabels")));

        object?[]? List(string name) => Loose.Member(value, name) is { } member ? Loose.Items(member) ?? [member] : null;
    }

    private static string[] ToRow(object? row, int t) =>
        Loose.Texts(row) is [_, ..] cells ? cells : throw new InputException("NotASequence", $"Token {t + 1} has no columns.");

    /// <summary>Names, Feature objects, or a table in which a number is the feature's value, $true is 1, and other text is joined to the name.</summary>
    private static Feature[] ToFeatures(object? token) =>
        Loose.Entries(token) is { } entries
            ? [.. entries.Where(entry => entry.Value is not (null or false)).Select(entry => ToFeature(entry.Name, entry.Value))]
            : [.. (Loose.Items(token) ?? [token]).OfType<object>().Select(item => item switch
            {
                Feature feature => feature,
                PSObject copy => ToFeature(Loose.Text(Loose.Member(copy, "Name")), Loose.Member(copy, "Value") ?? true),
                _ => new Feature(Loose.Text(item)),
            })];

    private static Feature ToFeature(string name, object? value) =>
        value is true ? new(name) : Loose.IsNumber(value) ? new(name, Loose.Number(value)!.Value) : new($"{name}={Loose.Text(value)}");
}
