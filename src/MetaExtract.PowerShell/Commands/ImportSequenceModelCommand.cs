using System.Management.Automation;
using MetaExtract.Sequences;
using MetaExtract.Storage;

namespace MetaExtract.PowerShell;

/// <summary>Opens a model that Export-SequenceModel or Wapiti saved.</summary>
/// <remarks><para>The format is told by the content. A file that is damaged or cut short is refused.</para></remarks>
/// <example>
/// <code>
/// Import-TaggedReference ./samples/training/tagged.xml | New-CrfModel | Export-SequenceModel -Path mine.mxm
/// Get-Reference ./samples/references.txt -Model (Import-SequenceModel mine.mxm)
/// </code>
/// <para>Saves a model, opens it again and parses with it.</para>
/// </example>
[Cmdlet(VerbsData.Import, "SequenceModel", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SequenceModel))]
public sealed class ImportSequenceModelCommand : ReadingCmdlet
{
    protected override void ProcessRecord()
    {
        foreach (var path in ResolvePaths())
        {
            Attempt(() => WriteObject(ModelFile.Load(path)));
        }
    }
}
