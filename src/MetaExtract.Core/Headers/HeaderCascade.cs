using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Headers;

/// <summary>The steps that turn a document's lines into the fields of its header.</summary>
internal static class HeaderCascade
{
    /// <summary>In order. A line that two steps take keeps the role that the earlier one gave it.</summary>
    private static readonly Action<HeaderDraft>[] Steps =
    [
        ReadFrontPages,
        TakeTitle,
        MendByline,
        TakeAuthors,
        StopIfNoPaper,
        TakeAbstract,
        TakeKeywords,
        TakeAffiliations,
        TakeCollaboration,
        TakeArXivId,
        TakeDoi,
        TakeReportNumbers,
        TakeDate,
        TakeCitation,
    ];

    /// <summary>Null if the document is no paper.</summary>
    public static HeaderDraft? Run(IEnumerable<Line> document, CancellationToken cancel)
    {
        using var source = document.Select((line, position) => new PlacedLine(position, line)).GetEnumerator();
        var draft = new HeaderDraft(source, cancel);
        foreach (var step in Steps)
        {
            step(draft);
            if (draft.IsNoPaper)
            {
                return null;
            }
        }

        return draft;
    }

    /// <summary>Labels the first pages, and sets aside their line numbers, running heads and cover sheet.</summary>
    private static void ReadFrontPages(HeaderDraft draft) =>
        draft.Front = new FrontPageReader(draft.Lexicon, draft.SetAside).Read(draft.UnreadLines(), draft.Cancel);

    private static void TakeTitle(HeaderDraft draft)
    {
        draft.Title = TitleFinder.Find(draft.Lines);
        draft.Take(LineRole.Title, draft.Title);
    }

    /// <summary>Corrects the labels of the names and addresses under the title, for the steps that take them.</summary>
    private static void MendByline(HeaderDraft draft) =>
        draft.Front = Byline.Mend(draft.Front, draft.Title, draft.Lexicon);

    private static void TakeAuthors(HeaderDraft draft)
    {
        draft.AuthorRuns = AuthorFinder.Find(draft.Front, draft.Title);
        draft.Authors = AuthorReader.Read(draft.AuthorRuns, new AuthorNames(draft.Lines), draft.Lexicon);
        draft.Take(LineRole.Author, draft.AuthorRuns.SelectMany(run => run));
    }

    private static void StopIfNoPaper(HeaderDraft draft) =>
        draft.IsNoPaper = draft.Title.Length == 0 && draft.Authors.Count == 0;

    private static void TakeAbstract(HeaderDraft draft)
    {
        draft.Abstract = AbstractFinder.Find(draft.Front, draft.Title);
        draft.Take(LineRole.Abstract, draft.Abstract);
    }

    private static void TakeKeywords(HeaderDraft draft)
    {
        draft.Keywords = KeywordFinder.Find(draft.Lines);
        draft.Take(LineRole.Keywords, draft.Keywords);
    }

    private static void TakeAffiliations(HeaderDraft draft)
    {
        var runs = AffiliationFinder.Find(draft.Lines.Without(draft.Abstract).Without(draft.Title));
        draft.Affiliations = AffiliationReader.Read(runs, draft.Lexicon);
        draft.Take(LineRole.Affiliation, runs.SelectMany(run => run));
    }

    private static void TakeCollaboration(HeaderDraft draft)
    {
        draft.Collaboration = CollaborationFinder.Find(draft.Lines, draft.Title, draft.AuthorRuns, draft.Lexicon);
        draft.Take(LineRole.Collaboration, draft.Collaboration);
    }

    private static void TakeArXivId(HeaderDraft draft)
    {
        draft.ArXivId = OwnArXivId.Find(draft.Lines);
        draft.Take(LineRole.Identifier, draft.ArXivId);
    }

    private static void TakeDoi(HeaderDraft draft)
    {
        draft.Doi = OwnDoi.Find(draft.Lines) ?? OwnDoi.Find(draft.Front.Cover);

        // A preprint has no journal to print a DOI on its later pages, so they are left unread.
        if (draft.Doi is null && draft.ArXivId is null)
        {
            draft.Doi = RunningDoi.Find(draft.Lines, draft.UnreadLines(), draft.Lexicon);
        }

        draft.Take(LineRole.Identifier, draft.Doi);
    }

    private static void TakeReportNumbers(HeaderDraft draft)
    {
        draft.ReportNumbers = OwnReportNumbers.Find(draft.Lines, draft.Title);
        draft.Take(LineRole.ReportNumber, draft.ReportNumbers.Select(number => number.Line));
    }

    private static void TakeDate(HeaderDraft draft)
    {
        draft.Date = OwnDate.Find(draft.Lines) ?? OwnDate.Find(draft.Front.Cover);
        draft.Take(LineRole.Date, draft.Date);
    }

    private static void TakeCitation(HeaderDraft draft)
    {
        if (OwnCitation.Find(draft.Lines, draft.Text, draft.Lexicon) is var (record, lines))
        {
            draft.Citation = record;
            draft.Take(LineRole.Citation, lines);
        }
    }
}
