using System.Management.Automation;
using MetaExtract.Evaluation;
using MetaExtract.Sequences;

namespace MetaExtract.PowerShell;

/// <summary>Compares the labels that a model gave with the true ones.</summary>
/// <remarks>
/// <para>Gives one report. TokenAccuracy, FieldF1 and SequenceAccuracy are fractions. Labels has a row for each label,
/// counted in tokens, and MicroAverage and MacroAverage sum these up. Fields has a row for each kind of field or chunk,
/// counted in whole fields. Confusion counts tokens by true label, then by given label.</para>
/// <para>Chunk labels such as B-NP are scored as conlleval scores them, in the schemes BIO, IOB1, IOE, IOBES, BILOU and
/// BMES.</para>
/// <para>Of the results of Invoke-Viterbi -Top, only the best for each sequence counts.</para>
/// </remarks>
/// <example>
/// <code>
/// $tagged = Import-TaggedReference ./samples/training/tagged.xml
/// $model = $tagged | Select-Object -First 20 | New-HmmModel
/// $report = $tagged | Select-Object -Skip 20 | Invoke-Viterbi -Model $model | Measure-LabelAccuracy
/// $report.Fields
/// $report.Confusion.author.title
/// </code>
/// <para>Tests a model on references that it was not trained on, and counts the tokens of authors that it took for
/// titles.</para>
/// </example>
[Cmdlet(VerbsDiagnostic.Measure, "LabelAccuracy")]
[OutputType(typeof(AccuracyReport))]
public sealed class MeasureLabelAccuracyCommand : MetaExtractCmdlet
{
    private readonly Tally tally = new();

    /// <summary>
    /// Results of Invoke-Viterbi or Invoke-ForwardBackward, or any objects or hashtables with Labels and TrueLabels.
    /// </summary>
    [Parameter(Position = 0, ValueFromPipeline = true)]
    public object? InputObject { get; set; }

    protected override void ProcessRecord()
    {
        foreach (var item in (Loose.Items(InputObject) ?? [Loose.Unwrap(InputObject)]).OfType<object>())
        {
            Attempt(() => Add(item));
        }
    }

    protected override void EndProcessing() => Require(() => WriteObject(new AccuracyReport(tally)));

    private void Add(object item)
    {
        if (item is Labelling { Ranking: 1 } labelling)
        {
            tally.Add(labelling.TrueLabels, labelling.Labels, labelling.Sequence.Source);
        }
        else if (item is TokenSequence || Loose.Texts(Loose.Member(item, "Labels")) is not { } labels)
        {
            const string Cause = "No model has labelled this input. Pipe it through Invoke-Viterbi first.";
            throw new InputException("NotALabelling", Cause, (item as TokenSequence)?.Source);
        }
        else if (Loose.Member(item, "Ranking") is null or 1)
        {
            tally.Add(Loose.Texts(Loose.Member(item, "TrueLabels")), labels);
        }
    }
}
