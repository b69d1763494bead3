using System.Net;
using System.Text.RegularExpressions;

namespace MetaExtract.Corpora;

internal enum MarkupKind
{
    Text,
    Open,
    Close,

    /// <summary>A tag that closes itself.</summary>
    Empty,
}

/// <summary>A tag or a run of text.</summary>
/// <param name="Value">The decoded text, or the tag's name in lower case without a namespace prefix.</param>
internal readonly partial record struct Markup(MarkupKind Kind, string Value, int Line, string Attributes = "")
{
    public string? Attribute(string name)
    {
        var found = Attributes.Length > 0 ? Pair().Matches(Attributes).FirstOrDefault(HasName) : null;
        return found is null ? null : WebUtility.HtmlDecode(found.Groups[2].Value[1..^1]);

        bool HasName(Match pair) => pair.Groups[1].Value.Equals(name, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>A name, an equals sign and a quoted value.</summary>
    [GeneratedRegex("""\G\s+([\w:.-]+)\s*=\s*("[^"]*"|'[^']*')""")]
    private static partial Regex Pair();
}
