using System.Management.Automation;
using MetaExtract.Formats;

namespace MetaExtract.PowerShell;

/// <summary>Writes references as CSL-JSON, BibTeX, RIS, CSV, TEI, or a page on which to review them.</summary>
/// <remarks>
/// <para>The extension picks the format: .json, .bib, .ris, .csv, .xml or .html. Without a path, the text goes to the pipeline.</para>
/// <para>The file is replaced only when the last reference is written, so a pipeline that fails or is stopped leaves the old file whole.</para>
/// </remarks>
/// <example><code>Get-Reference ./samples | Export-Reference library.bib</code><para>Makes one bibliography of a folder.</para></example>
/// <example>
/// <code>Get-Reference ./samples | Export-Reference review.html</code>
/// <para>Writes an offline page that shows the least confident references first, and on which their fields can be corrected.</para>
/// </example>
/// <example>
/// <code>'Aad G et al. Phys. Lett. B 716 (2012) 1' | ConvertTo-Reference | Export-Reference -Format Ris</code>
/// <para>Gives the text instead of a file.</para>
/// </example>
[Cmdlet(VerbsData.Export, "Reference", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(string))]
public sealed class ExportReferenceCommand : ExportingCmdlet
{
    private TextWriter output = TextWriter.Null;
    private ReferenceWriter? writer;

    /// <summary>The references to write, also those that came back from a job, another machine or Import-Clixml.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    /// <summary>The format, whatever the extension. On the pipeline the default is CslJson.</summary>
    [Parameter]
    public ReferenceFormat Format { get; set; }

    /// <summary>Adds each reference's original text, confidence and sources to CSL-JSON, BibTeX and RIS. The other formats always have them.</summary>
    [Parameter]
    public SwitchParameter IncludeSource { get; set; }

    /// <summary>What separates the cells of CSV. The default is a comma; Excel expects a semicolon where the decimal mark is a comma.</summary>
    [Parameter]
    public char Delimiter { get; set; } = ',';

    private protected override PSObject? Input => InputObject;

    private protected override string ChooseFormat(string path)
    {
        Format = MyInvocation.BoundParameters.ContainsKey(nameof(Format)) ? Format : ReferenceFile.FormatOf(path);
        return $"Write references as {Format}";
    }

    private protected override void Start(Stream? stream)
    {
        output = stream is null
            ? new PipelineWriter(WriteObject, firstLineAlone: Format is ReferenceFormat.CslJson or ReferenceFormat.Csv)
            : ReferenceFile.TextOn(stream, Format);
        writer = ReferenceWriter.For(Format, output, new() { IncludeSource = IncludeSource, Delimiter = Delimiter });
    }

    private protected override void Write(PSObject item)
    {
        writer?.Write(ReferenceInput.ToReference(item));
        if (output is PipelineWriter pipeline)
        {
            writer?.Flush();
            pipeline.Send();
        }
    }

    private protected override void Finish()
    {
        writer?.Finish();
        output.Flush();
        (output as PipelineWriter)?.Send();
    }

    private protected override void Release()
    {
        try
        {
            writer?.Dispose();
        }
        finally
        {
            base.Release();
        }
    }
}
