using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>Makes a field's value of the text of its lines.</summary>
/// <param name="pages">Their spelling decides whether a hyphen at the end of a line belongs to the word.</param>
internal sealed class Prose(HeaderLine[] pages)
{
    private readonly LineJoiner joiner = new([.. pages.Select(line => line.Line)]);

    public string? Join(IEnumerable<string> lines) =>
        TextRepair.Clean(joiner.Join(lines.Select(text => new Line(text)))) is { Length: > 0 } text ? text : null;
}
