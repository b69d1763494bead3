using System.Management.Automation;
using System.Text;
using MetaExtract.Text;

namespace MetaExtract.PowerShell;

/// <summary>
/// Lets an <see cref="Encoding"/> parameter take a name or a code page's number, as Get-Content's does.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class EncodingArgumentAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        var value = Loose.Unwrap(inputData);
        if (value is null or Encoding)
        {
            return value;
        }

        return Encodings.Find(Loose.Text(value))
            ?? throw new ArgumentTransformationMetadataException(
                $"'{value}' is not an encoding. Give a name such as utf8 or windows-1252, or a code page's number."
            );
    }
}
