using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace MetaExtract.Dictionaries;

/// <summary>
/// A row of a database: an entry, or with <paramref name="Hides"/> the note that a built-in entry was removed.
/// </summary>
internal sealed record DictionaryRow(DictionaryEntry Entry, bool Hides = false, long Id = 0);

/// <summary>A SQLite file of entries. The built-in dictionaries and the user's have the same format.</summary>
internal sealed class DictionaryDatabase
{
    public const int FormatVersion = 1;

    /// <summary>"MXDI" in ASCII.</summary>
    private const int ApplicationId = 0x4D584449;

    private static readonly string Schema = $"""
        PRAGMA application_id = {ApplicationId};
        PRAGMA user_version = {FormatVersion};
        CREATE TABLE entries (
            id INTEGER PRIMARY KEY,
            dictionary INTEGER NOT NULL,
            text TEXT NOT NULL,
            abbreviation TEXT,
            month INTEGER CHECK (month BETWEEN 1 AND 12),
            language TEXT,
            hides INTEGER NOT NULL DEFAULT 0) STRICT;
        CREATE INDEX entries_by_dictionary ON entries (dictionary);
        """;

    private readonly SqliteConnection connection;
    private readonly string path;

    static DictionaryDatabase() => NativeSqlite.Register();

    private DictionaryDatabase(SqliteConnection connection, string path) =>
        (this.connection, this.path) = (connection, path);

    /// <summary>The rows of one dictionary of the database that ships with the module.</summary>
    public static List<DictionaryRow> ReadBuiltIn(string path, DictionaryKind kind) =>
        Open(path, SqliteOpenMode.ReadOnly, database => database.Rows(kind, builtIn: true));

    /// <summary>
    /// Opens the file for writing where it may, so that SQLite can undo what a killed process left half done.
    /// </summary>
    public static List<DictionaryRow> Read(string path) =>
        Open(path, SqliteOpenMode.ReadWrite, database => database.HasSchema() ? database.Rows() : []);

    /// <summary>
    /// Makes a change as one transaction, after waiting for other writers. Creates the file if need be.
    /// </summary>
    public static T Change<T>(string path, Func<DictionaryDatabase, T> change) =>
        Open(path, SqliteOpenMode.ReadWriteCreate, database =>
        {
            if (!database.HasSchema())
            {
                using var create = database.Command(Schema);
                create.ExecuteNonQuery();
            }

            return change(database);
        });

    public List<DictionaryRow> Rows(DictionaryKind? kind = null, bool builtIn = false)
    {
        var filter = kind is null ? "" : "WHERE dictionary = $kind";
        using var select = Command(
            $"SELECT dictionary, text, abbreviation, month, language, hides, id FROM entries {filter} ORDER BY id"
        );
        select.Parameters.AddWithValue("$kind", (int)kind.GetValueOrDefault());
        using var reader = select.ExecuteReader();
        List<DictionaryRow> rows = [];
        while (reader.Read())
        {
            var lacksValue = reader.IsDBNull(0) || reader.IsDBNull(1) || reader.IsDBNull(5);
            var hasBadKind = !lacksValue && reader.GetInt64(0) is < 0 or > (long)DictionaryKind.Collaboration;
            var hasBadMonth = !reader.IsDBNull(3) && reader.GetInt64(3) is < 1 or > 12;
            if (lacksValue || hasBadKind || hasBadMonth)
            {
                throw Damaged(path);
            }

            var entry = new DictionaryEntry((DictionaryKind)reader.GetInt32(0), reader.GetString(1))
            {
                Abbreviation = reader.IsDBNull(2) ? null : reader.GetString(2),
                Month = reader.IsDBNull(3) ? null : reader.GetInt32(3),
                Language = reader.IsDBNull(4) ? null : reader.GetString(4),
                IsBuiltIn = builtIn,
            };
            rows.Add(new(entry, reader.GetBoolean(5), reader.GetInt64(6)));
        }

        return rows;
    }

    /// <summary>Returns the number of rows inserted.</summary>
    public int Insert(IEnumerable<DictionaryRow> rows)
    {
        const string Sql = """
            INSERT INTO entries (dictionary, text, abbreviation, month, language, hides)
            VALUES ($0, $1, $2, $3, $4, $5)
            """;
        return Execute(Sql, rows.Select(row => Values(row.Entry, row.Hides)));

        static object?[] Values(DictionaryEntry entry, bool hides) =>
            [(int)entry.Dictionary, entry.Text, entry.Abbreviation, entry.Month, entry.Language, hides];
    }

    /// <summary>Returns the number of rows deleted.</summary>
    public int Delete(IEnumerable<DictionaryRow> rows) =>
        Execute("DELETE FROM entries WHERE id = $0", rows.Select(row => new object?[] { row.Id }));

    private static T Open<T>(string path, SqliteOpenMode mode, Func<DictionaryDatabase, T> work)
    {
        try
        {
            var settings = new SqliteConnectionStringBuilder
            {
                DataSource = path,
                Mode = mode,
                Pooling = false,
                DefaultTimeout = DictionaryWait.SecondsOfTry,
            };
            using var connection = new SqliteConnection(settings.ToString());
            connection.Open();

            // A writer takes its lock as it begins, and another to commit. A reader takes one at its first query.
            var isReader = mode != SqliteOpenMode.ReadWriteCreate;
            using var transaction = DictionaryWait.WhenFree(() => connection.BeginTransaction(deferred: isReader));
            var database = new DictionaryDatabase(connection, path);
            var result = isReader ? DictionaryWait.WhenFree(() => work(database)) : work(database);
            DictionaryWait.WhenFree(transaction.Commit);
            return result;
        }
        catch (SqliteException error)
        {
            throw Explain(error, path, isWriting: mode == SqliteOpenMode.ReadWriteCreate);
        }
    }

    private static InputException Explain(SqliteException error, string path, bool isWriting)
    {
        if (DictionaryWait.IsBusy(error))
        {
            return new("DictionaryBusy", "Another program keeps the dictionary locked.", new(path), error);
        }

        if (error.SqliteErrorCode is SQLITE_CANTOPEN or SQLITE_READONLY or SQLITE_PERM or SQLITE_FULL or SQLITE_IOERR)
        {
            var (id, verb) = isWriting ? ("FileUnwritable", "written") : ("FileUnreadable", "read");
            return new(id, $"The dictionary cannot be {verb}. {error.Message}", new(path), error);
        }

        return Damaged(path, error);
    }

    private static InputException Damaged(string path, Exception? error = null)
    {
        const string Cause =
            "The file is damaged, or is not a MetaExtract dictionary. "
            + "Restore it from a backup, or move it away to start afresh.";
        return new("DictionaryDamaged", Cause, new(path), error);
    }

    private InputException TooNew(int version)
    {
        var cause =
            $"The dictionary has format version {version}, and this MetaExtract reads version {FormatVersion}. "
            + "Update the module.";
        return new("DictionaryTooNew", cause, new(path));
    }

    /// <summary>False for a file that is still empty.</summary>
    private bool HasSchema()
    {
        const string Sql = """
            SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
            FROM pragma_application_id, pragma_user_version
            """;
        using var select = Command(Sql);
        using var reader = select.ExecuteReader();
        reader.Read();
        return (reader.GetInt32(0), reader.GetInt32(1), reader.GetInt32(2)) switch
        {
            (0, 0, 0) => false,
            (ApplicationId, FormatVersion, _) => true,
            (ApplicationId, > FormatVersion and var version, _) => throw TooNew(version),
            _ => throw Damaged(path),
        };
    }

    private int Execute(string sql, IEnumerable<object?[]> rows)
    {
        using var command = Command(sql);
        var count = 0;
        foreach (var values in rows)
        {
            command.Parameters.Clear();
            command.Parameters.AddRange(
                values.Select((value, index) => new SqliteParameter($"${index}", value ?? DBNull.Value))
            );
            count += command.ExecuteNonQuery();
        }

        return count;
    }

    private SqliteCommand Command(string sql)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        return command;
    }
}
