using System.Globalization;
using MetaExtract.References;

namespace MetaExtract.Formats;

/// <summary>The views of a reference that several formats share.</summary>
internal static class ExportedFields
{
    extension(Reference reference)
    {
        /// <summary>The authors, with the collaboration as an organisation: after them only where it was printed after them.</summary>
        public IReadOnlyList<Contributor>? Creators
        {
            get
            {
                if (reference.Collaboration is null)
                {
                    return reference.Authors;
                }

                var group = new Contributor { Organization = reference.Collaboration };
                var first = reference.Spans.FirstOrDefault(span =>
                    span.Label is FieldLabels.Author or FieldLabels.Collaboration
                );
                return first?.Label == FieldLabels.Author
                    ? [.. reference.Authors ?? [], group]
                    : [group, .. reference.Authors ?? []];
            }
        }

        /// <summary>The date in ISO 8601, or the year alone.</summary>
        public string? Issued => reference.Date ?? reference.Year?.ToString("D4", CultureInfo.InvariantCulture);

        /// <summary>With the prefix by which other tools know it.</summary>
        public string? ArXivLabel => reference.ArXiv is null ? null : $"arXiv:{reference.ArXiv}";

        /// <summary>The note, and the whole text where the fields are too few to find the work by.</summary>
        public string? Remark =>
            reference
                is not {
                    Title: null,
                    ContainerTitle: null,
                    Doi: null,
                    ArXiv: null,
                    Pmid: null,
                    Isbn: null,
                    Url: null,
                    ReportNumber: null
                }
            || reference.Text.Length == 0
                ? reference.Note
            : reference.Note is null || reference.Text.Contains(reference.Note, StringComparison.Ordinal)
                ? reference.Text
            : $"{reference.Text} {reference.Note}";

        /// <summary>Whether the institution stands in the publisher's place, as it does for most theses and reports.</summary>
        public bool IsPublishedByInstitution =>
            reference is { Publisher: null, Type: ReferenceType.Thesis or ReferenceType.Report };

        /// <summary>The two ends of a range. Anything else, such as <c>12-14, 17</c>, is all in <c>First</c>.</summary>
        public (string? First, string? Last) PageRange =>
            reference.Pages?.Split('-') is [{ Length: > 0 } first, { Length: > 0 } last]
            && !reference.Pages.AsSpan().ContainsAny(",; ")
                ? (first, last)
                : (reference.Pages, null);

        public string ConfidenceText => reference.Confidence.ToString("F4", CultureInfo.InvariantCulture);
    }

    /// <summary>A list as one value, or null for none.</summary>
    public static string? Joined<T>(this IReadOnlyList<T>? values, string separator = "; ") =>
        values is null or [] ? null : string.Join(separator, values);

    /// <summary>The family name with its particle, or an organisation's name.</summary>
    public static string? Surname(this Contributor name) =>
        name.Organization ?? (name.Particle is null ? name.Family : $"{name.Particle} {name.Family}");
}
