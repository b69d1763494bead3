using System.Collections.ObjectModel;
using System.Globalization;
using System.Text;
using MetaExtract.Text;

namespace MetaExtract.Sequences;

/// <summary>What a model reads: tokens, with their true labels where these are known. Immutable.</summary>
public sealed class TokenSequence
{
    /// <summary>The label of text that belongs to no field.</summary>
    public const string Other = "other";

    // A sequence is made from either its text or its tokens; the other is derived when first asked for.
    private string? text;
    private Token[]? pieces;
    private ReadOnlyCollection<string>? tokens;

    private TokenSequence(string text, Token[] pieces) =>
        (this.text, this.pieces, Length) = (text, pieces, pieces.Length);

    private TokenSequence(string[] tokens) => (this.tokens, Length) = (tokens.AsReadOnly(), tokens.Length);

    /// <summary>The text as it came, or the tokens with spaces between them.</summary>
    public string Text => text ??= string.Join(' ', Tokens);

    public IReadOnlyList<string> Tokens =>
        tokens ??= Array.ConvertAll(Pieces, piece => Text.Substring(piece.Start, piece.Length)).AsReadOnly();

    /// <summary>One for each token, or null.</summary>
    public IReadOnlyList<string>? Labels { get; private set; }

    /// <summary>For a sequence from a column file, each token's row, the label's column included.</summary>
    public IReadOnlyList<IReadOnlyList<string>>? Columns { get; private init; }

    /// <summary>For numeric observations, each position's vector.</summary>
    public IReadOnlyList<IReadOnlyList<double>>? Vectors { get; private init; }

    /// <summary>Each token's features, where the caller computed them.</summary>
    public IReadOnlyList<IReadOnlyList<Feature>>? Features { get; private init; }

    public SourceLocation? Source { get; private set; }

    internal int Length { get; }

    /// <summary>Where each token lies in <see cref="Text"/>.</summary>
    internal Token[] Pieces => pieces ??= Locate();

    public static TokenSequence FromText(string text) => new(text, Tokenizer.Split(text));

    /// <summary>Joins the parts exactly as given. A token takes the label of the part in which it starts.</summary>
    public static TokenSequence FromFields(IEnumerable<(string Label, string Text)> parts)
    {
        var text = new StringBuilder();
        var fields = parts.Select(part => (part.Label, End: text.Append(part.Text).Length)).ToArray();
        var sequence = FromText(text.ToString());
        var field = 0;
        return sequence.WithLabels(
            sequence.Pieces.Select(piece =>
            {
                while (fields[field].End <= piece.Start)
                {
                    field++;
                }

                return fields[field].Label;
            })
        );
    }

    public static TokenSequence FromTokens(IEnumerable<string> tokens) => new([.. tokens]);

    /// <summary>The first column is the token. The rows are kept, not copied.</summary>
    public static TokenSequence FromColumns(IReadOnlyList<IReadOnlyList<string>> rows) =>
        new([.. rows.Select(row => row[0])]) { Columns = rows };

    /// <summary>The vectors are kept, not copied.</summary>
    public static TokenSequence FromVectors(IReadOnlyList<IReadOnlyList<double>> vectors) =>
        new([
            .. vectors.Select(vector => string.Join(',', vector.Select(x => x.ToString(CultureInfo.InvariantCulture)))),
        ])
        {
            Vectors = vectors,
        };

    /// <summary>A CRF trained on such sequences uses exactly the features given. They are kept, not copied.</summary>
    public static TokenSequence FromFeatures(IEnumerable<string> tokens, IReadOnlyList<IReadOnlyList<Feature>> features)
    {
        var sequence = new TokenSequence([.. tokens]) { Features = features };
        sequence.RequireOneEach(features.Count, "lists of features");
        return sequence;
    }

    /// <exception cref="InputException">There is not one label for each token.</exception>
    public TokenSequence WithLabels(IEnumerable<string>? labels)
    {
        var copy = (TokenSequence)MemberwiseClone();
        copy.Labels = labels?.ToArray().AsReadOnly();
        RequireOneEach(copy.Labels?.Count ?? Length, "labels");
        return copy;
    }

    public override string ToString() => Text;

    internal static TokenSequence FromText(string text, SourceLocation? source) =>
        new(text, Tokenizer.Split(text)) { Source = source };

    internal TokenSequence At(SourceLocation? source)
    {
        var copy = (TokenSequence)MemberwiseClone();
        copy.Source = source;
        return copy;
    }

    /// <summary>
    /// The inverse of <see cref="FromFields"/>: runs of one label, with the space between them as <see cref="Other"/>.
    /// </summary>
    internal IEnumerable<(string Label, string Text)> Fields(IReadOnlyList<string> labels)
    {
        var done = 0;
        for (int first = 0, last = 0; first < Length; first = ++last)
        {
            while (last + 1 < Length && labels[last + 1] == labels[first])
            {
                last++;
            }

            if (labels[first] == Other)
            {
                continue;
            }

            if (Pieces[first].Start > done)
            {
                yield return (Other, Text[done..Pieces[first].Start]);
            }

            done = Pieces[last].End;
            yield return (labels[first], Text[Pieces[first].Start..done]);
        }

        if (done < Text.Length)
        {
            yield return (Other, Text[done..]);
        }
    }

    private void RequireOneEach(int count, string what)
    {
        if (count != Length)
        {
            throw new InputException("LengthMismatch", $"There are {count} {what} for {Length} tokens.", Source);
        }
    }

    private Token[] Locate()
    {
        var located = new Token[Length];
        for (int i = 0, start = 0; i < Length; start += Tokens[i++].Length + 1)
        {
            located[i] = Tokenizer.Whole(Text, start, Tokens[i].Length);
        }

        return located;
    }
}
