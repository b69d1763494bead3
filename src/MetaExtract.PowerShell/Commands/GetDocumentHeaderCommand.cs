using System.Management.Automation;
using MetaExtract.Extraction;
using MetaExtract.References;

namespace MetaExtract.PowerShell;

/// <summary>Gets each paper's own title, authors, affiliations, abstract, keywords, date and identifiers.</summary>
/// <remarks>
/// <para>
/// Reads the first pages of PDF, Word, Markdown and plain text files, and gives one Reference for each paper, in order.
/// It passes over a repository's cover sheet, and follows the authors or the abstract onto the next page. A field that
/// the pages do not show is empty.
/// </para>
/// <para>
/// A file in which neither a title nor an author is found gives a warning, and one that cannot be read gives an error.
/// The other files are still read.
/// </para>
/// </remarks>
/// <example>
/// <code>Get-DocumentHeader ./samples/paper.pdf | Format-List Title, Authors, Abstract, Keywords, Date</code>
/// <para>Shows the header of one paper.</para>
/// </example>
/// <example>
/// <code>Get-DocumentHeader ./samples | Export-Reference papers.bib</code>
/// <para>Makes a bibliography of the papers in a folder.</para>
/// </example>
/// <example>
/// <code>(Get-DocumentHeader ./samples/paper.pdf).Authors | Select-Object Family, Given, Affiliations</code>
/// <para>Lists the authors with the places where they work.</para>
/// </example>
[Cmdlet(VerbsCommon.Get, "DocumentHeader", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Reference))]
public sealed class GetDocumentHeaderCommand : DocumentCmdlet
{
    private protected override string NothingFound => HeaderExtractor.NothingFound;

    private protected override IEnumerable<Reference> Read(DocumentJob file) => HeaderExtractor.Read(file);
}
