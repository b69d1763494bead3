using System.Management.Automation;
using MetaExtract.Citations;
using MetaExtract.Citations.Problems;
using MetaExtract.Dictionaries;
using MetaExtract.Extraction;
using MetaExtract.Formats.ProblemReport;
using MetaExtract.Linking.Resolving;
using MetaExtract.References;
using MetaExtract.Services;

namespace MetaExtract.PowerShell;

/// <summary>Finds what an editor would ask an author to mend in a paper's citations and references.</summary>
/// <remarks>
/// <para>
/// It compares the text with the list: an entry is NeverCited, a cited work is NotListed, or the two are a NearMiss
/// and differ by a slip. It checks the list itself: Duplicate, OutOfOrder, Incomplete and BadIdentifier. With -Catalog
/// or -Service it also looks each entry up: Differs, NotFound and Retracted. A clean paper gives nothing.
/// </para>
/// <para>
/// Where the citations cannot be read reliably, one warning says so, and the text is not compared with the list.
/// References on the pipeline, and a file that is only a list, have no text to compare.
/// </para>
/// </remarks>
/// <example>
/// <code>Find-ReferenceProblem ./samples/submission/manuscript.md</code>
/// <para>Shows the problems of a manuscript.</para>
/// </example>
/// <example>
/// <code>Find-ReferenceProblem ./samples/submission/manuscript.md -Report report.html | Export-Csv problems.csv</code>
/// <para>Writes a page to send to the author, and a table for the editor.</para>
/// </example>
/// <example>
/// <code>Find-ReferenceProblem ./samples/submission/manuscript.md -Catalog ./samples/library.json</code>
/// <para>Also looks each entry up. This small catalogue lacks most of them.</para>
/// </example>
/// <example>
/// <code>Get-Reference ./samples/submission/manuscript.md | Find-ReferenceProblem | Select-Object Kind, Message</code>
/// <para>Checks only the references themselves.</para>
/// </example>
[Cmdlet(VerbsCommon.Find, "ReferenceProblem", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(ReferenceProblem))]
public sealed class FindReferenceProblemCommand : DocumentCmdlet
{
    private readonly List<Reference> piped = [];
    private readonly List<CheckedPaper> reported = [];
    private string? reportPath;
    private ReferenceResolver? resolver;

    /// <summary>References to check as one list, such as those from Import-Reference.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(InputObject))]
    [ReferenceArgument]
    public Reference[] InputObject { get; set; } = [];

    /// <summary>
    /// Looks each entry up in this catalogue: one that Export-Reference wrote, or any file that Import-Reference reads.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? Catalog { get; set; }

    /// <summary>Sends each entry that no catalogue lists to this online service. The text is never sent.</summary>
    [Parameter]
    public ReferenceService? Service { get; set; }

    /// <summary>Your e-mail address for the service, as for Resolve-Reference.</summary>
    [Parameter]
    public string? MailTo { get; set; }

    /// <summary>The address of a mirror or proxy of the service, as for Resolve-Reference.</summary>
    [Parameter]
    [ValidateNotNull]
    public Uri? ServiceUri { get; set; }

    /// <summary>
    /// Also writes an .html file for the author: the problems beside their sentences, the list with the number of
    /// mentions of each entry, and a chart of the cited years. It needs no other file and prints well.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public new string? Report { get; set; }

    /// <summary>Refuses to replace a report that exists.</summary>
    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    /// <summary>Replaces a report even if it is read-only.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override string NothingFound => ReferenceExtractor.NothingFound;

    private protected override string ResultNoun => "paper";

    private protected override ExtractionOptions Options => base.Options with { ReadsFields = true };

    private LookUpProgress LookUps => field ??= new(this);

    protected override void BeginProcessing()
    {
        Require(() => reportPath = Report is null ? null : ApproveReport(Report));
        Require(() => resolver = OpenResolver(new(Catalog, Service, MailTo, ServiceUri)));

        // Binding piped rows needs the dictionaries, and there Ctrl+C could not end a wait for them.
        Require(() => _ = DictionaryStore.Lexicon);
    }

    protected override void ProcessRecord()
    {
        if (ParameterSetName == nameof(InputObject))
        {
            piped.AddRange(InputObject);
        }
        else
        {
            base.ProcessRecord();
        }
    }

    protected override void EndProcessing()
    {
        base.EndProcessing();
        if (piped.Count > 0)
        {
            Attempt(() => Emit(Manuscript.OfList(piped)));
        }

        LookUps.Close();
        if (reportPath is not null && reported.Count == 0)
        {
            WriteWarning($"{reportPath}: Nothing was checked, so no report was written.");
        }
        else if (reportPath is { } path)
        {
            Require(() =>
                OnFile(path, () => AtomicFile.Write(path, file => ProblemReportWriter.Write(reported, file)))
            );
        }
    }

    private protected override IEnumerable<Manuscript> Read(DocumentJob file) => CitationExtractor.Manuscripts(file);

    private protected override void Release()
    {
        resolver?.Dispose();
        base.Release();
    }

    /// <summary>The checks run here, outside the time limit for reading, since a look-up may be slow.</summary>
    private protected override void Emit(object result)
    {
        var paper = ProblemFinder.Check((Manuscript)result, resolver is null ? null : LookUp, StopToken);
        var place = paper.Paper.Path is { } path ? $"{path}: " : "";
        paper.Warnings.ForEach(warning => WriteWarning(place + warning));
        paper.Problems.ForEach(WriteObject);
        if (reportPath is not null)
        {
            reported.Add(paper);
        }
    }

    /// <summary>A damaged catalogue would fail every other entry too, so it ends the command.</summary>
    private Reference LookUp(Reference entry)
    {
        Require(() => entry = resolver!.Resolve(entry));
        LookUps.CountOne();
        return entry;
    }

    /// <summary>Any other name is refused, so that a slip cannot replace the manuscript itself.</summary>
    private string? ApproveReport(string path) =>
        System.IO.Path.GetExtension(path).ToUpperInvariant() is ".HTML" or ".HTM"
            ? Approve(path, "Write the report", NoClobber, Force)
            : throw new InputException("UnknownFormat", "The report's name must end in .html.", new(FullPath(path)));
}
