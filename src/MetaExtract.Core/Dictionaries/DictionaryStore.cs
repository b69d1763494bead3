namespace MetaExtract.Dictionaries;

/// <summary>The built-in dictionaries and the current user's own.</summary>
internal static class DictionaryStore
{
    /// <summary>How long another process's change may go unseen.</summary>
    private const int CheckMilliseconds = 100;

    private static readonly Lock Gate = new();
    private static volatile Snapshot? snapshot;
    private static UserDictionary? user;

    /// <summary>The matcher for both, as they are now. Cheap enough to ask for each reference.</summary>
    /// <exception cref="InputException">The user's dictionary is damaged or too new.</exception>
    public static Lexicon Lexicon => snapshot is { } last && Environment.TickCount64 < last.Expires ? last.Lexicon : Refresh();

    public static UserDictionary User
    {
        get
        {
            var path = Path.GetFullPath(Path.Combine(Home, "dictionary.db"));
            lock (Gate)
            {
                return user = user?.Path == path ? user : new(path);
            }
        }
    }

    private static string Home => Environment.GetEnvironmentVariable("METAEXTRACT_HOME") is { Length: > 0 } home
        ? home
        : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "MetaExtract");

    /// <summary>Makes the next use of <see cref="Lexicon"/> look at the user's dictionary again.</summary>
    public static void Expire()
    {
        lock (Gate)
        {
            snapshot = null;
        }
    }

    private static Lexicon Refresh()
    {
        lock (Gate)
        {
            var lexicon = User.Read().Lexicon;
            snapshot = new(lexicon, Environment.TickCount64 + CheckMilliseconds);
            return lexicon;
        }
    }

    private sealed record Snapshot(Lexicon Lexicon, long Expires);
}
