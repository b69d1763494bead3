using System.Management.Automation;
using System.Text;
using MetaExtract.Corpora;
using MetaExtract.Sequences;

namespace MetaExtract.PowerShell;

/// <summary>Reads labelled references or other sequences, to train or test a model on.</summary>
/// <remarks>
/// <para>Reads Cora-style tags, AnyStyle's XML, GROBID's TEI and the column files of CRF++ and Wapiti, plain or
/// gzipped. The format and the encoding are told by content.</para>
/// <para>A bad record, such as one with an unclosed tag or a ragged row, is an error that names its line. The other
/// records are still read.</para>
/// </remarks>
/// <example>
/// <code>Import-TaggedReference ./samples/training/tagged.xml | Select-Object -First 1 Tokens, Labels</code>
/// <para>Shows the tokens of the first reference, and the label of each.</para>
/// </example>
/// <example>
/// <code>(Import-TaggedReference ./samples/training/tagged.xml).Labels | Group-Object -NoElement</code>
/// <para>Counts the tokens of each label in a corpus.</para>
/// </example>
[Cmdlet(VerbsData.Import, "TaggedReference", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(TokenSequence))]
public sealed class ImportTaggedReferenceCommand : ReadingCmdlet
{
    /// <summary>The format, where the content misleads.</summary>
    [Parameter]
    public TaggedFormat? Format { get; set; }

    /// <summary>
    /// The encoding of files without a byte-order mark, by name or code page, where the guess is wrong.
    /// </summary>
    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    /// <summary>
    /// Leaves the sequences unlabelled. Give it for a column file whose last column is data, not the label.
    /// </summary>
    [Parameter]
    public SwitchParameter NoLabel { get; set; }

    protected override void ProcessRecord()
    {
        foreach (var path in ResolvePaths())
        {
            Attempt(() => Import(path));
        }
    }

    private void Import(string path)
    {
        var isEmpty = true;
        foreach (var sequence in TaggedFile.Read(path, Format, Encoding, NoLabel, ReportRecord))
        {
            isEmpty = false;
            WriteObject(sequence);
        }

        if (isEmpty)
        {
            WriteWarning($"{path}: The file holds no sequences.");
        }

        void ReportRecord(InputException error)
        {
            isEmpty = false;
            Report(error);
        }
    }
}
