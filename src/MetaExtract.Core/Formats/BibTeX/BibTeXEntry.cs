using System.Globalization;
using System.Text.RegularExpressions;
using MetaExtract.References;
using MetaExtract.Text;

namespace MetaExtract.Formats.BibTeX;

/// <summary>One reference as the fields of classic BibTeX, with biblatex's names for what that lacks.</summary>
internal sealed partial class BibTeXEntry
{
    /// <summary>How many words of a title stand in for a missing author.</summary>
    private const int SortKeyWords = 3;

    /// <summary>Room for so many is made at once, which is faster than growing.</summary>
    private const int UsualFields = 11;

    private static readonly string[] Months = "jan feb mar apr may jun jul aug sep oct nov dec".Split(' ');

    private readonly Reference reference;
    private readonly Latex latex;

    public BibTeXEntry(Reference reference, ExportOptions options)
    {
        this.reference = reference;
        latex = new(options.Unicode);
        Type = EntryTypes.Of(reference);
        AddNames();
        AddTitles();
        AddDate();
        AddNumbers();
        AddImprint();
        AddIdentifiers();
        AddNotes();
        if (options.IncludeSource)
        {
            AddSource();
        }

        AddExtra();

        // These only repeat other fields, so an imported record's own come first.
        Add("howpublished", Type == EntryTypes.Misc && !reference.NeedsItsText ? HowPublished() : null);
        Add("key", SortKey());
    }

    public string Type { get; }

    /// <summary>Each value as it stands in the file, with its braces.</summary>
    public OrderedDictionary<string, string> Fields { get; } = new(UsualFields);

    /// <summary>Whether both bibtex and biber can read the key, and LaTeX can cite it.</summary>
    public static bool IsLegalKey(string key) => LegalKey().IsMatch(key);

    private static string? Join(string separator, params string?[] parts) =>
        string.Join(separator, parts.OfType<string>()) is { Length: > 0 } joined ? joined : null;

    [GeneratedRegex("""\A[^\s\p{C},{}()\\#%~"'=]+\z""")]
    private static partial Regex LegalKey();

    [GeneratedRegex("[^a-z0-9_-]+")]
    private static partial Regex NotInFieldName();

    private void AddNames()
    {
        Add("author", BibTeXNames.List(reference.Creators, latex, reference.HasMoreAuthors));
        Add("editor", BibTeXNames.List(reference.Editors, latex));
        Add("translator", BibTeXNames.List(reference.Translators, latex));
    }

    private void AddTitles()
    {
        var isInBook = reference.Type is ReferenceType.Chapter or ReferenceType.ConferencePaper or ReferenceType.Book;
        Add("title", latex.Title(reference.Title));
        Add("booktitle", isInBook ? latex.Title(reference.ContainerTitle) : null);
        AddText("journal", isInBook ? null : reference.ContainerTitle);
        Add("series", latex.Title(reference.Series));
    }

    private void AddDate()
    {
        var parts = reference.Issued?.Split('-') ?? [];
        Add("year", parts.FirstOrDefault());
        if (parts.Length > 1)
        {
            // Without braces it is a macro, which the style prints in its own way.
            Fields["month"] = Months[int.Parse(parts[1], CultureInfo.InvariantCulture) - 1];
        }

        Add("date", parts.Length > 2 ? reference.Issued : null);
    }

    private void AddNumbers()
    {
        var isNumbered = reference is { ReportNumber: not null, Type: ReferenceType.Report or ReferenceType.Patent };
        AddText("volume", reference.Volume);
        AddText(isNumbered ? "issue" : "number", reference.Issue);
        AddText(isNumbered ? "number" : "reportnumber", reference.ReportNumber);
        var (firstPage, lastPage) = reference.PageRange;
        Add("pages", Join("--", latex.Text(firstPage), latex.Text(lastPage)));
        AddText("edition", reference.Edition);
    }

    private void AddImprint()
    {
        // Styles print no publisher for a thesis or a report, so it stands in for a missing institution.
        var isThesis = reference.Type == ReferenceType.Thesis;
        var lacksInstitution = (isThesis || reference.Type == ReferenceType.Report) && reference.Institution is null;
        AddItem("publisher", lacksInstitution ? null : reference.Publisher);
        AddItem(isThesis ? "school" : "institution", lacksInstitution ? reference.Publisher : reference.Institution);
        AddItem("address", reference.Location);

        // Without a type, styles call any thesis a PhD thesis. A @misc has its genre printed by "howpublished".
        var genre = reference.Genre ?? (isThesis ? "Thesis" : null);
        Add(Type == EntryTypes.Misc ? "genre" : "type", latex.Title(genre));
    }

    private void AddIdentifiers()
    {
        Add("doi", Latex.Verbatim(reference.Doi));
        Add("eprint", Latex.Verbatim(reference.ArXiv));
        Add("archiveprefix", reference.ArXiv is null ? null : "arXiv");
        AddText("pmid", reference.Pmid);
        AddText("isbn", reference.Isbn);
        Add("url", Latex.Verbatim(reference.Url));
        AddText("originalkey", reference.Key is { } key && !IsLegalKey(key) ? key : null);
    }

    private void AddNotes()
    {
        AddText("note", reference.Remark);
        AddText("unparsed", reference.Unparsed);
        AddText("abstract", reference.Abstract);
        AddText("keywords", reference.Keywords.Joined(", "));
        AddText("affiliation", reference.Affiliations.Joined());
        AddText("listnumber", reference.Number);
    }

    private void AddSource()
    {
        AddText("text", reference.Text);
        AddText("confidence", reference.ConfidenceText);
        AddText("sources", reference.Sources.Joined());
    }

    private void AddExtra()
    {
        foreach (var (name, value) in reference.FilledExtra)
        {
            var field = NotInFieldName().Replace(Folding.Fold(name), "-").Trim('-');
            var isLegal = field is [>= 'a' and <= 'z', ..];

            // A name such as 备注 cannot be a field's, so it moves into the value.
            var free = ExtraNames.Free(isLegal ? field : "extra", Fields.ContainsKey);
            var text = isLegal ? value : $"{name}: {value}";
            Add(free, field is "file" or "pdf" ? Latex.FilePath(text) : latex.Text(text));
        }
    }

    /// <summary>Of a @misc, the standard styles print only the author, title, date, note and this.</summary>
    private string? HowPublished()
    {
        var containerIsArXiv = reference.ContainerTitle?.Contains("arxiv", StringComparison.OrdinalIgnoreCase) == true;
        var container = containerIsArXiv && reference.ArXiv is not null ? null : reference.ContainerTitle;
        var issue = reference.Issue is null ? null : $"({reference.Issue})";
        var place = Join(" ", container, reference.Volume, issue);
        var genre = reference.Genre ?? (IsBarePatentNumber() ? "Patent" : null);
        var number = Join(" ", genre, reference.ReportNumber);
        var link = reference.ArXivLabel ?? reference.Url ?? (reference.Doi is null ? null : $"doi:{reference.Doi}");
        return latex.Text(Join(", ", place, reference.Pages, number, reference.Institution, reference.Publisher, link));
    }

    private bool IsBarePatentNumber() =>
        reference.Type == ReferenceType.Patent
        && reference.ReportNumber?.Contains("patent", StringComparison.OrdinalIgnoreCase) != true;

    /// <summary>What styles sort and label an entry by when it has no author. A book may use its editor.</summary>
    private string? SortKey()
    {
        if (reference.Creators is not null || reference is { Type: ReferenceType.Book, Editors: not null })
        {
            return null;
        }

        var source = reference.Editors?[0].Surname ?? reference.Title ?? reference.ContainerTitle ?? reference.Text;
        var words = source.Split(' ', StringSplitOptions.RemoveEmptyEntries).Take(SortKeyWords);
        return words.Any() ? latex.Name(string.Join(' ', words)) : null;
    }

    /// <summary>For the fields that biblatex reads as lists, which it would split at "and".</summary>
    private void AddItem(string field, string? text) => Add(field, latex.Text(text)?.Replace(" and ", " {and} "));

    private void AddText(string field, string? text) => Add(field, latex.Text(text));

    private void Add(string field, string? value)
    {
        if (value is not null)
        {
            Fields.TryAdd(field, $"{{{value}}}");
        }
    }
}
