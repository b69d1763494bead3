using System.Management.Automation;
using MetaExtract.Dictionaries;

namespace MetaExtract.PowerShell;

/// <summary>Adds a journal, publisher, place, name or other word to your own dictionary.</summary>
/// <remarks>
/// <para>The parser and Merge-Reference use the entry at once, in every session. It is kept in your data folder, or in
/// the folder that the variable METAEXTRACT_HOME names, and so survives an upgrade.</para>
/// <para>Adding an entry twice changes nothing. Adding a built-in entry that you removed brings it back.</para>
/// </remarks>
/// <example>
/// <code>Add-DictionaryEntry 'Journal of Open Source Software' -Dictionary Journal -Abbreviation JOSS</code>
/// <para>Teaches the parser a journal, and Merge-Reference that both names mean it.</para>
/// </example>
/// <example>
/// <code>'Manning', 'No Starch Press' | Add-DictionaryEntry -Dictionary Publisher -PassThru</code>
/// <para>Adds several entries and shows them.</para>
/// </example>
/// <example>
/// <code>Add-DictionaryEntry Ionawr -Dictionary Month -Month 1 -Language cy</code>
/// <para>Adds the name of a month.</para>
/// </example>
[Cmdlet(VerbsCommon.Add, "DictionaryEntry", SupportsShouldProcess = true)]
[OutputType(typeof(DictionaryEntry))]
public sealed class AddDictionaryEntryCommand : MetaExtractCmdlet
{
    private readonly List<DictionaryEntry> entries = [];

    /// <summary>The word or phrase.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [Alias("Name")]
    [AllowNull]
    [AllowEmptyString]
    [PlainText]
    public string?[]? Text { get; set; }

    /// <summary>The dictionary to add it to.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [Alias("Kind")]
    public DictionaryKind Dictionary { get; set; }

    /// <summary>A short form of the name. Add the name again for each further one.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    public string? Abbreviation { get; set; }

    /// <summary>The number of a month, from 1 to 12.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    public int Month { get; set; }

    /// <summary>The language of a month's name, such as cy.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    public string? Language { get; set; }

    /// <summary>Writes the entries that were new to the pipeline.</summary>
    [Parameter]
    public SwitchParameter PassThru { get; set; }

    protected override void ProcessRecord()
    {
        foreach (
            var text in (Text ?? [null]).Where(text => !string.IsNullOrWhiteSpace(text) || !MyInvocation.ExpectingInput)
        )
        {
            Attempt(() =>
            {
                int? month = Month == 0 ? null : Month;
                var entry = DictionaryEntry.Create(Dictionary, text ?? "", Abbreviation, month, Language);
                if (ShouldProcess(entry.Text, $"Add to the {Dictionary} dictionary"))
                {
                    entries.Add(entry);
                }
            });
        }
    }

    protected override void EndProcessing() =>
        Require(() =>
        {
            if (entries.Count > 0 && DictionaryStore.User.Add(entries, StopToken) is var added && PassThru)
            {
                WriteObject(added, enumerateCollection: true);
            }
        });
}
