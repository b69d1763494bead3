using System.Management.Automation;
using MetaExtract.Pages;
using MetaExtract.References;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.PowerShell;

/// <summary>Parses strings, one reference each, into structured records.</summary>
/// <remarks>
/// <para>Gives one Reference for each string that is not blank, in order. Each is parsed on its own; Get-Reference
/// reads files, and also a list's context, such as "ibid.".</para>
/// <para>A field that is absent is null. Text holds the string as it came, and Confidence estimates the chance that
/// every field is right. HasMoreAuthors tells of an "et al.", and Unparsed holds the words that fit no field.</para>
/// <para>HTML, Markdown emphasis and colour codes are left out of the values.</para>
/// </remarks>
/// <example>
/// <code>'Aad G et al. Phys. Lett. B 716 (2012) 1' | ConvertTo-Reference</code>
/// <para>Parses one reference.</para>
/// </example>
/// <example>
/// <code>Get-Content ./samples/references.txt | ConvertTo-Reference | Where-Object Year -lt 1970</code>
/// <para>Picks the older works from a list with one reference a line.</para>
/// </example>
[Cmdlet(VerbsData.ConvertTo, "Reference")]
[OutputType(typeof(Reference))]
public sealed class ConvertToReferenceCommand : MetaExtractCmdlet
{
    private OrderedWork<string, object>? work;

    /// <summary>
    /// The references, one a string. An object, such as a row from Import-Csv or a match from Select-String, gives
    /// its Text, Reference, Citation or Line, or its only property.
    /// </summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("Text")]
    [AllowNull]
    [AllowEmptyCollection]
    public object?[]? InputObject { get; set; }

    /// <summary>A model, or the path of one, to use in place of the built-in one.</summary>
    [Parameter]
    [ValidateNotNull]
    [ModelArgument]
    [ArgumentCompleter(typeof(ModelCompleter))]
    public SequenceModel? Model { get; set; }

    /// <summary>
    /// The most threads to use. The default is one for each core; the result is the same for any number.
    /// </summary>
    [Parameter]
    [ValidateRange(1, 1024)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    protected override void BeginProcessing() =>
        Require(() =>
        {
            var parser = Model is null ? ReferenceParser.BuiltIn : new ReferenceParser(Model);
            work = new(text => ParseOrFail(parser, text), ThrottleLimit, Write);
        });

    protected override void ProcessRecord()
    {
        foreach (var item in InputObject ?? [])
        {
            Attempt(() => Add(TextInput.ToText(item)));
        }
    }

    protected override void EndProcessing() => Attempt(() => work?.Finish());

    private static object ParseOrFail(ReferenceParser parser, string text)
    {
        try
        {
            return parser.Parse(text);
        }
        catch (InputException error)
        {
            return error.Location is null
                ? new InputException(error.Id, $"{Opening(text)}: {error.Cause}", null, error)
                : error;
        }
    }

    private static string Opening(string text) => $"'{text[..Math.Min(text.Length, 40)]}…'";

    private static bool IsList(string text) =>
        text.Contains('\n') && text.Split('\n').Count(line => new TextShape(line.Trim()).StandsAlone) > 1;

    private void Add(string text)
    {
        if (IsList(text))
        {
            const string Advice = "Split it into lines, or read its file with Get-Reference.";
            WriteWarning($"{Opening(text)} seems to hold several references, but is parsed as one. {Advice}");
        }

        if (PathText.IsPath(text, Exists))
        {
            WriteWarning(
                $"'{text}' seems to be a path, but is parsed as a reference. To read the file, use Get-Reference."
            );
        }

        if (!Characters.IsBlank(text))
        {
            work?.Add(text);
        }
    }

    private bool Exists(string relativePath) =>
        Path.Exists(Path.Join(SessionState.Path.CurrentFileSystemLocation.ProviderPath, relativePath));

    private void Write(object result)
    {
        if (result is InputException error)
        {
            Report(error);
        }
        else
        {
            WriteObject(result);
        }
    }
}
