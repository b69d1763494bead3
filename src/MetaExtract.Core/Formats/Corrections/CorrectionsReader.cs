using MetaExtract.Corpora;
using MetaExtract.Formats.Importing;
using MetaExtract.References;

namespace MetaExtract.Formats.Corrections;

/// <summary>Makes records from tagged references, by their labels alone. No model is asked.</summary>
internal static class CorrectionsReader
{
    public static IEnumerable<Reference> Read(string path, ImportOptions options) =>
        TaggedFile
            .Read(path, TaggedFormat.AnyStyle, options.Encoding, onError: options.OnError)
            .Select(ReferenceParser.FromLabels);
}
