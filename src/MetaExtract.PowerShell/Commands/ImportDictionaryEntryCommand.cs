using System.Management.Automation;
using System.Text;
using MetaExtract.Dictionaries;

namespace MetaExtract.PowerShell;

/// <summary>Adds the entries in a list or a table to your own dictionary.</summary>
/// <remarks>
/// <para>A text file has one entry a line, with any abbreviation after a tab or an equals sign. A CSV, TSV or .xlsx
/// table has the columns Text (or Name) and, if wanted, Abbreviation, Month, Language and Dictionary.</para>
/// <para>A bad row is an error that names its line. The other rows of a file are added in one step, so a stopped import
/// adds nothing.</para>
/// </remarks>
/// <example>
/// <code>Import-DictionaryEntry ./samples/training/journals.txt -Dictionary Journal</code>
/// <para>Adds journals with their abbreviations.</para>
/// </example>
/// <example>
/// <code>Import-DictionaryEntry ./samples/training/dictionary.csv -PassThru</code>
/// <para>Adds to the dictionaries that the table's rows name, and shows the new entries.</para>
/// </example>
[Cmdlet(VerbsData.Import, "DictionaryEntry", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(DictionaryEntry))]
public sealed class ImportDictionaryEntryCommand : ReadingCmdlet
{
    /// <summary>The dictionary to add to, unless a Dictionary column names it.</summary>
    [Parameter(Position = 1)]
    [Alias("Kind")]
    public DictionaryKind Dictionary { get; set; }

    /// <summary>
    /// The header of the column that holds the entries, where it is not Text, Name or the dictionary's name.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string? Column { get; set; }

    /// <summary>
    /// The encoding of files without a byte-order mark, by name or code page, where the guess is wrong.
    /// </summary>
    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    /// <summary>Writes the entries that were new to the pipeline.</summary>
    [Parameter]
    public SwitchParameter PassThru { get; set; }

    protected override void ProcessRecord()
    {
        foreach (var path in ResolvePaths())
        {
            Attempt(() => Import(path));
        }
    }

    private void Import(string path)
    {
        var kind = MyInvocation.BoundParameters.ContainsKey(nameof(Dictionary)) ? Dictionary : (DictionaryKind?)null;
        var entries = new DictionaryFile(path, kind, Column, Report, WriteWarning).Read(Encoding, StopToken);
        if (entries.Count == 0)
        {
            WriteWarning($"{path}: The file holds no entries.");
        }
        else if (ShouldProcess(path, "Add its entries to your dictionary"))
        {
            var added = DictionaryStore.User.Add(entries, StopToken);
            WriteVerbose($"{path}: {added.Count} of {entries.Count} entries were new in {DictionaryStore.User.Path}.");
            WriteObject(PassThru ? added : [], enumerateCollection: true);
        }
    }
}
