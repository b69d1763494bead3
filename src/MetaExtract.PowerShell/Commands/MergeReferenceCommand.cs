using System.Management.Automation;
using MetaExtract.Merging;
using MetaExtract.References;

namespace MetaExtract.PowerShell;

/// <summary>Makes one record of each work, however often and in whatever styles it is cited.</summary>
/// <remarks>
/// <para>References are the same work if they share a DOI, arXiv id or PMID; or a journal, volume and page; or a
/// title and an author. Journal abbreviations are resolved. Slips of spelling are forgiven, and so is one wrong
/// number where all else agrees. Other parts, editions, years and errata stay apart.</para>
/// <para>Each record has the fields of all its references, and their places in Sources. Records come in the order of
/// first citation, once the input has ended.</para>
/// </remarks>
/// <example>
/// <code>Get-Reference ./samples | Merge-Reference | Export-Reference library.bib</code>
/// <para>Makes a bibliography without duplicates.</para>
/// </example>
/// <example>
/// <code>Get-Reference ./samples | Merge-Reference | Sort-Object { $_.Sources.Count } -Descending -Top 3</code>
/// <para>Shows the works that are cited most.</para>
/// </example>
[Cmdlet(VerbsData.Merge, "Reference")]
[OutputType(typeof(Reference))]
public sealed class MergeReferenceCommand : MetaExtractCmdlet
{
    private readonly List<Reference> references = [];

    /// <summary>
    /// The references to merge, also those that came back from a job, another machine or Import-Clixml.
    /// </summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    protected override void ProcessRecord()
    {
        foreach (var item in ReferenceInput.Items(InputObject))
        {
            Attempt(() => references.Add(ReferenceInput.ToReference(item)));
        }
    }

    protected override void EndProcessing() =>
        Require(() =>
        {
            var status = $"Comparing {references.Count} references";
            var progress = new ProgressRecord(0, MyInvocation.MyCommand.Name, status);
            WriteProgress(progress);
            var works = ReferenceMerger.Merge(references, StopToken);
            progress.RecordType = ProgressRecordType.Completed;
            WriteProgress(progress);
            WriteObject(works, enumerateCollection: true);
        });
}
