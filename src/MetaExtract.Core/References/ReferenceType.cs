namespace MetaExtract.References;

public enum ReferenceType
{
    /// <summary>The fields do not tell what kind of work it is.</summary>
    Unknown,
    JournalArticle,
    ConferencePaper,
    Book,
    Chapter,
    Thesis,
    Report,
    Preprint,
    WebPage,
    Patent,
}
