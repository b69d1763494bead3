using System.Text.RegularExpressions;
using MetaExtract.Notes;
using MetaExtract.Pages;
using MetaExtract.References;

namespace MetaExtract.Lists.Parsing;

/// <summary>
/// Resolves what points back in one list: dashes and "idem" for the same authors, "ibid." for the same work or journal.
/// The pointer is replaced by what it stands for and the text is parsed again, as an ordinary reference.
/// </summary>
internal sealed class BackReferences(ReferenceParser parser)
{
    /// <summary>In characters. A longer list of names is not copied into the entries after it.</summary>
    private const int LongestNames = 1999;

    private static readonly string[] AndBeforeName = [.. ListWords.And.Select(word => $"{word} ")];

    /// <summary>The last reference as it was parsed, with its pointers written out.</summary>
    private Reference? previous;

    /// <summary>Makes what comes next point to this work, which a short citation has repeated.</summary>
    public void Follow(Reference? work) => previous = work;

    /// <param name="sharesEntry">It follows another work under the same number.</param>
    public Reference Resolve(Reference reference, bool sharesEntry)
    {
        var before = previous;
        previous = reference;
        if (before is null)
        {
            return reference;
        }

        var text = reference.Text;
        var start = sharesEntry ? 0 : ListLabel.Of(text)?.End ?? 0;
        var inheritsAuthors = sharesEntry;
        if (Ibidem.SameAuthors.Match(text, start) is { Success: true } dashes && NamesOf(before) is { } names)
        {
            var rest = text[(dashes.Index + dashes.Length)..].TrimStart();
            reference = Rewrite(reference, dashes.Index, dashes.Length, names + PunctuationBefore(rest));
            if (before.HasMoreAuthors)
            {
                // The "et al." may stand outside the names that were copied, as after a collaboration.
                reference = reference with { HasMoreAuthors = true };
                previous = previous with { HasMoreAuthors = true };
            }
        }
        else if (sharesEntry && StartsWithVolume(text) && before.ContainerTitle is { } journal)
        {
            reference = Rewrite(reference, 0, 0, $"{journal} ");
        }
        else if (Ibidem.FindIbid(text, start) is { Success: true } ibid)
        {
            var rest = text[(ibid.Index + ibid.Length)..];
            var opensEntry = ibid.Index == start;
            if (opensEntry && Ibidem.OnlyPages.Match(rest) is { Success: true } pages)
            {
                previous = before;
                return SameWork(before, reference, pages.Groups["pages"]);
            }

            if (before.ContainerTitle is { } container && !HasVolumeBefore(reference, ibid.Index))
            {
                var name = ChangesSeries(container, rest) ? container[..^2] : container;
                reference = Rewrite(reference, ibid.Index, ibid.Length, name);
                inheritsAuthors |= opensEntry;
            }
        }

        return inheritsAuthors && reference is { Authors: null, Editors: null, Collaboration: null }
            ? reference with
            {
                Authors = before.Authors,
                HasMoreAuthors = before.HasMoreAuthors,
                Collaboration = before.Collaboration,
            }
            : reference;
    }

    /// <summary>"Ibid., 45": the work before, in the place of this entry and with its pages.</summary>
    private static Reference SameWork(Reference before, Reference ibid, Group pages) =>
        before with
        {
            Text = ibid.Text,
            Number = ibid.Number,
            Source = ibid.Source,
            Spans = [],
            Unparsed = null,
            Pages = pages.Success ? pages.Value.Replace('–', '-') : before.Pages,
        };

    /// <summary>"4, 3184 (1971)" after a semicolon is in the journal before.</summary>
    private static bool StartsWithVolume(string text) => text is [>= '0' and <= '9', ..];

    /// <summary>In "Phys. Rev. 12, 3; erratum ibid. 14, 5" the entry has named its own journal.</summary>
    private static bool HasVolumeBefore(Reference reference, int place) =>
        reference.Spans.Any(span => span.Label == FieldLabels.Volume && span.End <= place);

    /// <summary>"Phys. Rev. D 7; ibid. C 12" goes from series D to series C.</summary>
    private static bool ChangesSeries(string journal, string afterIbid) =>
        journal is [.., ' ', >= 'A' and <= 'H']
        && afterIbid.TrimStart(' ', ',') is [>= 'A' and <= 'H', ' ' or (>= '0' and <= '9'), ..];

    private static string? NamesOf(Reference reference)
    {
        var names = reference.Spans.FirstOrDefault(span =>
            span.Label is FieldLabels.Author or FieldLabels.Editor or FieldLabels.Collaboration
        );
        return names is { Length: <= LongestNames } ? reference.Text.Substring(names.Start, names.Length) : null;
    }

    /// <summary>What must stand between the names and the rest, which a dash often does without.</summary>
    private static string PunctuationBefore(string rest) =>
        rest switch
        {
            ['.' or ',' or ':' or ';' or '/', ..] => "",
            ['(' or '&', ..] => " ",
            _ => AndBeforeName.Any(and => rest.StartsWith(and, StringComparison.Ordinal)) ? " " : ". ",
        };

    /// <summary>The fields of the text with one part replaced, and their spans in the text as it came.</summary>
    private Reference Rewrite(Reference reference, int start, int length, string replacement)
    {
        var text = $"{reference.Text[..start]}{replacement}{reference.Text[(start + length)..]}";
        if (text.Length > Limits.ReferenceLength)
        {
            return reference;
        }

        previous = parser.Parse(text, reference.Source);
        var replacementEnd = start + replacement.Length;
        var spans = previous.Spans.Where(span => span.Start <= start || span.Start >= replacementEnd);
        return previous with { Text = reference.Text, Spans = [.. spans.Select(MoveBack)] };

        FieldSpan MoveBack(FieldSpan span)
        {
            var from = OriginalPlace(span.Start) ?? start;
            var to = OriginalPlace(span.End) ?? start + length;
            return new FieldSpan(span.Label, from, to - from, span.Confidence);
        }

        // Null inside the replacement.
        int? OriginalPlace(int place) =>
            place <= start ? place
            : place >= replacementEnd ? place - replacement.Length + length
            : null;
    }
}
