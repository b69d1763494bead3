namespace MetaExtract.Crf;

/// <summary>How far training may move from a base model.</summary>
public enum ModelUpdate
{
    /// <summary>Cautious for up to 50 sequences and a CRF with the built-in features, and otherwise full.</summary>
    Automatic,

    /// <summary>
    /// For corrections. The model learns each one and the style that they share, and reads other text as before.
    /// </summary>
    Cautious,

    /// <summary>For a new kind of text. Any weight may change, so other kinds may be read less well.</summary>
    Full,
}
