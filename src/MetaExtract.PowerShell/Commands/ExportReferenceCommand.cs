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
public sealed class ExportReferenceCommand : WritingCmdlet
{
    private AtomicFile? file;
    private TextWriter? output;
    private ReferenceWriter? writer;
    private string? target;
    private bool anyGiven;
    private bool anyWritten;

    /// <summary>The file to write. Without it, the text goes to the pipeline.</summary>
    [Parameter(Position = 0, ParameterSetName = nameof(Path))]
    [ValidateNotNullOrEmpty]
    public string? Path { get; set; }

    /// <summary>The file to write, taken exactly as written.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string? LiteralPath { get; set; }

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

    protected override void BeginProcessing() => Require(() =>
    {
        if ((LiteralPath ?? Path) is not { } path)
        {
            output = new PipelineWriter(WriteObject, firstLineAlone: Format is ReferenceFormat.CslJson or ReferenceFormat.Csv);
        }
        else
        {
            Format = MyInvocation.BoundParameters.ContainsKey(nameof(Format)) ? Format : ReferenceFile.FormatOf(path);
            target = Approve(path, $"Write references as {Format}");
            file = target is null ? null : new AtomicFile(target);
            output = file is null ? null : ReferenceFile.TextOn(file.Stream, Format);
        }

        writer = output is null ? null : ReferenceWriter.For(Format, output, new() { IncludeSource = IncludeSource, Delimiter = Delimiter });
    });

    protected override void ProcessRecord()
    {
        foreach (var item in ReferenceInput.Items(InputObject))
        {
            anyGiven = true;
            Attempt(() =>
            {
                var reference = ReferenceInput.ToReference(item);
                anyWritten = true;
                Emit(() => writer?.Write(reference));
            });
        }
    }

    protected override void EndProcessing()
    {
        // Piping in the wrong kind of object must not empty a library.
        if (anyGiven && !anyWritten)
        {
            return;
        }

        Emit(() =>
        {
            writer?.Finish();
            output?.Flush();
            file?.Commit();
        });
    }

    private protected override void Release()
    {
        using (file)
        {
            writer?.Dispose();
        }
    }

    private void Emit(Action write)
    {
        try
        {
            Require(write);
        }
        catch (IOException error) when (target is not null)
        {
            Require(() => throw new InputException("FileUnwritable", $"The file cannot be written. {error.Message}", new(target), error));
        }

        if (output is PipelineWriter pipeline)
        {
            writer?.Flush();
            pipeline.Send();
        }
    }
}
