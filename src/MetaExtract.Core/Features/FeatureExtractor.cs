using MetaExtract.Sequences;

namespace MetaExtract.Features;

/// <summary>
/// Turns a sequence into feature keys. It makes no strings: a name is built only when training first meets its key.
/// </summary>
internal abstract class FeatureExtractor
{
    /// <summary>Whether there is a weight for each pair of neighbouring states.</summary>
    public virtual bool HasTransitions => true;

    /// <summary>Adds a row for each position to <paramref name="rows"/>, which are empty.</summary>
    /// <exception cref="InputException">The sequence lacks what the features need.</exception>
    public abstract void Extract(TokenSequence sequence, FeatureRows rows);

    /// <summary>The name, in UTF-8, of a feature of the sequence that this thread extracted last.</summary>
    /// <param name="index">Its place in its row.</param>
    public abstract byte[] NameOf(TokenSequence sequence, int position, FeatureKind kind, int index);
}
