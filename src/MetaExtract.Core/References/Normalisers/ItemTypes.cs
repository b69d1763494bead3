using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>Tells the kind of work from the fields that it has.</summary>
internal static class ItemTypes
{
    private static readonly WordSet Thesis = new(
        """
        thesis dissertation diss phd doctoral these tese tesis tesi dissertacao doutorado mestrado monografia masterarbeit diplomarbeit
        bachelorarbeit habilitation habilitationsschrift memoire дис диссертация автореф 学位论文 博士论文 硕士论文
        """
    );

    private static readonly WordSet Patent = new("patent brevet patente патент");

    private static readonly WordSet Meeting = new(
        """
        proc proceedings conference conf symposium symp workshop congress meeting colloquium actes colloque anais congresso congreso actas
        simposio encontro tagung konferenz конференции
        """
    );

    private static readonly WordSet PreprintServer = new("arxiv biorxiv medrxiv ssrn corr preprint");

    public static ReferenceType Of(Reference reference, LabelledText text, bool inJournal) =>
        reference switch
        {
            _ when Mentions(text, Field.Genre, Thesis) => ReferenceType.Thesis,
            _ when Mentions(text, Field.Genre, Patent) || Mentions(text, Field.Report, Patent) => ReferenceType.Patent,
            { Volume: null } when inJournal && Mentions(text, Field.Journal, PreprintServer) => ReferenceType.Preprint,
            _ when inJournal => ReferenceType.JournalArticle,
            { ContainerTitle: not null } => Mentions(text, Field.BookTitle, Meeting) ? ReferenceType.ConferencePaper
            : reference is { Editors: null, Publisher: null, Pages: null, Url: not null } ? ReferenceType.WebPage
            : ReferenceType.Chapter,
            { ArXiv: not null } => ReferenceType.Preprint,
            { ReportNumber: not null } or { Institution: not null } => ReferenceType.Report,
            { Publisher: not null }
            or { Isbn: not null }
            or { Edition: not null }
            or { Location: not null, Title: not null } => ReferenceType.Book,
            { Url: not null } => ReferenceType.WebPage,
            _ => ReferenceType.Unknown,
        };

    private static bool Mentions(LabelledText text, Field field, WordSet words)
    {
        for (var t = Array.IndexOf(text.Fields, field); t >= 0 && t < text.Fields.Length; t++)
        {
            if (text.Fields[t] == field && words.Has(text.Tokens[t]))
            {
                return true;
            }
        }

        return false;
    }
}
