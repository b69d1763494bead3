using System.Management.Automation;
using MetaExtract.Extraction;

namespace MetaExtract.PowerShell;

/// <summary>Shows what Get-Reference took each line of a paper, list or table for, and why.</summary>
/// <remarks>
/// <para>
/// Use it when a reference is missing, cut in two, or joined to other text. It reads files as Get-Reference does,
/// and gives each line once, in reading order. A line is a paragraph in a Word file, and a row in a table.
/// </para>
/// <para>
/// Role says what the line was taken for, such as Reference, Body, RunningHead or Footnote. Lines that were joined
/// into one entry have the same Entry. Reason names the model or rule that decided last, and History all that judged
/// the line. Confidence is the model's probability, or 1 for a rule.
/// </para>
/// </remarks>
/// <example>
/// <code>Get-DocumentLine ./samples/paper.pdf | Where-Object Page -EQ 1</code>
/// <para>Shows the lines of one page.</para>
/// </example>
/// <example>
/// <code>Get-DocumentLine ./samples/paper.pdf | Where-Object Text -Match 'Rabiner' | Format-List</code>
/// <para>Shows what became of the lines that name an author.</para>
/// </example>
/// <example>
/// <code>Get-DocumentLine ./samples/reading-list.csv -Column Citation | Where-Object Role -NE Reference</code>
/// <para>Shows the rows of a table that gave no reference.</para>
/// </example>
/// <example>
/// <code>Get-DocumentLine ./samples/paper.pdf -Header | Where-Object Role -In Title, Author</code>
/// <para>Shows why these lines were taken for the paper's title and authors.</para>
/// </example>
[Cmdlet(VerbsCommon.Get, "DocumentLine", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(DocumentLine))]
public sealed class GetDocumentLineCommand : DocumentCmdlet
{
    /// <summary>
    /// The column of a table that holds the references: its header, its number from 1, or its letter.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Column { get; set; }

    /// <summary>Shows what Get-DocumentHeader took the lines of the first pages for, such as Title.</summary>
    [Parameter]
    public SwitchParameter Header { get; set; }

    private protected override string NothingFound => Header ? HeaderExtractor.NothingFound : "No lines were found.";

    private protected override string ResultNoun => "line";

    private protected override ExtractionOptions Options => base.Options with { Column = Column };

    private protected override IEnumerable<DocumentLine> Read(DocumentJob file) =>
        Header ? HeaderExtractor.Lines(file) : ReferenceExtractor.Lines(file);
}
