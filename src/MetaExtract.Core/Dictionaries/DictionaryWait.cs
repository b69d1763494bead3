using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace MetaExtract.Dictionaries;

/// <summary>Waits for a dictionary that another program has locked, in a way that Ctrl+C can end.</summary>
internal static class DictionaryWait
{
    /// <summary>How long SQLite itself waits. Nothing can end that wait, and it cannot be made shorter.</summary>
    public const int SecondsOfTry = 1;

    private const int MostTries = 30;
    private const int GateMilliseconds = 100;

    private static readonly AsyncLocal<CancellationToken> Current = new();

    /// <summary>
    /// Ends the waits of the calling code, and of the threads and tasks that it starts. It is not a parameter, because
    /// any rule of the parser may be the first to ask for the dictionaries.
    /// </summary>
    public static CancellationToken Stop
    {
        get => Current.Value;
        set => Current.Value = value;
    }

    public static bool IsBusy(SqliteException error) => error.SqliteErrorCode is SQLITE_BUSY or SQLITE_LOCKED;

    /// <summary>Repeats a step that needs a lock on the file. A failed try must have changed nothing.</summary>
    public static T WhenFree<T>(Func<T> step)
    {
        for (var tries = 1; ; tries++)
        {
            try
            {
                return step();
            }
            catch (SqliteException error) when (IsBusy(error) && tries < MostTries)
            {
                Stop.ThrowIfCancellationRequested();
            }
        }
    }

    /// <inheritdoc cref="WhenFree{T}"/>
    public static void WhenFree(Action step) =>
        WhenFree(() =>
        {
            step();
            return true;
        });

    /// <summary>Does work under a lock whose holder may itself be waiting for the file.</summary>
    public static T Behind<T>(Lock gate, Func<T> work)
    {
        while (!gate.TryEnter(GateMilliseconds))
        {
            Stop.ThrowIfCancellationRequested();
        }

        try
        {
            return work();
        }
        finally
        {
            gate.Exit();
        }
    }
}
