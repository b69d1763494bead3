namespace MetaExtract.Dictionaries;

/// <summary>The built-in dictionaries and the current user's own.</summary>
internal static class DictionaryStore
{
    /// <summary>How long another process's change may go unseen.</summary>
    private const int CheckMilliseconds = 100;

    private static readonly Lock Gate = new();
    private static readonly Lock UserGate = new();
    private static volatile Snapshot? snapshot;
    private static UserDictionary? user;

    /// <summary>The matcher for both, as they are now. Cheap enough to ask for each reference.</summary>
    /// <exception cref="InputException">The user's dictionary is damaged, locked or too new.</exception>
    public static Lexicon Lexicon => (Fresh ?? Refresh()).Use();

    public static UserDictionary User
    {
        get
        {
            var path = Path.GetFullPath(Path.Combine(Home, "dictionary.db"));
            lock (UserGate)
            {
                return user = user?.Path == path ? user : new(path);
            }
        }
    }

    /// <summary>The folder of the user's own files. It need not exist.</summary>
    public static string Home =>
        Environment.GetEnvironmentVariable("METAEXTRACT_HOME") is { Length: > 0 } home
            ? home
            : Path.Combine(LocalData, "MetaExtract");

    private static string LocalData =>
        Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );

    private static Snapshot? Fresh => snapshot is { } last && Environment.TickCount64 < last.Expires ? last : null;

    /// <summary>Whether the fault lies in the user's dictionary, so that every other input would meet it too.</summary>
    public static bool IsAtFault(InputException error) => error.Location?.Path == User.Path;

    /// <summary>Makes the next use of <see cref="Lexicon"/> look at the user's dictionary again.</summary>
    public static void Expire()
    {
        lock (Gate)
        {
            snapshot = null;
        }
    }

    private static Snapshot Refresh() => DictionaryWait.Behind(Gate, () => Fresh ?? (snapshot = Take()));

    /// <summary>
    /// A failure is kept as a success is, or each reference of a batch would wait for a locked file in turn.
    /// </summary>
    private static Snapshot Take()
    {
        try
        {
            var lexicon = User.Read().Lexicon;
            return new(lexicon, null, Environment.TickCount64 + CheckMilliseconds);
        }
        catch (InputException error)
        {
            return new(null, error, Environment.TickCount64 + CheckMilliseconds);
        }
    }

    private sealed record Snapshot(Lexicon? Lexicon, InputException? Fault, long Expires)
    {
        public Lexicon Use() =>
            Lexicon ?? throw new InputException(Fault!.Id, Fault.Cause, Fault.Location, Fault.InnerException);
    }
}
