using System.Xml;
using MetaExtract.References;

namespace MetaExtract.Formats.Tei;

/// <summary>Writes one reference or header in the elements that GROBID uses.</summary>
internal sealed class TeiElements(XmlWriter xml)
{
    private const string Namespace = "http://www.tei-c.org/ns/1.0";

    /// <summary>Starts an element, with the attribute if it has a value. Disposing of the result ends the element.</summary>
    public Scope Open(string name, string attribute = "type", string? value = null)
    {
        xml.WriteStartElement(name, Namespace);
        Attribute(attribute, value);
        return new(xml);
    }

    /// <param name="paper">Null for the header that TEI demands even of a bare list.</param>
    public void Header(Reference? paper)
    {
        using var header = Open("teiHeader");
        using (Open("fileDesc"))
        {
            using (Open("titleStmt"))
            {
                Title(paper?.Title ?? "", "a", "main");
            }

            using (Open("publicationStmt"))
            {
                Leaf("publisher", paper?.Publisher ?? "");
                Date(paper?.Issued);
            }

            using var source = Open("sourceDesc");
            if (paper is null)
            {
                Leaf("p", "");
                return;
            }

            Record(paper, id: null);
        }

        using var profile = Open("profileDesc");
        if (paper.Keywords is not null)
        {
            using Scope textClass = Open("textClass"),
                keywords = Open("keywords");
            foreach (var keyword in paper.Keywords)
            {
                Leaf("term", keyword);
            }
        }

        if (paper.Abstract is not null)
        {
            using Scope summary = Open("abstract"),
                division = Open("div");
            Leaf("p", paper.Abstract);
        }
    }

    /// <param name="id">Null in a header, which has places of its own for the abstract and keywords.</param>
    public void Record(Reference reference, string? id)
    {
        using var record = Open(
            "biblStruct",
            "type",
            reference.Type == ReferenceType.Unknown ? null : reference.Type.ToString()
        );
        if (id is not null)
        {
            xml.WriteAttributeString("xml", "id", null, id);
        }

        Attribute("n", reference.Number);
        Attribute("cert", reference.ConfidenceText);
        var isPart =
            id is null
            || reference.ContainerTitle is not null
            || reference.Type is ReferenceType.JournalArticle or ReferenceType.ConferencePaper or ReferenceType.Chapter;
        if (isPart)
        {
            using var analytic = Open("analytic");
            Work(reference, "a");
        }

        using (Open("monogr"))
        {
            if (!isPart)
            {
                Work(reference, "m");
            }

            Title(
                reference.ContainerTitle,
                reference.Type is ReferenceType.ConferencePaper or ReferenceType.Chapter or ReferenceType.Book
                    ? "m"
                    : "j"
            );
            Title(reference.Series, "s");
            Publication(reference);
        }

        Leaf("note", reference.Genre, "report_type");
        Leaf("note", reference.Note);
        Leaf("note", id is null ? null : reference.Abstract, "abstract");
        Leaf("note", id is null ? null : reference.Keywords.Joined(), "keywords");
        Leaf("note", reference.Text, "raw_reference");
        foreach (var source in reference.Sources)
        {
            Leaf("note", source.ToString(), "source");
        }
    }

    private void Work(Reference reference, string level)
    {
        Title(reference.Title, level, "main");
        Names("author", reference.Creators, reference);
        var untied = reference.Affiliations?.Except(
            reference.Authors?.SelectMany(author => author.Affiliations ?? []) ?? []
        );
        foreach (var affiliation in untied ?? [])
        {
            using var nobody = Open("author");
            Affiliation(affiliation);
        }

        Leaf("idno", reference.Doi, "DOI");
        Leaf("idno", reference.ArXivLabel, "arXiv");
        Leaf("idno", reference.Pmid, "PMID");
        Leaf("idno", reference.Isbn, "ISBN");
        Leaf("idno", reference.ReportNumber, "report");
        if (reference.Url is not null)
        {
            Open("ptr", "target", reference.Url).Dispose();
        }
    }

    private void Publication(Reference reference)
    {
        Names("editor", reference.Editors, reference);
        Names("editor", reference.Translators, reference, role: "translator");
        if (reference.Institution is not null)
        {
            using var responsible = Open("respStmt");
            Leaf("orgName", reference.Institution);
        }

        Leaf("edition", reference.Edition);
        using var imprint = Open("imprint");
        Leaf("publisher", reference.Publisher);
        Leaf("pubPlace", reference.Location);
        Leaf("biblScope", reference.Volume, "volume", "unit");
        Leaf("biblScope", reference.Issue, "issue", "unit");
        if (reference.PageRange is ({ } first, { } last))
        {
            using var pages = Open("biblScope", "unit", "page");
            Attribute("from", first);
            Attribute("to", last);
        }
        else
        {
            Leaf("biblScope", reference.Pages, "page", "unit");
        }

        Date(reference.Issued);
    }

    private void Names(string element, IReadOnlyList<Contributor>? names, Reference reference, string? role = null)
    {
        foreach (var name in names ?? [])
        {
            using var contributor = Open(element, "role", role);
            if (name.Organization is not null)
            {
                Leaf(
                    "orgName",
                    name.Organization,
                    name.Organization == reference.Collaboration ? "collaboration" : null
                );
            }
            else
            {
                using var person = Open("persName");
                var given = name.Given?.Split(' ', 2) ?? [];
                Leaf("forename", given.ElementAtOrDefault(0), "first");
                Leaf("forename", given.ElementAtOrDefault(1), "middle");
                Leaf("surname", name.Surname());
                Leaf("genName", name.Suffix);
            }

            foreach (var affiliation in name.Affiliations ?? [])
            {
                Affiliation(affiliation);
            }
        }
    }

    private void Affiliation(Affiliation affiliation)
    {
        using var element = Open("affiliation");
        Leaf("note", affiliation.Text, "raw_affiliation");
        Leaf("orgName", affiliation.Department, "department");
        Leaf("orgName", affiliation.Institution, "institution");
        if ((affiliation.PostCode ?? affiliation.City ?? affiliation.Region ?? affiliation.Country) is not null)
        {
            using var address = Open("address");
            Leaf("postCode", affiliation.PostCode);
            Leaf("settlement", affiliation.City);
            Leaf("region", affiliation.Region);
            Leaf("country", affiliation.Country);
        }
    }

    private void Title(string? title, string level, string? type = null)
    {
        if (title is not null)
        {
            using var element = Open("title", "level", level);
            Attribute("type", type);
            xml.WriteString(SafeText.Lines(title));
        }
    }

    /// <summary>Written even when unknown, since an imprint may not be empty.</summary>
    private void Date(string? date)
    {
        using var element = Open("date", "type", date is null ? null : "published");
        Attribute("when", date);
        xml.WriteString(date);
    }

    private void Leaf(string name, string? text, string? value = null, string attribute = "type")
    {
        if (text is not null)
        {
            using var element = Open(name, attribute, value);
            xml.WriteString(SafeText.Lines(text));
        }
    }

    private void Attribute(string name, string? value)
    {
        if (value is not null)
        {
            xml.WriteAttributeString(name, SafeText.Lines(value));
        }
    }

    internal readonly struct Scope(XmlWriter xml) : IDisposable
    {
        /// <summary>Does nothing after a failed write, so that its exception is the one seen.</summary>
        public void Dispose()
        {
            if (xml.WriteState != WriteState.Error)
            {
                xml.WriteEndElement();
            }
        }
    }
}
