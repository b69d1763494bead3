using System.Management.Automation;
using MetaExtract.Crf;

namespace MetaExtract.PowerShell;

/// <summary>Lists the strongest features of a model from New-CrfModel.</summary>
/// <remarks>
/// <para>The weights of largest magnitude come first. A positive one speaks for its label, and a negative one
/// against.</para>
/// </remarks>
/// <example>
/// <code>Get-SequenceModel | Get-ModelFeature -Label journal -Top 10</code>
/// <para>Shows what tells the built-in model that a word is in a journal's name.</para>
/// </example>
[Cmdlet(VerbsCommon.Get, "ModelFeature")]
[OutputType(typeof(FeatureWeight))]
public sealed class GetModelFeatureCommand : MetaExtractCmdlet
{
    /// <summary>The model, or the path of one.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [ModelArgument(typeof(CrfModel))]
    [ArgumentCompleter(typeof(ModelCompleter))]
    public CrfModel Model { get; set; } = null!;

    /// <summary>Only the weights for this label.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Label { get; set; }

    /// <summary>How many to list. The default is 20.</summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; } = 20;

    protected override void ProcessRecord() =>
        Attempt(() =>
            WriteObject(Model.StrongestFeatures(Top, Label is null ? null : Known(Label)), enumerateCollection: true)
        );

    private string Known(string label)
    {
        if (Model.Labels.Contains(label))
        {
            return label;
        }

        var inOtherCase = Model.Labels.FirstOrDefault(known => known.Equals(label, StringComparison.OrdinalIgnoreCase));
        var cause = $"The model has no label '{label}'. It has {string.Join(", ", Model.Labels)}.";
        return inOtherCase ?? throw new InputException("UnknownLabel", cause);
    }
}
