using MetaExtract.References;

namespace MetaExtract.Formats.BibTeX;

/// <summary>A .bib file, for bibtex with the standard styles and for biber.</summary>
internal sealed class BibTeXWriter(TextWriter output, ExportOptions options) : ReferenceWriter
{
    private readonly CitationKeys keys = new(isLegal: BibTeXEntry.IsLegalKey);
    private readonly LatexPreamble preamble = new();

    public override void Write(Reference reference)
    {
        var entry = new BibTeXEntry(reference, options);

        // BibTeX and biber collect these from anywhere in the file.
        foreach (var (_, value) in entry.Fields)
        {
            if (value.Contains('\\'))
            {
                WriteDefinitions(value);
            }
        }

        output.Write($"@{entry.Type}{{{keys.Next(reference)},\n");
        foreach (var (name, value) in entry.Fields)
        {
            output.Write("  ");
            output.Write(name);
            output.Write(" = ");
            output.Write(value);
            output.Write(",\n");
        }

        output.Write("}\n\n");
    }

    private void WriteDefinitions(string latex)
    {
        foreach (var definition in preamble.NewDefinitions(latex))
        {
            output.Write($"@preamble{{{{{definition}}}}}\n\n");
        }
    }
}
