using System.Management.Automation;
using MetaExtract.Dictionaries;

namespace MetaExtract.PowerShell;

/// <summary>Removes entries from the dictionaries.</summary>
/// <remarks>
/// <para>An entry that you added is deleted. A built-in entry is hidden from you, also after an upgrade, and no longer
/// matches; Get-DictionaryEntry -Removed lists those, and Add-DictionaryEntry brings them back.</para>
/// </remarks>
/// <example>
/// <code>Remove-DictionaryEntry Reading -Dictionary Place</code>
/// <para>Stops a word from counting as a place.</para>
/// </example>
/// <example>
/// <code>Get-DictionaryEntry -UserDefined | Remove-DictionaryEntry -WhatIf</code>
/// <para>Shows what removing all your own entries would do.</para>
/// </example>
[Cmdlet(VerbsCommon.Remove, "DictionaryEntry", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Text))]
[OutputType(typeof(void))]
public sealed class RemoveDictionaryEntryCommand : MetaExtractCmdlet
{
    private readonly List<DictionaryEntry> entries = [];
    private DictionarySearch? search;

    /// <summary>
    /// A name or abbreviation. All that Get-DictionaryEntry finds for it is removed. Wildcards are allowed.
    /// </summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Text))]
    [SupportsWildcards]
    [Alias("Name")]
    public string[] Text { get; set; } = [];

    /// <summary>The dictionary to remove it from.</summary>
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = nameof(Text))]
    [Alias("Kind")]
    public DictionaryKind Dictionary { get; set; }

    /// <summary>Entries from Get-DictionaryEntry.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(InputObject))]
    public DictionaryEntry[] InputObject { get; set; } = [];

    protected override void ProcessRecord()
    {
        if (ParameterSetName == nameof(InputObject))
        {
            Choose(InputObject);
            return;
        }

        Require(() => search ??= DictionaryStore.User.Read().Search(Dictionary));
        foreach (var text in Text)
        {
            Attempt(() => Choose(Find(text)));
        }
    }

    protected override void EndProcessing()
    {
        if (entries.Count > 0)
        {
            Require(() => DictionaryStore.User.Remove(entries));
        }
    }

    /// <summary>A pattern may match nothing, but a plain text must be there.</summary>
    private DictionaryEntry[] Find(string text)
    {
        var found = search!.Find(text);
        if (found.Length == 0 && !WildcardPattern.ContainsWildcardCharacters(text))
        {
            throw new InputException("DictionaryEntryNotFound", $"The {Dictionary} dictionary has no entry '{text}'.");
        }

        return found;
    }

    private void Choose(DictionaryEntry[] found) => entries.AddRange(found.Where(ShouldRemove));

    private bool ShouldRemove(DictionaryEntry entry) =>
        ShouldProcess(string.Join(" = ", entry.Forms), $"Remove from the {entry.Dictionary} dictionary");
}
