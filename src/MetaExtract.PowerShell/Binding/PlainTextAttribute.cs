using System.Collections;
using System.Management.Automation;

namespace MetaExtract.PowerShell;

/// <summary>
/// Keeps a row or a hashtable from binding to a string as "@{Journal=Mind}". A failed cast still lets it bind by
/// property name.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class PlainTextAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        var items = Loose.Items(inputData) ?? [Loose.Unwrap(inputData)];
        return Array.Exists(items, item => item is PSObject or IDictionary)
            ? throw new PSInvalidCastException("Give text, not an object with properties.")
            : inputData;
    }
}
