using MetaExtract.Readers;
using MetaExtract.References;

namespace MetaExtract.Headers;

/// <summary>Reads a paper's own record from its first pages, by running <see cref="HeaderCascade"/>.</summary>
internal static class HeaderReader
{
    /// <summary>Takes no more lines than it needs. Null if they hold no title and no authors.</summary>
    public static Reference? Read(IEnumerable<Line> document, string path, CancellationToken cancel = default) =>
        HeaderCascade.Run(document, cancel) is { } draft ? HeaderRecord.Of(draft, path) : null;

    /// <summary>
    /// What became of each line of the first pages that is not blank, in the document's order.
    /// Empty if they hold no title and no authors.
    /// </summary>
    public static IReadOnlyList<HeaderDecision> Explain(
        IEnumerable<Line> document,
        CancellationToken cancel = default
    ) => HeaderCascade.Run(document, cancel)?.Decisions() ?? [];
}
