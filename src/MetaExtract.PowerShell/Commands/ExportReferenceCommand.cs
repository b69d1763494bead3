using System.Management.Automation;
using System.Text;
using MetaExtract.Formats;
using MetaExtract.References;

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
    private readonly StringBuilder pending = new();
    private AtomicFile? file;
    private TextWriter? output;
    private ReferenceWriter? writer;

    /// <summary>The file to write. Without it, the text goes to the pipeline.</summary>
    [Parameter(Position = 0, ParameterSetName = nameof(Path))]
    [ValidateNotNullOrEmpty]
    public string? Path { get; set; }

    /// <summary>The file to write, taken exactly as written.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string? LiteralPath { get; set; }

    /// <summary>The references to write.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowEmptyCollection]
    public Reference[] InputObject { get; set; } = [];

    /// <summary>The format, whatever the extension. On the pipeline the default is CslJson.</summary>
    [Parameter]
    public ReferenceFormat Format { get; set; }

    /// <summary>Adds each reference's original text, confidence and sources, which a bibliography otherwise leaves out. CSV always has them.</summary>
    [Parameter]
    public SwitchParameter IncludeSource { get; set; }

    protected override void BeginProcessing() => Require(() =>
    {
        if ((LiteralPath ?? Path) is not { } path)
        {
            output = new StringWriter(pending);
        }
        else
        {
            Format = MyInvocation.BoundParameters.ContainsKey(nameof(Format)) ? Format : ReferenceFile.FormatOf(path);
            file = Approve(path, $"Write references as {Format}") is { } full ? new AtomicFile(full) : null;
            output = file is null ? null : ReferenceFile.TextOn(file.Stream, Format);
        }

        writer = output is null ? null : ReferenceWriter.For(Format, output, IncludeSource);
    });

    protected override void ProcessRecord()
    {
        foreach (var reference in InputObject)
        {
            writer?.Write(reference);
            EmitWholeLines();
        }
    }

    protected override void EndProcessing() => Require(() =>
    {
        writer?.Finish();
        output?.Flush();
        file?.Commit();
        EmitWholeLines();
    });

    private protected override void Release()
    {
        writer?.Dispose();
        file?.Dispose();
    }

    /// <summary>Sends on what is written up to its last line break, so that Set-Content puts the document together again.</summary>
    private void EmitWholeLines()
    {
        var text = pending.ToString();
        if (text.LastIndexOf('\n') is >= 0 and var end)
        {
            pending.Clear().Append(text.AsSpan(end + 1));
            WriteObject(text[..(end > 0 && text[end - 1] == '\r' ? end - 1 : end)]);
        }
    }
}
