using System.Management.Automation;
using MetaExtract.References;
using MetaExtract.Storage;

namespace MetaExtract.PowerShell;

/// <summary>Lets a parameter that takes a model take the path of a model file too, or <c>BuiltIn</c> for the built-in reference model.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ModelArgumentAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) => Loose.Unwrap(inputData) switch
    {
        string name when name.Equals("BuiltIn", StringComparison.OrdinalIgnoreCase) => ReferenceParser.BuiltIn.Model,
        string path => ModelFile.Load(engineIntrinsics.SessionState.Path.GetUnresolvedProviderPathFromPSPath(path)),
        FileInfo file => ModelFile.Load(file.FullName),
        _ => inputData,
    };
}
