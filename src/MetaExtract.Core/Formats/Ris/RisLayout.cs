using MetaExtract.References;

namespace MetaExtract.Formats.Ris;

/// <summary>
/// The tags of one type of work. A tag means different things in different types: Zotero reads IS as the issue of an
/// article, but as the number of volumes of a chapter. A null tag means that the type has none for that field.
/// </summary>
/// <param name="Type">The value of TY.</param>
internal sealed record RisLayout(string Type)
{
    // Some readers take T2 for an abbreviation where there is a tag such as JF or BT.
    private static readonly RisLayout Article = new("JOUR") { Container = "JF", Isbn = null };
    private static readonly RisLayout Chapter = new("CHAP") { Container = "BT", Issue = null };
    private static readonly RisLayout ConferencePaper = new("CONF") { Container = "BT", Proceedings = "C3" };
    private static readonly RisLayout Book = new("BOOK") { CountsPages = true };
    private static readonly RisLayout Thesis = new("THES") { Genre = "M3", CountsPages = true };
    private static readonly RisLayout WebPage = new("ELEC") { Genre = "M3", Volume = null };
    private static readonly RisLayout Patent = new("PAT")
    {
        Number = "SN",
        Isbn = null,
        Volume = null,
    };
    private static readonly RisLayout Report = new("RPRT")
    {
        Number = "SN",
        Isbn = null,
        Genre = "M3",
    };

    // Zotero reads UNPB, GEN and any type that it does not know as a journal article.
    private static readonly RisLayout Preprint = Report with { ZoteroType = "preprint" };
    private static readonly RisLayout Unknown = new("GEN") { ZoteroType = "document", Isbn = null };

    /// <summary>The item type in Zotero, where no value of TY leads to it.</summary>
    public string? ZoteroType { get; private init; }

    public string Container { get; private init; } = "T2";

    /// <summary>A second tag for the container, which Zotero and EndNote read as the title of proceedings.</summary>
    public string? Proceedings { get; private init; }

    public string? Volume { get; private init; } = "VL";

    public string? Issue { get; private init; } = "IS";

    public string? Isbn { get; private init; } = "SN";

    public string? Number { get; private init; }

    public string? Genre { get; private init; }

    /// <summary>Whether SP is the number of pages, so that it cannot hold the start of a range.</summary>
    public bool CountsPages { get; private init; }

    public static RisLayout Of(ReferenceType type) =>
        type switch
        {
            ReferenceType.JournalArticle => Article,
            ReferenceType.ConferencePaper => ConferencePaper,
            ReferenceType.Book => Book,
            ReferenceType.Chapter => Chapter,
            ReferenceType.Thesis => Thesis,
            ReferenceType.Report => Report,
            ReferenceType.Preprint => Preprint,
            ReferenceType.WebPage => WebPage,
            ReferenceType.Patent => Patent,
            _ => Unknown,
        };
}
