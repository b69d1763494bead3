using System.Drawing;
using System.Numerics;
using UglyToad.PdfPig.CrossReference;
using UglyToad.PdfPig.Tokens;

namespace MetaExtract.Readers.Pdf;

/// <summary>
/// A page, of which only the text is read.
/// PdfPig's own pages build every path, image, colour and outline, which takes most of its time.
/// </summary>
internal sealed class PageContent(PdfObjects objects, DictionaryToken page)
{
    private static readonly RectangleF LetterPaper = new(0, 0, 612, 792);

    /// <param name="room">The list for the glyphs that run rightwards. It is emptied first.</param>
    public PageGlyphs ReadGlyphs(CrossReferenceTable table, List<Glyph> room, CancellationToken cancel)
    {
        objects.Places = table.ObjectOffsets;
        room.Clear();
        var box = Box(NameToken.CropBox) ?? Box(NameToken.MediaBox) ?? LetterPaper;
        var pointsPerUnit = objects.Number(objects.Get<IToken>(page, "UserUnit")) is > 0 and var unit ? unit : 1;
        var toPage = Matrix3x2.CreateTranslation(-box.X, -box.Y) * Matrix3x2.CreateScale(pointsPerUnit);
        var resources = objects.Get<DictionaryToken>(NodeWith(NameToken.Resources), NameToken.Resources);
        var glyphs = new PageGlyphs(box.Width * pointsPerUnit, box.Height * pointsPerUnit, room);
        new TextInterpreter(objects, glyphs, toPage, cancel).Run(Content(), new PdfResources(objects, resources));
        return glyphs;
    }

    /// <summary>The content may be cut into several streams, anywhere between two words.</summary>
    private ReadOnlySpan<byte> Content()
    {
        IReadOnlyList<IToken> parts = objects.Get<IToken>(page, NameToken.Contents) switch
        {
            null or NullToken => [],
            ArrayToken array => array.Data,
            var single => [single],
        };
        if (parts is [var only])
        {
            return Decoded(only);
        }

        using var content = new MemoryStream();
        foreach (var part in parts)
        {
            content.Write(Decoded(part));
            content.WriteByte((byte)'\n');
        }

        return content.GetBuffer().AsSpan(0, (int)content.Length);
    }

    private ReadOnlySpan<byte> Decoded(IToken part) =>
        objects.Resolve(part) is StreamToken stream
            ? objects.Decode(stream).Span
            : throw new InvalidDataException("The page's content is missing.");

    private RectangleF? Box(NameToken key) =>
        objects.Numbers(NodeWith(key), key) is [var x0, var y0, var x1, var y1] && x0 != x1 && y0 != y1
            ? RectangleF.FromLTRB(Math.Min(x0, x1), Math.Min(y0, y1), Math.Max(x0, x1), Math.Max(y0, y1))
            : null;

    /// <summary>The page, or the nearest node above it from which it inherits the key.</summary>
    private DictionaryToken? NodeWith(NameToken key)
    {
        var node = page;
        for (var depth = 0; node is not null && depth < Limits.NestingDepth; depth++)
        {
            if (objects.Get<IToken>(node, key) is not null)
            {
                return node;
            }

            node = objects.Get<DictionaryToken>(node, NameToken.Parent);
        }

        return null;
    }
}
