namespace MetaExtract.Pages;

/// <summary>What a line of a document was taken for.</summary>
public enum LineRole
{
    /// <summary>Text outside the reference lists.</summary>
    Body,

    /// <summary>A line of an entry in a list, or of a note that cites a work.</summary>
    Reference,

    /// <summary>The heading of a list, a subheading in one, or the header of a table.</summary>
    Heading,

    /// <summary>A footnote from which no reference was taken.</summary>
    Footnote,

    /// <summary>An endnote from which no reference was taken.</summary>
    Endnote,

    /// <summary>The caption of a table or figure inside a list.</summary>
    Caption,

    /// <summary>A running head or foot.</summary>
    RunningHead,

    PageNumber,

    LineNumber,

    /// <summary>A cell or row of a table that holds no reference.</summary>
    Table,

    /// <summary>Anything else that was left out, such as a stamp in the margin, a rule or a biography.</summary>
    Other,

    // The roles from here on are given only when a paper's header is read.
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
}
