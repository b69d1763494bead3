using System.Management.Automation;
using MetaExtract.Crf;
using MetaExtract.References;
using MetaExtract.Sequences;
using MetaExtract.Storage;

namespace MetaExtract.PowerShell;

/// <summary>Lets a parameter that takes a model take the path of a model file too, or <c>BuiltIn</c> for the built-in reference model.</summary>
/// <param name="kind">The parameter's type, where not every model will do.</param>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ModelArgumentAttribute(Type? kind = null) : ArgumentTransformationAttribute
{
    public Type? Kind => kind;

    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        Open(engineIntrinsics, inputData) switch
        {
            SequenceModel model when kind?.IsInstanceOfType(model) == false => throw new InputException(
                "WrongModel",
                $"This takes a model from {(kind == typeof(CrfModel) ? "New-CrfModel" : "New-HmmModel")}, not this one ({model})."
            ),
            PSObject copy when copy.TypeNames.Contains($"Deserialized.{typeof(SequenceModel).FullName}") =>
                throw new InputException(
                    "WrongModel",
                    "A model does not survive a job, remoting or Export-Clixml. Save it with Export-SequenceModel, and give the path."
                ),
            var value => value,
        };

    private static object Open(EngineIntrinsics engine, object input) =>
        Loose.Unwrap(input) switch
        {
            string name when name.Equals("BuiltIn", StringComparison.OrdinalIgnoreCase) => ReferenceParser
                .BuiltIn
                .Model,
            string path => ModelFile.Load(engine.SessionState.Path.GetUnresolvedProviderPathFromPSPath(path)),
            FileInfo file => ModelFile.Load(file.FullName),
            PathInfo path => ModelFile.Load(path.ProviderPath),
            SequenceModel model => model,
            _ => input,
        };
}
