using System.Text.RegularExpressions;
using MetaExtract.References;

namespace MetaExtract.Formats.Ris;

/// <summary>RIS, as Zotero reads it. Each value is kept to one line. What has no tag is a labelled note.</summary>
internal sealed partial class RisWriter(TextWriter output, bool includeSource) : ReferenceWriter
{
    /// <summary>HTML reads these even without a semicolon, so <c>&amp;section=2</c> would become "§ion=2".</summary>
    private const string BareEntities = "amp|lt|gt|quot|nbsp|copy|reg|sect|para|not|times|deg|cent|curren|pound|micro";

    /// <summary>Tags that no property is written to. A value of <c>Extra</c> with such a name goes there.</summary>
    private static readonly HashSet<string> SpareTags =
    [
        .. "AN AV C1 C2 C4 C5 C6 C7 C8 CN DB DP J2 JA JO L1 L2 L3 L4 LA NV OP RP SE ST TT Y2".Split(' '),
    ];

    private readonly CitationKeys keys = new();

    public override void Write(Reference reference)
    {
        var layout = RisLayout.Of(reference.Type);
        Field("TY", layout.Type);
        Field("ID", keys.Next(reference));
        Names("AU", reference.Creators);
        Field("AU", reference.HasMoreAuthors ? "et al.," : null);
        Names("ED", reference.Editors);
        Names("A4", reference.Translators);
        Titles(reference, layout);
        Date(reference.Issued);
        Place(reference, layout);
        Imprint(reference, layout);
        Identifiers(reference, layout);
        Field("AB", reference.Abstract);
        Each("KW", reference.Keywords);
        Each("AD", reference.Affiliations);
        Field("LB", reference.Number);
        Labelled("M2", "Type", layout.ZoteroType);
        Notes(reference);
        output.Write("ER  - \r\n\r\n");
    }

    /// <summary>Zotero reads each value but the abstract as HTML. Only what it would change is escaped.</summary>
    private static string EscapeHtml(string value) =>
        Markup().Replace(value, mark => mark.Value == "<" ? "&lt;" : "&amp;");

    [GeneratedRegex($@"<(?=[A-Za-z/!?])|&(?=#\w|\w+;|{BareEntities})")]
    private static partial Regex Markup();

    private void Names(string tag, IReadOnlyList<Contributor>? names)
    {
        foreach (var name in names ?? [])
        {
            if (name.Organization is not { } organization)
            {
                Field(tag, name.FamilyFirst);
                continue;
            }

            // Readers cut a name into family and given at its first comma, so an organisation's only comma is its last.
            var parts = organization.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            Field(tag, $"{string.Join(' ', parts)},");
        }
    }

    private void Titles(Reference reference, RisLayout layout)
    {
        Field("TI", reference.Title);
        Field(layout.Container, reference.ContainerTitle);
        Field(layout.Proceedings, reference.ContainerTitle);

        // A report has its series in T2.
        var isInSeriesOnly = reference is { Type: ReferenceType.Report, ContainerTitle: null };
        Field(isInSeriesOnly ? "T2" : "T3", reference.Series);
    }

    private void Date(string? date)
    {
        if (date?.Split('-') is [var year, .. var rest])
        {
            Field("PY", year);
            Field("DA", rest is [var month, ..] ? $"{year}/{month}/{rest.ElementAtOrDefault(1)}/" : null);
        }
    }

    private void Place(Reference reference, RisLayout layout)
    {
        TagOrLabel(layout.Volume, "Volume", reference.Volume);
        TagOrLabel(layout.Issue, "Issue", reference.Issue);
        var (firstPage, lastPage) = reference.PageRange;
        if (layout.CountsPages && lastPage is not null)
        {
            Untagged("Pages", reference.Pages);
            return;
        }

        Field("SP", firstPage);
        Field("EP", lastPage);
    }

    private void Imprint(Reference reference, RisLayout layout)
    {
        Field("ET", reference.Edition);
        Field("PB", reference.IsPublishedByInstitution ? reference.Institution : reference.Publisher);
        Field("CY", reference.Location);
        TagOrLabel(layout.Genre, "Genre", reference.Genre);
    }

    private void Identifiers(Reference reference, RisLayout layout)
    {
        var preprintNumber = reference.Type == ReferenceType.Preprint ? reference.ArXivLabel : null;
        TagOrLabel(layout.Number, "Report Number", reference.ReportNumber ?? preprintNumber);
        TagOrLabel(layout.Isbn, "ISBN", reference.Isbn);
        Field("DO", reference.Doi);
        Field("UR", reference.Url);
        Untagged("arXiv", reference.ArXiv);
        Untagged("PMID", reference.Pmid);
    }

    private void Notes(Reference reference)
    {
        Field("N1", reference.Remark);
        Labelled("N1", "Unparsed", reference.Unparsed);
        Labelled("N1", "Institution", reference.IsPublishedByInstitution ? null : reference.Institution);
        Contributor[] names = [.. reference.Creators ?? [], .. reference.Editors ?? [], .. reference.Translators ?? []];
        foreach (var name in names.Where(name => name.Organization?.Contains(',') == true))
        {
            Labelled("N1", "Organization", name.Organization);
        }

        foreach (var (name, value) in reference.FilledExtra)
        {
            var isTag = SpareTags.Contains(name);
            Field(isTag ? name : "N1", isTag ? value : $"{name}: {value}");
        }

        if (includeSource)
        {
            Labelled("N1", "Text", reference.Text);
            Labelled("N1", "Confidence", reference.ConfidenceText);
            Each("N1", [.. reference.Sources.Select(source => $"Source: {source}")]);
        }
    }

    private void TagOrLabel(string? tag, string label, string? value)
    {
        if (tag is null)
        {
            Untagged(label, value);
        }

        Field(tag, value);
    }

    /// <summary>Zotero puts M2 in its field Extra, where styles find it. Other programs keep the note.</summary>
    private void Untagged(string label, string? value)
    {
        Labelled("M2", label, value);
        Labelled("N1", label, value);
    }

    private void Labelled(string tag, string label, string? value) =>
        Field(tag, value is null ? null : $"{label}: {value}");

    private void Each(string tag, IReadOnlyList<object>? values)
    {
        foreach (var value in values ?? [])
        {
            Field(tag, value.ToString());
        }
    }

    private void Field(string? tag, string? value)
    {
        if (tag is not null && value is not null)
        {
            output.Write(tag);
            output.Write("  - ");
            output.Write(SafeText.OneLine(tag == "AB" ? value : EscapeHtml(value)));
            output.Write("\r\n");
        }
    }
}
