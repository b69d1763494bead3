using MetaExtract.Sequences;

namespace MetaExtract.Evaluation;

/// <summary>What a label says of its token: the kind of field, and whether the token must be first or last.</summary>
/// <param name="Kind">Null outside the fields.</param>
internal readonly record struct FieldTag(string? Kind, bool Opens = false, bool Closes = false)
{
    /// <summary>A field is a run of one label. GROBID's <c>I-&lt;date&gt;</c> opens a <c>&lt;date&gt;</c>.</summary>
    public static FieldTag OfPlainLabel(string label) =>
        label switch
        {
            TokenSequence.Other or "<other>" or "I-<other>" or "O" => new(Kind: null),
            ['I', '-', '<', ..] => new(label[2..], Opens: true),
            _ => new(label),
        };

    /// <summary>Reads the labels of BIO, IOB1, IOE, IOBES, BILOU and BMES, such as <c>B-NP</c> or <c>B</c>.</summary>
    public static FieldTag OfChunkLabel(string label)
    {
        if (ChunkLetter(label) is not { } letter)
        {
            return OfPlainLabel(label);
        }

        var kind = label.Length > 1 ? label[2..] : "";
        var isAlone = letter is 'S' or 'U';
        return new(
            Kind: OfPlainLabel(kind).Kind is null ? null : kind,
            Opens: isAlone || letter is 'B',
            Closes: isAlone || letter is 'E' or 'L'
        );
    }

    /// <summary>
    /// Whether the labels of a whole data set are chunk labels. Among plain ones, <c>E-mail</c> and <c>B</c> are only
    /// names.
    /// </summary>
    public static bool AreChunkLabels(IEnumerable<string> labels)
    {
        string[] inFields = [.. labels.Where(label => OfPlainLabel(label).Kind is not null)];
        var hasTypedOpening = inFields.Any(label => label.Length > 1 && ChunkLetter(label) is 'B' or 'I');
        var allHaveLetters = inFields.All(label => ChunkLetter(label) is not null);
        var areBareNames = inFields.All(label => label.Length == 1) && !inFields.Contains("B");
        return hasTypedOpening || (allHaveLetters && !areBareNames);
    }

    /// <summary>
    /// Whether this token belongs to the same field as the one before. As in conlleval, a field need not be opened or
    /// closed properly: <c>O I-NP O</c> has one.
    /// </summary>
    public bool Continues(FieldTag before) => Kind == before.Kind && !Opens && !before.Closes;

    /// <summary>Begin, Inside or Middle, End or Last, Single or Unit; null for any other label.</summary>
    private static char? ChunkLetter(string label) =>
        label switch
        {
            ['I', '-', '<', ..] => null,
            [_] or [_, '-', _, ..] when "BIMELSU".Contains(label[0]) => label[0],
            _ => null,
        };
}
