using MetaExtract.Pages;

namespace MetaExtract.Lists.Parsing;

/// <summary>Parts numbered entries that share a paragraph: "[3] Holm, … 1981. [4] Berg, … 1975."</summary>
internal static class RunOnNumbers
{
    /// <summary>Only square brackets count, since "4." and "(4)" are also volumes and issues.</summary>
    public static IEnumerable<Entry> Part(IEnumerable<Entry> entries)
    {
        foreach (var entry in entries)
        {
            var rest = entry;
            while (StartOfNext(rest.Text) is { } next)
            {
                yield return rest with
                {
                    Text = rest.Text[..next].TrimEnd(),
                };
                rest = rest with { Text = rest.Text[next..] };
            }

            yield return rest;
        }
    }

    /// <summary>The next number, after the end of a work and before a name. "See also [4]" is neither.</summary>
    private static int? StartOfNext(string text)
    {
        if (text is not ['[', ..] || ListLabel.Of(text) is not { Style: LabelStyle.Square } label)
        {
            return null;
        }

        var next = $" [{label.Number + 1}] ";
        var at = text.IndexOf(next, StringComparison.Ordinal);
        if (at < 0)
        {
            return null;
        }

        var endsWork = text[at - 1] is '.' or ')' || char.IsDigit(text[at - 1]);
        var after = text[(at + next.Length)..];
        var startsWork = after is [var first, ..] && char.IsUpper(first) && new TextShape(after).IsDated;
        return endsWork && startsWork ? at + 1 : null;
    }
}
