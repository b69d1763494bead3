using System.Globalization;
using MetaExtract.References;

namespace MetaExtract.Formats.BibTeX;

/// <summary>The entry types and fields of classic BibTeX, with biblatex's names for what it lacks.</summary>
internal sealed class BibTeXWriter(TextWriter output, bool includeSource) : ReferenceWriter
{
    private static readonly string[] Months =
    [
        "jan",
        "feb",
        "mar",
        "apr",
        "may",
        "jun",
        "jul",
        "aug",
        "sep",
        "oct",
        "nov",
        "dec",
    ];

    private readonly CitationKeys keys = new();

    public override void Write(Reference reference)
    {
        var inBook = reference.Type is ReferenceType.Chapter or ReferenceType.ConferencePaper or ReferenceType.Book;
        var numbered = reference is { Issue: null, Type: ReferenceType.Report or ReferenceType.Patent };
        output.Write($"@{TypeOf(reference)}{{{keys.Next(reference)}");
        Names("author", reference.Creators);
        Names("editor", reference.Editors);
        Names("translator", reference.Translators);
        Title("title", reference.Title);
        Title("booktitle", inBook ? reference.ContainerTitle : null);
        Field("journal", inBook ? null : reference.ContainerTitle);
        Title("series", reference.Series);
        Date(reference.Issued);
        Field("volume", reference.Volume);
        Field("number", numbered ? reference.ReportNumber : reference.Issue);
        Raw(
            "pages",
            reference.PageRange is ({ } first, { } last)
                ? $"{Latex.Escape(first)}--{Latex.Escape(last)}"
                : Latex.Escape(reference.Pages)
        );
        Field("edition", reference.Edition);
        Item("publisher", reference.Publisher);
        Item(reference.Type == ReferenceType.Thesis ? "school" : "institution", reference.Institution);
        Item("address", reference.Location);
        Title("type", reference.Genre);
        Field("reportnumber", numbered ? null : reference.ReportNumber);
        Raw("doi", Latex.Verbatim(reference.Doi));
        Raw("eprint", Latex.Verbatim(reference.ArXiv));
        Raw("archiveprefix", reference.ArXiv is null ? null : "arXiv");
        Field("pmid", reference.Pmid);
        Field("isbn", reference.Isbn);
        Raw("url", Latex.Verbatim(reference.Url));
        Field("note", reference.Remark);
        Field("abstract", reference.Abstract);
        Field("keywords", reference.Keywords.Joined(", "));
        Field("affiliation", reference.Affiliations.Joined());
        Field("listnumber", reference.Number);
        if (includeSource)
        {
            Field("text", reference.Text);
            Field("confidence", reference.ConfidenceText);
            Field("sources", reference.Sources.Joined());
        }

        output.Write(",\n}\n\n");
    }

    private static string TypeOf(Reference reference) =>
        reference.Type switch
        {
            ReferenceType.JournalArticle => "article",
            ReferenceType.ConferencePaper => "inproceedings",
            ReferenceType.Book => "book",
            ReferenceType.Chapter => "incollection",
            ReferenceType.Thesis when reference.Genre?.Contains("master", StringComparison.OrdinalIgnoreCase) == true =>
                "mastersthesis",
            ReferenceType.Thesis => "phdthesis",
            ReferenceType.Report => "techreport",
            _ => "misc",
        };

    /// <summary><c>von Last, Jr, First</c>: the one form in which BibTeX guesses nothing.</summary>
    private static string Name(Contributor name)
    {
        if (name.Family is null)
        {
            return $"{{{Latex.Escape(name.Organization ?? name.Given)}}}";
        }

        // A word in lower case would be taken for a particle, and without a comma the first of two words for a given name.
        var whole =
            name.Family.Split(' ') is var words
            && ((name.Given is null && words.Length > 1) || words.Any(word => word is [var c, ..] && char.IsLower(c)));
        var last = name.Particle is null
            ? NamePart(name.Family, whole)
            : $"{NamePart(name.Particle)} {NamePart(name.Family, whole)}";
        return name.Suffix is not null
                ? $"{last}, {NamePart(name.Suffix)}, {(name.Given is null ? "{}" : NamePart(name.Given))}"
            : name.Given is not null ? $"{last}, {NamePart(name.Given)}"
            : last;
    }

    /// <summary>In braces where it holds what separates names or their parts.</summary>
    private static string NamePart(string part, bool whole = false)
    {
        var escaped = Latex.Escape(part);
        return whole || part.Contains(',') || $" {escaped} ".Contains(" and ", StringComparison.OrdinalIgnoreCase)
            ? $"{{{escaped}}}"
            : escaped;
    }

    private void Names(string field, IReadOnlyList<Contributor>? names) =>
        Raw(field, names is null ? null : string.Join(" and ", names.Select(Name)));

    private void Title(string field, string? value) => Raw(field, Latex.Escape(value, protectCase: true));

    /// <summary>For the fields that biblatex reads as lists, which it would split at "and".</summary>
    private void Item(string field, string? value) => Raw(field, Latex.Escape(value)?.Replace(" and ", " {and} "));

    private void Field(string field, string? value) => Raw(field, Latex.Escape(value));

    private void Date(string? date)
    {
        var parts = date?.Split('-') ?? [];
        Raw("year", parts.FirstOrDefault());
        if (parts.Length > 1)
        {
            output.Write($",\n  month = {Months[int.Parse(parts[1], CultureInfo.InvariantCulture) - 1]}");
        }

        Raw("date", parts.Length > 2 ? date : null);
    }

    private void Raw(string field, string? latex)
    {
        if (latex is not null)
        {
            output.Write(",\n  ");
            output.Write(field);
            output.Write(" = {");
            output.Write(latex);
            output.Write('}');
        }
    }
}
