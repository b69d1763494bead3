using System.Text;
using MetaExtract.References;

namespace MetaExtract.Formats;

/// <summary>Writes references in a bibliographic format. Every format but HTML streams.</summary>
public static class ReferenceFile
{
    /// <summary>Replaces the file atomically, in UTF-8.</summary>
    /// <param name="format">Null to go by the extension.</param>
    /// <exception cref="InputException">The extension names no format, or the file cannot be written.</exception>
    public static void Save(
        IEnumerable<Reference> references,
        string path,
        ReferenceFormat? format = null,
        ExportOptions? options = null
    )
    {
        var chosen = format ?? FormatOf(path);
        AtomicFile.Write(path, stream =>
        {
            using var output = TextOn(stream, chosen);
            Write(references, output, chosen, options);
        });
    }

    /// <summary>Writes a whole document, and leaves <paramref name="output"/> open.</summary>
    public static void Write(
        IEnumerable<Reference> references,
        TextWriter output,
        ReferenceFormat format,
        ExportOptions? options = null
    )
    {
        using var writer = ReferenceWriter.For(format, output, options ?? new());
        foreach (var reference in references)
        {
            writer.Write(reference);
        }

        writer.Finish();
    }

    internal static ReferenceFormat FormatOf(string path) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".JSON" => ReferenceFormat.CslJson,
            ".BIB" or ".BIBTEX" => ReferenceFormat.BibTeX,
            ".RIS" => ReferenceFormat.Ris,
            ".CSV" => ReferenceFormat.Csv,
            ".XML" or ".TEI" => ReferenceFormat.Tei,
            ".HTML" or ".HTM" => ReferenceFormat.Html,
            _ => throw new InputException(
                "UnknownFormat",
                "The extension names no format. Use .json, .bib, .ris, .csv, .xml or .html, or give -Format.",
                new(path)
            ),
        };

    /// <summary>UTF-8, with a byte-order mark only for CSV: Excel needs it, while BibTeX and many JSON readers fail on it.</summary>
    internal static StreamWriter TextOn(Stream stream, ReferenceFormat format) =>
        new(
            stream,
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: format == ReferenceFormat.Csv),
            bufferSize: 1 << 15,
            leaveOpen: true
        );
}
