using System.Management.Automation;
using MetaExtract.Formats;
using MetaExtract.Formats.Corrections;
using MetaExtract.Formats.Importing;
using MetaExtract.References;

namespace MetaExtract.PowerShell;

/// <summary>Puts the corrections from the review page in place of the references that they correct.</summary>
/// <remarks>
/// <para>Gives the same references in the same order. One whose text is that of a correction gets the fields as they
/// were labelled and a Confidence of 1, and keeps its Source. No other reference changes.</para>
/// <para>Corrections that matched no reference get one warning; -Verbose names each.</para>
/// </remarks>
/// <example>
/// <code>Get-Reference ./samples | Update-Reference ./samples/corrections.xml | Export-Reference library.bib</code>
/// <para>Makes a bibliography in which the corrected references replace the parser's.</para>
/// </example>
[Cmdlet(VerbsData.Update, "Reference")]
[OutputType(typeof(Reference))]
public sealed class UpdateReferenceCommand : MetaExtractCmdlet
{
    private readonly CorrectionSet corrections = new();

    /// <summary>The files that the review page saved. Where several correct one reference, the last counts.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [SupportsWildcards]
    public string[] Correction { get; set; } = [];

    /// <summary>The references, also those that came back from a job, another machine or Import-Clixml.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    /// <summary>A fault in the corrections ends the pipeline, or references would go out uncorrected.</summary>
    protected override void BeginProcessing() =>
        Require(() =>
        {
            var options = new ImportOptions { Format = ImportFormat.Corrections, Cancel = StopToken };
            foreach (var path in Correction.SelectMany(given => ExistingPaths(given, isLiteral: false)))
            {
                ReferenceImporter.Read(path, options).ToList().ForEach(corrections.Add);
            }
        });

    protected override void ProcessRecord()
    {
        foreach (var item in ReferenceInput.Items(InputObject))
        {
            Attempt(() => WriteObject(corrections.Apply(ReferenceInput.ToReference(item))));
        }
    }

    protected override void EndProcessing()
    {
        var unused = corrections.Unused.ToList();
        unused.ForEach(correction => WriteVerbose($"{correction.Source}: No reference reads '{correction.Text}'."));
        if (unused.Count > 0)
        {
            var first = unused[0].Source;
            WriteWarning($"{unused.Count} of the corrections matched no reference. The first is at {first}.");
        }
    }
}
