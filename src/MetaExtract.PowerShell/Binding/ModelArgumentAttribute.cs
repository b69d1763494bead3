using System.Management.Automation;
using MetaExtract.Crf;
using MetaExtract.References;
using MetaExtract.Sequences;
using MetaExtract.Storage;

namespace MetaExtract.PowerShell;

/// <summary>Lets a parameter that takes a model also take the path of a model file, or <c>BuiltIn</c>.</summary>
/// <param name="kind">The parameter's type, where not every model will do.</param>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ModelArgumentAttribute(Type? kind = null) : ArgumentTransformationAttribute
{
    /// <summary>The name of the built-in reference model.</summary>
    public const string BuiltIn = nameof(BuiltIn);

    public Type? Kind => kind;

    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        var value = Open(engineIntrinsics.SessionState, inputData);
        if (value is SequenceModel model && kind?.IsInstanceOfType(model) == false)
        {
            var maker = kind == typeof(CrfModel) ? "New-CrfModel" : "New-HmmModel";
            throw new InputException("WrongModel", $"This takes a model from {maker}, not this one ({model}).");
        }

        if (value is PSObject copy && copy.TypeNames.Contains($"Deserialized.{typeof(SequenceModel).FullName}"))
        {
            throw new InputException(
                "WrongModel",
                "A model does not survive a job, remoting or Export-Clixml. "
                    + "Save it with Export-SequenceModel, and give the path."
            );
        }

        return value;
    }

    private static object Open(SessionState session, object input) =>
        Loose.Unwrap(input) switch
        {
            string name when IsBuiltIn(name) => ReferenceParser.BuiltIn.Model,
            string path => ModelFile.Load(GivenPath.Unescaped(session, path)),
            FileInfo file => ModelFile.Load(file.FullName),
            PathInfo path => ModelFile.Load(path.ProviderPath),
            SequenceModel model => model,
            _ => input,
        };

    private static bool IsBuiltIn(string name) => name.Equals(BuiltIn, StringComparison.OrdinalIgnoreCase);
}
