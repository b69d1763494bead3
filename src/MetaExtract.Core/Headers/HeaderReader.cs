using System.Globalization;
using System.Text;
using MetaExtract.Dictionaries;
using MetaExtract.Readers;
using MetaExtract.References;
using MetaExtract.Sequences;
using MetaExtract.Storage;

namespace MetaExtract.Headers;

/// <summary>Makes a paper's own record from its first pages: one model labels the lines, and two more read the authors and the affiliations.</summary>
internal static class HeaderReader
{
    private static readonly Lazy<SequenceModel> LineModel = Model("header"),
        AuthorModel = Model("authors"),
        AffiliationModel = Model("affiliation");

    /// <summary>Takes no more lines than it needs. Null if they hold no title and no authors.</summary>
    public static Reference? Read(IEnumerable<Line> document, string path, CancellationToken cancel = default)
    {
        var lexicon = DictionaryStore.Lexicon;
        using var source = document.GetEnumerator();
        var front = FrontPages.Read(Unread(source), LineModel.Value, lexicon, cancel);
        var title = TitleFinder.Find(front.Lines);
        front = Byline.Mend(front, title, lexicon);
        var summary = AbstractFinder.Find(front, title);
        var keywords = KeywordList.Find(front.Lines);
        var authorRuns = AuthorList.Find(front, title);
        var affiliationRuns = AffiliationList.Find([.. front.Lines.Except(summary).Except(title)]);
        var (names, prose) = (new PersonName(front.Lines), new Prose(front.Lines));
        var authors = AuthorList.Read(authorRuns, names, AuthorModel.Value, lexicon);
        var affiliations = AffiliationList.Read(affiliationRuns, AffiliationModel.Value, lexicon);
        if (title.Length + authors.Count == 0)
        {
            return null;
        }

        var collaboration = Collaboration.Find(front.Lines, title, authorRuns, lexicon);
        var arXiv = OwnIdentifiers.ArXiv(front.Lines);
        var doi = OwnIdentifiers.Doi(front.Lines)
            ?? OwnIdentifiers.Doi(front.Cover)
            ?? (arXiv is null ? LaterPages.Doi(front, Unread(source), lexicon) : null);
        var reports = OwnIdentifiers.ReportNumbers(front.Lines, title);
        var date = OwnDate.Find(front.Lines) ?? OwnDate.Find(front.Cover);
        var citation = OwnCitation.Find(front.Lines, prose, lexicon);
        var (text, spans) = Lay([
            .. Modelled(title, HeaderLabels.Title),
            .. Modelled(authorRuns.SelectMany(run => run), HeaderLabels.Author),
            .. Modelled(summary, HeaderLabels.Abstract),
            .. Modelled(keywords, HeaderLabels.Keywords),
            .. Modelled(affiliationRuns.SelectMany(run => run), HeaderLabels.Affiliation),
            .. Matched([collaboration], FieldLabels.Collaboration),
            .. Matched([doi, arXiv], FieldLabels.Identifier),
            .. Matched(reports, FieldLabels.Report),
            .. Matched([date], FieldLabels.Date),
            .. Modelled(citation?.Lines ?? [], HeaderLabels.Citation),
        ]);
        var first = (title.FirstOrDefault() ?? authors[0].Line).Line;
        return new(text)
        {
            Type =
                front.IsThesis ? ReferenceType.Thesis
                : citation is not null ? ReferenceType.JournalArticle
                : arXiv is not null ? ReferenceType.Preprint
                : reports.Length > 0 ? ReferenceType.Report
                : ReferenceType.Unknown,
            Title = TitleFinder.Text(title, prose),
            Authors = OrNull(AffiliationList.Tie(authors, affiliations)),
            Affiliations = OrNull(affiliations.Select(found => found.Affiliation).Distinct()),
            Collaboration = collaboration?.Value,
            Abstract = AbstractFinder.Text(summary, prose),
            Keywords = OrNull(KeywordList.Split(keywords, prose)),
            ContainerTitle = citation?.Record.ContainerTitle,
            Volume = citation?.Record.Volume,
            Issue = citation?.Record.Issue,
            Pages = citation?.Record.Pages,
            Date = date?.Value,
            Year = date is null ? null : int.Parse(date.Value[..4], CultureInfo.InvariantCulture),
            Doi = doi?.Value,
            ArXiv = arXiv?.Value,
            ReportNumber = reports.Length > 0 ? string.Join("; ", reports.Select(report => report.Value)) : null,
            IsHeader = true,
            Spans = spans,
            Confidence =
                Sureness(title, HeaderLabels.Title)
                * (summary.Length > 0 ? Sureness(summary, HeaderLabels.Abstract) : 1)
                * (
                    authors.Count > 0
                        ? authors.Min(author => author.Confidence * author.Line.Chances[HeaderLabels.Author])
                    : collaboration is null ? 0.5
                    : 1
                ),
            Source = first.Page > 0 ? new(path, page: first.Page) : new(path, first.Number > 0 ? first.Number : null),
        };
    }

    private static IEnumerable<Line> Unread(IEnumerator<Line> source)
    {
        while (source.MoveNext())
        {
            yield return source.Current;
        }
    }

    private static Lazy<SequenceModel> Model(string name) => new(() => ModelFile.Load(DataFiles.PathOf($"{name}.mxm")));

    private static T[]? OrNull<T>(IEnumerable<T> items) => items.ToArray() is { Length: > 0 } list ? list : null;

    private static double Sureness(HeaderLine[] lines, string label) =>
        lines.Select(line => line.Chances[label]).DefaultIfEmpty(0).Average();

    private static IEnumerable<(HeaderLine, string, double)> Modelled(IEnumerable<HeaderLine> lines, string label) =>
        lines.Select(line => (line, label, line.Chances[label]));

    /// <summary>A value that a pattern found is as sure as its line is to lie outside the body.</summary>
    private static IEnumerable<(HeaderLine, string, double)> Matched(IEnumerable<Found?> values, string label) =>
        values.OfType<Found>().Select(found => (found.Line, label, 1 - found.Line.Chances[HeaderLabels.Body]));

    /// <summary>The lines that gave a field, in the document's order, and a span for each run of them. A line counts for its first field.</summary>
    private static (string Text, IReadOnlyList<FieldSpan> Spans) Lay(
        IEnumerable<(HeaderLine Line, string Label, double Confidence)> used
    )
    {
        var text = new StringBuilder();
        List<FieldSpan> spans = [];
        foreach (
            var (line, label, confidence) in used.DistinctBy(use => use.Line)
                .OrderBy(use => (use.Line.Line.Page, use.Line.Index))
        )
        {
            var start = text.Append('\n', spans.Count > 0 ? 1 : 0).Length;
            text.Append(line.Text);
            if (spans is [.., var last] && last.Label == label)
            {
                spans[^1] = new(label, last.Start, text.Length - last.Start, Math.Min(last.Confidence, confidence));
            }
            else
            {
                spans.Add(new(label, start, line.Text.Length, confidence));
            }
        }

        return (text.ToString(), spans);
    }
}
