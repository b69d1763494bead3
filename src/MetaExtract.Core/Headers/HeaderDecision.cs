namespace MetaExtract.Headers;

/// <summary>What a line of the first pages is to the header.</summary>
internal enum HeaderRole
{
    Title,
    Author,
    Abstract,
    Keywords,
    Affiliation,
    Collaboration,

    /// <summary>It holds the paper's own DOI or arXiv id.</summary>
    Identifier,
    ReportNumber,
    Date,

    /// <summary>The paper cites itself in it, with its journal and volume.</summary>
    Citation,
    CoverSheet,
    RunningHead,
    LineNumber,

    /// <summary>Front matter that gives no field, such as a notice of copyright or a second abstract.</summary>
    Unused,
    Body,
}

/// <summary>The role that a line was given, and why.</summary>
/// <param name="Position">The line's place among all the lines of the document, from 0.</param>
/// <param name="Confidence">From the line model; null where a rule decided without it.</param>
/// <param name="Reason">The words of the rule that decided. Search the source for them to find the rule.</param>
internal sealed record HeaderDecision(int Position, HeaderRole Role, double? Confidence, string Reason);
