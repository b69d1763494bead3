using System.Text;
using MetaExtract.References;

namespace MetaExtract.Formats;

/// <summary>Writes a text format to a stream, in UTF-8.</summary>
internal sealed class Utf8FileWriter : ReferenceWriter
{
    private const int BufferSize = 1 << 15;

    private readonly StreamWriter text;
    private readonly ReferenceWriter writer;

    public Utf8FileWriter(ReferenceFormat format, Stream output, ExportOptions options)
    {
        // Excel needs a byte-order mark to read CSV, while BibTeX and many JSON readers fail on one.
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: format == ReferenceFormat.Csv);
        text = new(output, encoding, BufferSize, leaveOpen: true);
        writer = For(format, text, options);
    }

    public override void Write(Reference reference) => writer.Write(reference);

    public override void Finish()
    {
        writer.Finish();
        text.Flush();
    }

    /// <summary>Does not dispose of the text writer, which would flush to a stream that may be closed by now.</summary>
    public override void Dispose()
    {
        writer.Dispose();
        base.Dispose();
    }
}
