using System.Management.Automation;
using MetaExtract.Dictionaries;

namespace MetaExtract.PowerShell;

/// <summary>Looks up journals, publishers, places, names and other words in the dictionaries.</summary>
/// <remarks>
/// <para>Searches names and abbreviations, in your own entries and the built-in ones. Case, accents and punctuation do
/// not count. With -Near it also finds entries that are spelled a little differently, the nearest first.</para>
/// </remarks>
/// <example><code>Get-DictionaryEntry JHEP</code><para>Finds what an abbreviation stands for.</para></example>
/// <example>
/// <code>Get-DictionaryEntry 'Physical Review*' -Dictionary Journal</code>
/// <para>Lists journals by the start of their name.</para>
/// </example>
/// <example><code>Get-DictionaryEntry 'Nuclear Fysics B' -Near</code><para>Finds a misspelt name.</para></example>
/// <example>
/// <code>Get-DictionaryEntry -UserDefined | Export-Csv mine.csv</code>
/// <para>Saves your own entries in a file that Import-DictionaryEntry reads.</para>
/// </example>
[Cmdlet(VerbsCommon.Get, "DictionaryEntry")]
[OutputType(typeof(DictionaryEntry))]
public sealed class GetDictionaryEntryCommand : MetaExtractCmdlet
{
    private DictionarySearch search = new([]);

    /// <summary>
    /// The name or abbreviation to find. Wildcards are allowed, except with -Near. Without it, all entries are listed.
    /// </summary>
    [Parameter(Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    [Alias("Name")]
    [PlainText]
    public string?[]? Text { get; set; }

    /// <summary>The dictionaries to search. The default is all of them.</summary>
    [Parameter(Position = 1)]
    [Alias("Kind")]
    [ValidateNotNull]
    public DictionaryKind[] Dictionary { get; set; } = Enum.GetValues<DictionaryKind>();

    /// <summary>Finds near matches, by Levenshtein distance.</summary>
    [Parameter]
    public SwitchParameter Near { get; set; }

    /// <summary>
    /// How near a match must be, from 0 to 1; implies -Near. The default is 0.75: one wrong letter in four.
    /// </summary>
    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MinimumSimilarity { get; set; } = 0.75;

    /// <summary>Searches only the entries that you added.</summary>
    [Parameter]
    public SwitchParameter UserDefined { get; set; }

    /// <summary>
    /// Searches only the built-in entries that you removed. Pipe them to Add-DictionaryEntry to bring them back.
    /// </summary>
    [Parameter]
    public SwitchParameter Removed { get; set; }

    protected override void BeginProcessing() =>
        Require(() =>
        {
            var set = DictionaryStore.User.Read();
            var changes = (UserDefined ? set.Added : [])
                .Concat(Removed ? set.Removed : [])
                .Where(entry => Dictionary.Contains(entry.Dictionary));
            search = UserDefined || Removed ? new(changes) : set.Search(Dictionary);
            Near |= MyInvocation.BoundParameters.ContainsKey(nameof(MinimumSimilarity));
        });

    protected override void ProcessRecord()
    {
        if (!MyInvocation.ExpectingInput && !MyInvocation.BoundParameters.ContainsKey(nameof(Text)))
        {
            WriteObject(search.All, enumerateCollection: true);
        }

        foreach (var text in Text?.OfType<string>() ?? [])
        {
            Attempt(() =>
                WriteObject(Near ? search.Near(text, MinimumSimilarity) : search.Find(text), enumerateCollection: true)
            );
        }
    }
}
