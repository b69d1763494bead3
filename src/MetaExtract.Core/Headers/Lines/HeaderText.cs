using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>Makes a field's value from the text of its lines.</summary>
/// <param name="pages">Their spelling decides whether a hyphen at the end of a line belongs to the word.</param>
internal sealed class HeaderText(HeaderLine[] pages)
{
    private readonly LineJoiner joiner = new([.. pages.Select(line => line.Line)]);

    /// <summary>Null if there is no text.</summary>
    public string? Join(IEnumerable<string> lines)
    {
        var text = TextRepair.Clean(joiner.Join(lines.Select(line => new Line(line))));
        return text.Length > 0 ? text : null;
    }
}
