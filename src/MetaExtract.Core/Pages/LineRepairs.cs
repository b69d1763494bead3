using MetaExtract.Text;

namespace MetaExtract.Pages;

/// <summary>Small changes to the text of lines, so that the later steps see the same form in every document.</summary>
internal static class LineRepairs
{
    /// <summary>In characters. Less than this after "References:" is not the start of an entry.</summary>
    private const int ShortestRunInEntry = 20;

    public static void Apply(List<MarkedLine> lines)
    {
        for (var i = lines.Count - 1; i >= 0; i--)
        {
            var line = lines[i] = WithSpaceAfterRaisedNumber(WithoutBullet(lines[i]));
            if (EndOfRunInHeading(line) is { } colon)
            {
                lines[i] = line with { Text = line.Text[(colon + 1)..].TrimStart() };
                lines.Insert(i, line with { Text = line.Text[..colon], AsRead = null });
            }
        }
    }

    /// <summary>
    /// A typed bullet starts a block, as a blank line does. A dash may mean the same author, and stays.
    /// </summary>
    private static MarkedLine WithoutBullet(MarkedLine line)
    {
        var text = line.IsTypeset || line.Text.StartsWith('–') ? line.Text : Bullets.Strip(line.Text);
        return text.Length < line.Text.Length ? line with { Text = text, StartsBlock = true, Superscripts = [] } : line;
    }

    /// <summary>"¹²Smith" becomes "12 Smith", which reads as a label.</summary>
    private static MarkedLine WithSpaceAfterRaisedNumber(MarkedLine line)
    {
        if (!line.StartsRaised)
        {
            return line;
        }

        var end = line.Superscripts[0].End.Value;
        var touchesText = end < line.Text.Length && line.Text[end] != ' ';
        if (!touchesText || line.Text.AsSpan(0, end).ContainsAnyExceptInRange('0', '9'))
        {
            return line;
        }

        return line with
        {
            Text = line.Text.Insert(end, " "),
            Superscripts = [0..end],
        };
    }

    /// <summary>The colon of "References: [1] Smith, …". The heading before it gets a line of its own.</summary>
    private static int? EndOfRunInHeading(MarkedLine line)
    {
        var colon = line.StartsBlock ? line.Text.IndexOf(':') : -1;
        var runsIn =
            colon > 0
            && colon + ShortestRunInEntry < line.Text.Length
            && ListLabel.Of(line.Text.AsSpan(colon + 1))?.Number == 1
            && SectionHeadings.OpensReferences(line.Text[..colon]);
        return runsIn ? colon : null;
    }
}
