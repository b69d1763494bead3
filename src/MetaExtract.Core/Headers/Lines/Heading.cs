namespace MetaExtract.Headers;

/// <summary>What the words that open a line announce. The saved line model knows these names and their order.</summary>
internal enum Heading
{
    None,
    Abstract,
    Keywords,

    /// <summary>Subject codes, which look like keywords.</summary>
    Classification,
    Introduction,

    /// <summary>A part of a structured abstract, or a section of the body: "Methods".</summary>
    Part,

    /// <summary>A second summary, for lay readers or as a list: "Highlights".</summary>
    Digest,

    /// <summary>The kind of article, as journals print it above the title: "Case Report".</summary>
    Genre,
    Title,
    Authors,
    Contact,

    /// <summary>"Received", "Accepted".</summary>
    History,
    Published,
    Citation,

    /// <summary>People who are not the authors: "Edited by", "Supervisor".</summary>
    Others,
    Note,
}
