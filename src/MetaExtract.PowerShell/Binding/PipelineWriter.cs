using System.Globalization;

namespace MetaExtract.PowerShell;

/// <summary>
/// Gives text to the pipeline in runs of whole lines, less the last line break, so that Set-Content puts it together
/// again.
/// </summary>
/// <param name="firstLineAlone">
/// For a heading row, and for JSON: ConvertFrom-Json joins its input only if the first string is no value.
/// </param>
internal sealed class PipelineWriter(Action<string> send, bool firstLineAlone)
    : StringWriter(CultureInfo.InvariantCulture)
{
    public void Send()
    {
        var text = ToString().AsSpan();
        while ((firstLineAlone ? text.IndexOf('\n') : text.LastIndexOf('\n')) is >= 0 and var end)
        {
            firstLineAlone = false;
            send(text[..end].TrimEnd('\r').ToString());
            text = text[(end + 1)..];
        }

        GetStringBuilder().Clear().Append(text);
    }
}
