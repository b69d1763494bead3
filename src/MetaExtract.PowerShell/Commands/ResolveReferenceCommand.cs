using System.Management.Automation;
using MetaExtract.Linking.Resolving;
using MetaExtract.References;
using MetaExtract.Services;
using MetaExtract.Text;

namespace MetaExtract.PowerShell;

/// <summary>Finds each cited work in a catalogue or at Crossref, and fills in what the reference lacks.</summary>
/// <remarks>
/// <para>Gives the same references in order, each with a Match. Its Status is Matched, Differs (that work, cited with
/// a mistake), Ambiguous, NotFound, or NotChecked (the look-up failed). NotFound means only that this catalogue does
/// not list the work.</para>
/// <para>Where the work is found, absent fields such as the DOI are filled from it. What was printed is never changed:
/// disagreements are listed in Match.Differences.</para>
/// <para>Nothing touches the network unless -Service is given.</para>
/// </remarks>
/// <example>
/// <code>Get-Reference ./samples/references.txt | Resolve-Reference -Catalog ./samples/library.json</code>
/// <para>Shows which references are in your library, and how they differ from it.</para>
/// </example>
/// <example>
/// <code>
/// Import-Reference ./samples/library.json | Export-Reference library.db
/// Get-Reference ./samples | Resolve-Reference -Catalog library.db | Export-Reference checked.xlsx
/// </code>
/// <para>Saves a catalogue, which opens at once however large it is, and writes a workbook with the matches.</para>
/// </example>
[Cmdlet(VerbsDiagnostic.Resolve, "Reference")]
[OutputType(typeof(Reference))]
public sealed class ResolveReferenceCommand : MetaExtractCmdlet
{
    /// <summary>Picks the table that shows the match.</summary>
    private const string ViewName = "MetaExtract.References.Reference#Resolved";

    private ReferenceResolver? resolver;
    private long notChecked;

    /// <summary>The references to look up, also copies from Select-Object, a job or Import-Clixml.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    /// <summary>
    /// A catalogue that Export-Reference wrote, or any file that Import-Reference reads. Wildcards are allowed.
    /// </summary>
    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? Catalog { get; set; }

    /// <summary>The online service to ask. With -Catalog, it is asked only for what is not found there.</summary>
    [Parameter]
    public ReferenceService? Service { get; set; }

    /// <summary>Your e-mail address, which is sent to the service. Crossref then allows more requests.</summary>
    [Parameter]
    public string? MailTo { get; set; }

    /// <summary>The address of a mirror or proxy, in place of https://api.crossref.org/.</summary>
    [Parameter]
    [ValidateNotNull]
    public Uri? ServiceUri { get; set; }

    private LookUpProgress LookUps => field ??= new(this);

    protected override void BeginProcessing() =>
        Require(() =>
            resolver = OpenResolver(new(Catalog, Service, MailTo, ServiceUri))
                ?? throw new InputException("CatalogRequired", "Give -Catalog with a file, or -Service Crossref.")
        );

    protected override void ProcessRecord()
    {
        foreach (var item in ReferenceInput.Items(InputObject))
        {
            Reference? reference = null;
            Attempt(() => reference = ReferenceInput.ToReference(item));
            if (reference is not null)
            {
                // A damaged catalogue would fail every other reference too.
                Require(() => Write(resolver!.Resolve(reference)));
            }
        }
    }

    protected override void EndProcessing()
    {
        // A later cmdlet of the pipeline may replace the catalogue.
        Release();
        LookUps.Close();
        if (notChecked > 0)
        {
            WriteWarning($"{Quantity.Of(notChecked, "reference")} could not be checked. Run the command again later.");
        }
    }

    private protected override void Release()
    {
        resolver?.Dispose();
        resolver = null;
    }

    private void Write(Reference reference)
    {
        StopToken.ThrowIfCancellationRequested();
        if (reference.Match is { Status: MatchStatus.NotChecked } failed && notChecked++ == 0)
        {
            WriteWarning(failed.Reason);
        }

        var output = new PSObject(reference);
        output.TypeNames.Insert(0, ViewName);
        WriteObject(output);
        LookUps.CountOne();
    }
}
