using MetaExtract.References;
using MetaExtract.Text;

namespace MetaExtract.Formats.Corrections;

/// <summary>Puts corrected records in place of the references that have the same text.</summary>
internal sealed class CorrectionSet
{
    private readonly OrderedDictionary<string, Reference> byText = [];
    private readonly HashSet<string> used = [];

    /// <summary>The corrections that no reference has matched so far.</summary>
    public IEnumerable<Reference> Unused => byText.Where(pair => !used.Contains(pair.Key)).Select(pair => pair.Value);

    /// <summary>A later correction of the same text replaces an earlier one.</summary>
    public void Add(Reference correction) => byText[KeyOf(correction)] = correction;

    /// <summary>The correction with the reference's place, number and added columns, or else the reference.</summary>
    public Reference Apply(Reference reference)
    {
        var key = KeyOf(reference);
        if (!byText.TryGetValue(key, out var correction))
        {
            return reference;
        }

        used.Add(key);
        if (correction.Spans.Count == 0 && reference.Spans.Count == 0)
        {
            // Such as "Ibid., p. 5", all of whose fields come from the reference before it.
            return reference with { Confidence = correction.Confidence };
        }

        return WithWhatTheListGave(correction, reference) with
        {
            Key = reference.Key,
            Number = correction.Number ?? reference.Number,
            Extra = reference.Extra,
            Source = reference.Source,
            Sources = reference.Sources,
        };
    }

    /// <summary>Spacing and invisible characters do not count, since the review page cannot keep them all.</summary>
    private static string KeyOf(Reference reference) => TextRepair.Clean(SafeText.OneLine(reference.Text));

    /// <summary>
    /// Dashes or "ibid." stand for the names or the journal of the reference before, which a correction cannot know.
    /// So where it leaves the words of these fields as they were labelled, their values stay.
    /// </summary>
    private static Reference WithWhatTheListGave(Reference correction, Reference reference)
    {
        var result = correction;
        if (SameWords(correction, reference, FieldLabels.Author, FieldLabels.Editor, FieldLabels.Collaboration))
        {
            result = result with
            {
                Authors = reference.Authors,
                HasMoreAuthors = reference.HasMoreAuthors,
                Editors = reference.Editors,
                Collaboration = reference.Collaboration,
            };
        }

        var hasSameContainer = SameWords(correction, reference, FieldLabels.Journal, FieldLabels.BookTitle);
        if (hasSameContainer && correction.ContainerTitle != reference.ContainerTitle)
        {
            result = result with { ContainerTitle = reference.ContainerTitle, Type = reference.Type };
        }

        return result;
    }

    /// <summary>A reference without spans was not parsed, so nothing is known of its labels.</summary>
    private static bool SameWords(Reference correction, Reference reference, params string[] labels) =>
        reference.Spans.Count > 0 && Labelled(correction, labels).SequenceEqual(Labelled(reference, labels));

    private static IEnumerable<(string Label, int Start, int End)> Labelled(Reference reference, string[] labels) =>
        reference.Spans.Where(span => labels.Contains(span.Label)).Select(span => (span.Label, span.Start, span.End));
}
