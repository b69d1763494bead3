namespace MetaExtract.Dictionaries;

/// <summary>
/// The database of a user's changes to the dictionaries. It need not exist. Safe across threads and processes.
/// </summary>
internal sealed class UserDictionary(string path)
{
    private readonly Lock gate = new();
    private DictionarySet? known;
    private long knownTime;
    private long knownLength;

    public string Path => path;

    /// <summary>The dictionaries as they are now. Reads the file only if it has changed.</summary>
    public DictionarySet Read() => DictionaryWait.Behind(gate, ReadIfChanged);

    /// <summary>
    /// Adds all of the entries or none, and brings back those that were removed. Returns the ones that are new.
    /// </summary>
    public List<DictionaryEntry> Add(IEnumerable<DictionaryEntry> entries, CancellationToken stop = default) =>
        Change(database =>
        {
            var rows = database.Rows().ToLookup(row => row.Entry.Identity);
            var added = entries
                .DistinctBy(entry => entry.Identity)
                .Where(entry => rows[entry.Identity].All(row => row.Hides))
                .ToList();
            database.Delete(added.SelectMany(entry => rows[entry.Identity]));
            var restored = added
                .Where(entry => rows.Contains(entry.Identity))
                .Select(entry => entry.Dictionary)
                .Distinct()
                .SelectMany(BuiltInDictionaries.Entries)
                .Select(entry => entry.Identity)
                .Where(rows.Contains)
                .ToHashSet();
            database.Insert(
                added
                    .Where(entry => !restored.Contains(entry.Identity))
                    .Select(entry =>
                    {
                        stop.ThrowIfCancellationRequested();
                        return new DictionaryRow(entry);
                    })
            );
            return added;
        });

    /// <summary>Deletes the user's own entries and hides built-in ones. Returns how many there were.</summary>
    public int Remove(IReadOnlyCollection<DictionaryEntry> entries) =>
        Change(database =>
        {
            var rows = database.Rows().ToLookup(row => (row.Entry.Identity, row.Hides));
            var hidden = entries
                .Where(entry => entry.IsBuiltIn && !rows.Contains((entry.Identity, true)))
                .DistinctBy(entry => entry.Identity);
            return database.Delete(
                    entries.Where(entry => !entry.IsBuiltIn).SelectMany(entry => rows[(entry.Identity, false)])
                ) + database.Insert(hidden.Select(entry => new DictionaryRow(entry, Hides: true)));
        });

    private DictionarySet ReadIfChanged()
    {
        // The file is not opened to see whether it changed: on Unix, closing it would drop SQLite's locks on it.
        var file = new FileInfo(path);
        file =
            file.Exists && file.LinkTarget is not null
                ? new(file.ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? path)
                : file;
        var (time, length) = file.Exists ? (file.LastWriteTimeUtc.Ticks, file.Length) : (0, 0);
        if (known is null || time != knownTime || length != knownLength)
        {
            known = new(file.Exists ? DictionaryDatabase.Read(path) : []);
            (knownTime, knownLength) = (time, length);
        }

        return known;
    }

    private T Change<T>(Func<DictionaryDatabase, T> change)
    {
        try
        {
            new FileInfo(path).Directory?.Create();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = $"The dictionary's folder cannot be made. {error.Message}";
            throw new InputException("FileUnwritable", cause, new(path), error);
        }

        var result = DictionaryDatabase.Change(path, change);
        lock (gate)
        {
            known = null;
        }

        DictionaryStore.Expire();
        return result;
    }
}
