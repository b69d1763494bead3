using System.Text.RegularExpressions;

namespace MetaExtract.PowerShell;

/// <summary>Tells a path that was given in place of a reference.</summary>
internal static partial class PathText
{
    /// <summary>What no reference starts with: ./, ../, ~/, C:\, \\server, or a slash and a name.</summary>
    [GeneratedRegex(@"^(\.{1,2}[\\/]|~[\\/]|[A-Za-z]:[\\/]|\\\\\w|/[\w.])")]
    private static partial Regex Root { get; }

    [GeneratedRegex(@"(?i)[^\s]\.(pdf|docx?|txt|md|csv|tsv|xlsx?|bib|ris|nbib|json|xml|html?|rtf|odt|tex)$")]
    private static partial Regex Extension { get; }

    /// <summary>
    /// Whether it has the form of a path, or names a file or folder. Few texts make it look at the disk.
    /// </summary>
    /// <param name="exists">Is asked only about a relative path.</param>
    public static bool IsPath(string text, Func<string, bool> exists)
    {
        var path = text.AsSpan().Trim();
        if (path.IsEmpty || path.Contains('\n') || path.Contains("://", StringComparison.Ordinal))
        {
            return false;
        }

        if (Root.IsMatch(path))
        {
            return true;
        }

        var isOneWord = !path.Contains(' ');
        var hasExtension = Extension.IsMatch(path[Math.Max(0, path.Length - "a.docx".Length)..]);
        var isLink = path.StartsWith("www.") || path.StartsWith("10.") || path.Contains(':');
        return !isLink && ((isOneWord && hasExtension) || ((isOneWord || hasExtension) && exists(path.ToString())));
    }
}
