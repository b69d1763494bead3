namespace MetaExtract.Corpora;

/// <summary>The ways in which labelled sequences are written down.</summary>
public enum TaggedFormat
{
    /// <summary>One reference a line, each field between tags such as <c>&lt;author&gt;</c>.</summary>
    Cora,

    /// <summary>AnyStyle's XML: a <c>dataset</c> of <c>sequence</c> elements.</summary>
    AnyStyle,

    /// <summary>GROBID's training data: <c>bibl</c> elements in TEI.</summary>
    Tei,

    /// <summary>
    /// CRF++ and Wapiti: a row of columns for each token, the label last, and a blank line after each sequence.
    /// </summary>
    Columns,
}
