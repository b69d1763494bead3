using MetaExtract.References;

namespace MetaExtract.Formats.Ris;

/// <summary>RIS, which has no escapes: each value is kept to its tag's line. What has no tag is a labelled note.</summary>
internal sealed class RisWriter(TextWriter output, bool includeSource) : ReferenceWriter
{
    private readonly CitationKeys keys = new();

    public override void Write(Reference reference)
    {
        var (firstPage, lastPage) = reference.PageRange;
        Field("TY", TypeOf(reference.Type));
        Field("ID", keys.Next(reference));
        Each("AU", reference.Creators, Name);
        Each("ED", reference.Editors, Name);
        Each("A4", reference.Translators, Name);
        Field("TI", reference.Title);
        Field(ContainerTag(reference.Type), reference.ContainerTitle);
        Field("T3", reference.Series);
        if (reference.Issued?.Split('-') is [var year, .. var rest])
        {
            Field("PY", year);
            Field("DA", rest is [var month, ..] ? $"{year}/{month}/{rest.ElementAtOrDefault(1)}/" : null);
        }

        Field("VL", reference.Volume);
        Field("IS", reference.Issue);
        Field("SP", firstPage);
        Field("EP", lastPage);
        Field("ET", reference.Edition);
        Field("PB", reference.IsPublishedByInstitution ? reference.Institution : reference.Publisher);
        Field("CY", reference.Location);
        Field("M3", reference.Genre);
        Field("M1", reference.ReportNumber);
        Field("SN", reference.Isbn);
        Field("DO", reference.Doi);
        Field("UR", reference.Url);
        Field("AB", reference.Abstract);
        Each("KW", reference.Keywords, keyword => keyword);
        Each("AD", reference.Affiliations, affiliation => affiliation.Text);
        Field("LB", reference.Number);
        Field("N1", reference.Remark);
        Field("N1", reference.ArXivLabel);
        Field("N1", reference.Pmid, "PMID: ");
        Field("N1", reference.IsPublishedByInstitution ? null : reference.Institution, "Institution: ");
        if (includeSource)
        {
            Field("N1", reference.Text, "Text: ");
            Field("N1", reference.ConfidenceText, "Confidence: ");
            Each("N1", reference.Sources, source => $"Source: {source}");
        }

        output.Write("ER  - \r\n\r\n");
    }

    private static string TypeOf(ReferenceType type) =>
        type switch
        {
            ReferenceType.JournalArticle => "JOUR",
            ReferenceType.ConferencePaper => "CONF",
            ReferenceType.Book => "BOOK",
            ReferenceType.Chapter => "CHAP",
            ReferenceType.Thesis => "THES",
            ReferenceType.Report => "RPRT",
            ReferenceType.Preprint => "UNPB",
            ReferenceType.WebPage => "ELEC",
            ReferenceType.Patent => "PAT",
            _ => "GEN",
        };

    /// <summary>Some readers take T2 for an abbreviation where there is a tag of its own.</summary>
    private static string ContainerTag(ReferenceType type) =>
        type switch
        {
            ReferenceType.JournalArticle => "JF",
            ReferenceType.Chapter or ReferenceType.ConferencePaper => "BT",
            _ => "T2",
        };

    /// <summary>A closing comma tells reference managers not to take an organisation's last word for a family name.</summary>
    private static string Name(Contributor name) =>
        name.Organization is null ? name.ToString() : $"{name.Organization},";

    private void Each<T>(string tag, IReadOnlyList<T>? values, Func<T, string> text)
    {
        for (var i = 0; i < values?.Count; i++)
        {
            Field(tag, text(values[i]));
        }
    }

    private void Field(string tag, string? value, string? label = null)
    {
        if (value is not null)
        {
            output.Write(tag);
            output.Write("  - ");
            output.Write(label);
            output.Write(SafeText.OneLine(value));
            output.Write("\r\n");
        }
    }
}
