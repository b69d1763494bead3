using System.Management.Automation;

namespace MetaExtract.PowerShell;

/// <summary>Turns a path that a user gave into a full one, against PowerShell's current location.</summary>
internal static class GivenPath
{
    /// <summary>The path exactly as written.</summary>
    /// <exception cref="InputException">Its drive does not exist, or is not in the file system.</exception>
    public static string Literal(SessionState session, string path)
    {
        try
        {
            var full = session.Path.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _);
            return provider.Name == "FileSystem"
                ? full
                : throw new InputException("NotAFile", "The path is not in the file system.", new(path));
        }
        catch (SessionStateException error)
        {
            throw new InputException("FileNotFound", error.Message, new(path), error);
        }
    }

    /// <summary>
    /// The path as written if that exists, and otherwise without the backticks that tab completion adds:
    /// <c>Smith `[2020`].txt</c> is <c>Smith [2020].txt</c>. Wildcards are not expanded.
    /// </summary>
    public static string Unescaped(SessionState session, string path)
    {
        var asWritten = Literal(session, path);
        return Path.Exists(asWritten) ? asWritten : Literal(session, WildcardPattern.Unescape(path));
    }
}
