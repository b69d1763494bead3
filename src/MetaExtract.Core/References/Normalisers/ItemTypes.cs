using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>Tells the kind of work from the fields that it has.</summary>
internal static class ItemTypes
{
    private static readonly WordSet Thesis = Vocabulary.All.Words(WordList.Thesis);
    private static readonly WordSet Patent = Vocabulary.All.Words(WordList.Patent);
    private static readonly WordSet Meeting = Vocabulary.All.Words(WordList.Meeting);
    private static readonly WordSet PreprintServer = Vocabulary.All.Words(WordList.PreprintServer);

    public static ReferenceType Of(Reference reference, LabelledText text, bool inJournal) =>
        reference switch
        {
            _ when Mentions(text, Field.Genre, Thesis) => ReferenceType.Thesis,
            _ when Mentions(text, Field.Genre, Patent) || Mentions(text, Field.Report, Patent) => ReferenceType.Patent,
            { Volume: null } when inJournal && Mentions(text, Field.Journal, PreprintServer) => ReferenceType.Preprint,
            _ when inJournal => ReferenceType.JournalArticle,
            { ContainerTitle: not null } => OfPart(reference, text),
            { ArXiv: not null } => ReferenceType.Preprint,
            { ReportNumber: not null } or { Institution: not null } => ReferenceType.Report,
            _ when HasImprint(reference) => ReferenceType.Book,
            { Url: not null } => ReferenceType.WebPage,
            _ => ReferenceType.Unknown,
        };

    /// <summary>The kind of a work that is part of something other than a journal.</summary>
    private static ReferenceType OfPart(Reference reference, LabelledText text) =>
        reference switch
        {
            _ when Mentions(text, Field.BookTitle, Meeting) => ReferenceType.ConferencePaper,
            { Editors: null, Publisher: null, Pages: null, Url: not null } => ReferenceType.WebPage,
            _ => ReferenceType.Chapter,
        };

    /// <summary>Whether it has a field of a book. Some styles give only the place: "Title. Berlin 1998".</summary>
    private static bool HasImprint(Reference reference) =>
        reference.Publisher is not null
        || reference.Isbn is not null
        || reference.Edition is not null
        || reference is { Location: not null, Title: not null };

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
