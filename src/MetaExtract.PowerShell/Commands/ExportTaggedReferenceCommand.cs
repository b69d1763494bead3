using System.Management.Automation;
using MetaExtract.Corpora;
using MetaExtract.References;
using MetaExtract.Sequences;

namespace MetaExtract.PowerShell;

/// <summary>Writes labelled sequences as Cora-style tags, AnyStyle XML, GROBID TEI or CRF++ columns.</summary>
/// <remarks>
/// <para>Takes tagged references, the results of Invoke-Viterbi, and parsed references. A result or a parsed reference
/// is written with the model's labels, which is a quick start for a corpus of your own: export, correct, and
/// train.</para>
/// <para>The extension picks the format: .txt is Cora, .tei and .tei.xml are TEI, .conll, .crf, .col, .data and .tsv
/// are columns, and any other is AnyStyle XML. The file is replaced only when the last sequence is written.</para>
/// </remarks>
/// <example>
/// <code>Import-TaggedReference ./samples/training/tagged.xml | Export-TaggedReference train.conll</code>
/// <para>Converts a corpus to the columns that CRF++ and Wapiti read.</para>
/// </example>
/// <example>
/// <code>
/// $tagged = Import-TaggedReference ./samples/training/tagged.xml
/// $tagged | Select-Object -First 2 | Export-TaggedReference -Format Cora
/// </code>
/// <para>Gives the text instead of a file.</para>
/// </example>
[Cmdlet(VerbsData.Export, "TaggedReference", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(string))]
public sealed class ExportTaggedReferenceCommand : ExportingCmdlet
{
    private StreamWriter? text;
    private TaggedWriter? writer;

    /// <summary>
    /// Tagged references, results of Invoke-Viterbi, parsed references, or objects with Tokens and Labels.
    /// </summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    /// <summary>The format, whatever the extension. On the pipeline the default is AnyStyle.</summary>
    [Parameter]
    public TaggedFormat? Format { get; set; }

    private protected override PSObject? Input => InputObject;

    private protected override string ChooseFormat(string path) =>
        $"Write tagged references as {Format ??= TaggedWriter.FormatOf(path)}";

    private protected override void Start(Stream? stream)
    {
        text = stream is null ? null : new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        writer = new(Format ?? TaggedFormat.AnyStyle, text is null ? WriteObject : text.WriteLine);
    }

    private protected override void Write(PSObject item)
    {
        var (sequence, labels, _) = SequenceInput.ToLabelled(item) ?? FromText(item);
        writer?.Write(sequence, labels);
    }

    private protected override void Finish()
    {
        writer?.Finish();
        text?.Flush();
    }

    private static (TokenSequence, IReadOnlyList<string>?, IReadOnlyList<string>?) FromText(PSObject item)
    {
        var sequence = item.BaseObject is string line
            ? TokenSequence.FromText(line)
            : FromSpans(ReferenceInput.ToReference(item));
        return (sequence, sequence.Labels, null);
    }

    private static TokenSequence FromSpans(Reference reference)
    {
        var sequence = TokenSequence.FromText(reference.Text).At(reference.Source);
        var spans = sequence.Pieces.Select(token =>
            reference.Spans.FirstOrDefault(span => span.Start < token.End && token.Start < span.End)
        );
        return sequence.WithLabels(spans.Select(span => span?.Label ?? TokenSequence.Other));
    }
}
