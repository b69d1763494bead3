using System.Management.Automation;
using MetaExtract.Hmm;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.PowerShell;

/// <summary>A cmdlet that takes sequences in any of the forms in which PowerShell users hold them.</summary>
public abstract class SequenceCmdlet : MetaExtractCmdlet
{
    /// <summary>Lists of sequences are taken apart to this depth. A list may hold itself.</summary>
    private const int DeepestList = 2;

    private readonly List<object?> observations = [];
    private long items;

    private protected SequenceCmdlet() { }

    /// <summary>
    /// The sequences. Each is a tagged reference or column sequence from Import-TaggedReference, a string, an array of
    /// tokens, of numbers or of vectors, or a hashtable or object with Tokens, Vectors or Text and, if wanted, Labels
    /// and Features. Put a comma before a lone array to pipe it whole.
    /// </summary>
    [Parameter(Position = 0, ValueFromPipeline = true)]
    public object? InputObject { get; set; }

    /// <summary>
    /// The model that will read the sequences, if there is one yet. It settles what an ambiguous input means.
    /// </summary>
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

    /// <summary>
    /// Handles one sequence, never an empty one. An <see cref="InputException"/> is a non-terminating error.
    /// </summary>
    private protected abstract void Process(TokenSequence sequence);

    /// <summary>Runs after the last sequence. An <see cref="InputException"/> ends the cmdlet.</summary>
    private protected virtual void Finish() { }

    private bool IsOneVector(object? value) =>
        Reader is HmmModel { Output: GaussianEmissions { Dimension: > 1 and var dimension } }
        && Loose.Items(value) is { } numbers
        && numbers.Length == dimension
        && Array.TrueForAll(numbers, Loose.IsNumber);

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
        if (depth < DeepestList && Loose.Items(value) is { } list && !IsOneSequence(list))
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
    private bool IsOneSequence(object?[] list) => HoldsTokens(list) || HoldsVectors(list);

    private bool HoldsTokens(object?[] list) =>
        Array.TrueForAll(list, item => item is null or ValueType || (item is string token && IsToken(token)));

    /// <summary>To a model of discrete symbols, each inner list of numbers is a sequence of its own.</summary>
    private bool HoldsVectors(object?[] list) =>
        Loose.Items(list[0]) is [var first, ..]
        && Loose.IsNumber(first)
        && Reader is not HmmModel { Output: DiscreteEmissions };

    private bool IsToken(string text) =>
        !text.Trim().Any(Characters.IsSpace)
        || (Reader is HmmModel { Output: DiscreteEmissions { Alphabet: TokenAlphabet symbols } } && symbols.Has(text));

    private TokenSequence Split(string text) => (Reader as HmmModel)?.Split(text) ?? TokenSequence.FromText(text);

    private TokenSequence ToSequence(object value) =>
        value switch
        {
            TokenSequence sequence => sequence,
            Labelling labelling => labelling.Sequence,
            string or char => Split(Loose.Text(value)),
            _ => Loose.Items(value) is { } list ? SequenceInput.FromList(list) : SequenceInput.FromMembers(value),
        };
}
