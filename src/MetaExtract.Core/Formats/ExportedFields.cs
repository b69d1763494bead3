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
                var first = reference.Spans.FirstOrDefault(span => span.Label is FieldLabels.Author or FieldLabels.Collaboration);
                return first?.Label == FieldLabels.Author ? [.. reference.Authors ?? [], group] : [group, .. reference.Authors ?? []];
            }
        }

        /// <summary>The date in ISO 8601, or the year alone.</summary>
        public string? Issued => reference.Date ?? reference.Year?.ToString("D4", CultureInfo.InvariantCulture);

        /// <summary>The note, and the whole text where the fields are too few to find the work by.</summary>
        public string? Remark =>
            reference is not { Title: null, ContainerTitle: null, Doi: null, ArXiv: null, Pmid: null, Isbn: null, Url: null, ReportNumber: null }
                ? reference.Note
                : reference.Note is null || reference.Text.Contains(reference.Note, StringComparison.Ordinal) ? reference.Text
                : $"{reference.Text} {reference.Note}";

        /// <summary>Whether the institution stands in the publisher's place, as it does for most theses and reports.</summary>
        public bool IsPublishedByInstitution => reference is { Publisher: null, Type: ReferenceType.Thesis or ReferenceType.Report };
    }
}
