using System.Management.Automation;
using MetaExtract.Formats;

namespace MetaExtract.PowerShell;

/// <summary>Shows references or labelled sequences in the terminal, coloured by field.</summary>
/// <remarks>
/// <para>Under each text is a legend of its fields. Where a model's label differs from the true one, the words are
/// underlined.</para>
/// <para>Where NO_COLOR is set, $PSStyle.OutputRendering is PlainText or the terminal has no colours, fields are put in
/// brackets instead.</para>
/// </remarks>
/// <example>
/// <code>Get-Reference ./samples | Sort-Object Confidence | Select-Object -First 5 | Show-Reference</code>
/// <para>Shows how the five least certain references were read.</para>
/// </example>
/// <example>
/// <code>Import-TaggedReference ./samples/training/tagged.xml | Show-Reference -NoColor</code>
/// <para>Shows the labels of a tagged file as plain text.</para>
/// </example>
[Cmdlet(VerbsCommon.Show, "Reference")]
[OutputType(typeof(string))]
public sealed class ShowReferenceCommand : MetaExtractCmdlet
{
    private TerminalText terminal = new(inColour: false);

    /// <summary>References, tagged references, or the results of Invoke-Viterbi.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    /// <summary>Puts each field in brackets with its name, as suits a file or a screen reader.</summary>
    [Parameter]
    public SwitchParameter NoColor { get; set; }

    protected override void BeginProcessing()
    {
        var rendering = PSObject.AsPSObject(GetVariableValue("PSStyle")).Properties["OutputRendering"].Value.ToString();
        var hostHasColour =
            Host.UI.SupportsVirtualTerminal && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        terminal = new(inColour: !NoColor && (rendering == "Ansi" || (rendering == "Host" && hostHasColour)));
    }

    protected override void ProcessRecord()
    {
        foreach (var item in ReferenceInput.Items(InputObject))
        {
            Attempt(() => WriteObject(Render(item)));
        }
    }

    private string Render(PSObject item)
    {
        if (SequenceInput.ToLabelled(item) is not var (sequence, labels, truth))
        {
            return terminal.Render(ReferenceInput.ToReference(item));
        }

        if (labels is null)
        {
            const string Cause = "The sequence has no labels. Label it with Invoke-Viterbi first.";
            throw new InputException("NoLabels", Cause, sequence.Source);
        }

        return terminal.Render(sequence, labels, truth);
    }
}
