using System.Text.RegularExpressions;
using MetaExtract.References;

namespace MetaExtract.Lists;

/// <summary>
/// Resolves what points back in one list: dashes and "idem" for the same authors, "ibid." for the same work or journal.
/// The pointer is replaced by what it stands for and the text parsed again, so the parser sees an ordinary reference.
/// </summary>
internal sealed partial class BackReferences(ReferenceParser parser)
{
    /// <summary>The last reference as it was parsed, with its pointers written out.</summary>
    private Reference? previous;

    /// <param name="sharesEntry">It follows another work under the same number, whose authors are its own if it names none.</param>
    public Reference Resolve(Reference reference, bool sharesEntry)
    {
        var before = previous;
        previous = reference;
        if (before is null)
        {
            return reference;
        }

        var (text, start) = (reference.Text, sharesEntry ? 0 : ListLabel.Of(reference.Text)?.End ?? 0);
        if (Ibidem.SameAuthors().Match(text, start) is { Success: true } dashes && Names(before) is { } names)
        {
            reference = Rewrite(
                reference,
                dashes.Index,
                dashes.Length,
                names + Closing(text.AsSpan(dashes.Index + dashes.Length).TrimStart())
            );
        }
        else if (sharesEntry && text is [>= '0' and <= '9', ..] && before.ContainerTitle is { } journal)
        {
            reference = Rewrite(reference, 0, 0, $"{journal} ");
        }
        else if (Ibidem.Ibid().Match(text, start) is { Success: true } ibid)
        {
            var rest = text[(ibid.Index + ibid.Length)..];
            if (ibid.Index == start && OnlyPages().Match(rest) is { Success: true } pages)
            {
                previous = before;
                var cited = pages.Groups[1].Success ? pages.Groups[1].Value.Replace('–', '-') : before.Pages;
                return before with
                {
                    Text = text,
                    Number = reference.Number,
                    Source = reference.Source,
                    Spans = [],
                    Pages = cited,
                };
            }

            if (
                before.ContainerTitle is { } container
                && !reference.Spans.Any(span => span.Label == FieldLabels.Volume && span.End <= ibid.Index)
            )
            {
                // "Phys. Rev. D 7; ibid. C 12" changes the series.
                var hasSeries =
                    container is [.., ' ', >= 'A' and <= 'H']
                    && rest.TrimStart(' ', ',') is [>= 'A' and <= 'H', ' ' or (>= '0' and <= '9'), ..];
                reference = Rewrite(reference, ibid.Index, ibid.Length, hasSeries ? container[..^2] : container);
                sharesEntry |= ibid.Index == start;
            }
        }

        if (sharesEntry && reference is { Authors: null, Editors: null, Collaboration: null })
        {
            reference = reference with { Authors = before.Authors, Collaboration = before.Collaboration };
        }

        return reference;
    }

    private static string? Names(Reference reference) =>
        reference.Spans.FirstOrDefault(span =>
            span.Label is FieldLabels.Author or FieldLabels.Editor or FieldLabels.Collaboration
        )
            is { Length: < 2000 } names
            ? reference.Text.Substring(names.Start, names.Length)
            : null;

    /// <summary>What must stand between the names and the rest, which a dash often does without.</summary>
    private static string Closing(ReadOnlySpan<char> rest) =>
        rest is ['.' or ',' or ':' or ';', ..] ? ""
        : rest is ['(' or '&', ..] || rest.StartsWith("and ") ? " "
        : ". ";

    /// <summary>Nothing, or a page or range with its word: ", pp. 12-15.".</summary>
    [GeneratedRegex(@"^[ ,.:]*(?:(?:pp?|S|[сС]|at|pages?)\.? ?)?(\d{1,5}(?:[-–]\d{1,5})?)?(?: ?ff?)?[ .]*$")]
    private static partial Regex OnlyPages();

    /// <summary>The fields of the text with one part replaced, and their spans in the text as it came.</summary>
    private Reference Rewrite(Reference reference, int start, int length, string replacement)
    {
        var text = $"{reference.Text[..start]}{replacement}{reference.Text[(start + length)..]}";
        if (text.Length > Limits.ReferenceLength)
        {
            return reference;
        }

        previous = parser.Parse(text, reference.Source);
        var spans = previous
            .Spans.Select(span => (span, Start: Place(span.Start, start), End: Place(span.End, start + length)))
            .Where(moved => moved.span.Start <= start || moved.span.Start >= start + replacement.Length)
            .Select(moved => new FieldSpan(
                moved.span.Label,
                moved.Start,
                moved.End - moved.Start,
                moved.span.Confidence
            ));
        return previous with { Text = reference.Text, Spans = [.. spans] };

        int Place(int at, int inside) =>
            at <= start ? at
            : at >= start + replacement.Length ? at - replacement.Length + length
            : inside;
    }
}
