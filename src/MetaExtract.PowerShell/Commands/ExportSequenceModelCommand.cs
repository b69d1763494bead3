using System.Management.Automation;
using MetaExtract.Sequences;
using MetaExtract.Storage;

namespace MetaExtract.PowerShell;

/// <summary>Saves a model, in the product's own format or in Wapiti's.</summary>
/// <remarks>
/// <para>The product's format holds every kind of model, with a version and a checksum. Wapiti's holds a model that was
/// trained from a template.</para>
/// <para>The file is replaced in one step, so a failure leaves the old one whole.</para>
/// </remarks>
/// <example>
/// <code>
/// $tagged = Import-TaggedReference ./samples/training/tagged.xml
/// $tagged | New-CrfModel | Export-SequenceModel -Path mine.mxm
/// </code>
/// <para>Trains a model and saves it.</para>
/// </example>
/// <example>
/// <code>
/// $tagged = Import-TaggedReference ./samples/training/tagged.xml
/// $model = $tagged | New-CrfModel -Template ./samples/training/words.template
/// Export-SequenceModel -Model $model -Path mine.wapiti -Format Wapiti
/// </code>
/// <para>Saves a model that Wapiti can label with.</para>
/// </example>
[Cmdlet(VerbsData.Export, "SequenceModel", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(void))]
public sealed class ExportSequenceModelCommand : WritingCmdlet
{
    private const string ModelFirst = nameof(ModelFirst);
    private readonly List<SequenceModel> models = [];

    /// <summary>The model to save.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(LiteralPath))]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = ModelFirst)]
    public SequenceModel Model { get; set; } = null!;

    /// <summary>The file to write.</summary>
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = ModelFirst)]
    public string? Path { get; set; }

    /// <summary>The file to write, taken exactly as written.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string? LiteralPath { get; set; }

    /// <summary>
    /// MetaExtract or Wapiti. The default is Wapiti for the extension .wapiti, and otherwise MetaExtract.
    /// </summary>
    [Parameter]
    public ModelFormat Format { get; set; }

    protected override void ProcessRecord() => models.Add(Model);

    protected override void EndProcessing() =>
        Require(() =>
        {
            var path = LiteralPath ?? Path ?? "";
            var format =
                !MyInvocation.BoundParameters.ContainsKey(nameof(Format))
                && path.EndsWith(".wapiti", StringComparison.OrdinalIgnoreCase)
                    ? ModelFormat.Wapiti
                    : Format;
            if (models is not [var model])
            {
                throw new InputException(
                    "NotOneModel",
                    $"A file holds one model, and {models.Count} were given.",
                    new(path)
                );
            }

            if (Approve(path, $"Save the model as {format}") is { } full)
            {
                OnFile(full, () => ModelFile.Save(model, full, format));
            }
        });
}
