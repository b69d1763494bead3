using MetaExtract.Dictionaries;
using Microsoft.Data.Sqlite;
using static MetaExtract.Dictionaries.DictionaryKind;

namespace MetaExtract.Tests.Dictionaries;

public sealed class UserDictionaryTests : IDisposable
{
    private static readonly byte[] VersionOne = File.ReadAllBytes(
        Repository.PathOf("tests/MetaExtract.Tests/Dictionaries/version-1.db")
    );
    private readonly TemporaryFolder folder = new();
    private readonly UserDictionary user;

    public UserDictionaryTests() => user = new(folder.PathOf("dictionary.db"));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Reading_makes_no_file()
    {
        Assert.Empty(user.Read().Added);
        Assert.False(File.Exists(user.Path));
    }

    [Fact]
    public void A_change_matches_at_once_also_for_another_reader()
    {
        var other = new UserDictionary(user.Path);
        Assert.Equal("", LexiconTests.Marked(other.Read().Lexicon, Journal, "Zork Q. 12"));
        var entry = DictionaryEntry.Create(Journal, "Zork Quarterly", "Zork Q.");
        user.Add([entry]);
        Assert.Equal("Zork Q", LexiconTests.Marked(other.Read().Lexicon, Journal, "Zork Q. 12"));
        Assert.Equal(1, user.Remove([entry]));
        Assert.Equal("", LexiconTests.Marked(user.Read().Lexicon, Journal, "Zork Q. 12"));
    }

    [Fact]
    public void An_entry_is_added_once_however_it_is_written()
    {
        Assert.Single(user.Add([DictionaryEntry.Create(Place, "Zörk"), DictionaryEntry.Create(Place, "ZORK")]));
        Assert.Empty(user.Add([DictionaryEntry.Create(Place, "zork.")]));
    }

    [Fact]
    public void Quotes_in_SQL_stay_text()
    {
        var entry = DictionaryEntry.Create(Publisher, "O'Zork\"); DROP TABLE entries; --", "$0 '' %_x");
        user.Add([entry]);
        Assert.Equal([entry], user.Read().Added);
    }

    [Fact]
    public void A_removed_built_in_entry_stops_matching_until_it_is_added_again()
    {
        user.Remove([.. user.Read().Search(Place).Exact("Paris")]);
        Assert.False(user.Read().Lexicon.Contains(Place, "Paris"));
        Assert.True(user.Read().Lexicon.Contains(Place, "London"));
        Assert.True(user.Read().Lexicon.Contains(GivenName, "Paris"));

        user.Add([DictionaryEntry.Create(Place, "Paris")]);
        Assert.True(user.Read().Lexicon.Contains(Place, "Paris"));
        Assert.Empty(user.Read().Added);
    }

    [Fact]
    public void Removing_one_abbreviation_keeps_the_name_that_others_share()
    {
        user.Remove([.. user.Read().Search(Journal).Exact("JHEP")]);
        Assert.False(user.Read().Lexicon.Contains(Journal, "JHEP"));
        Assert.Equal(
            "Journal of High Energy Physics",
            LexiconTests.Marked(user.Read().Lexicon, Journal, "Journal of High Energy Physics")
        );
    }

    [Fact]
    public void Writers_that_start_together_lose_nothing()
    {
        Parallel.For(0, 12, new() { MaxDegreeOfParallelism = 4 }, i =>
            new UserDictionary(user.Path).Add([DictionaryEntry.Create(Place, $"Zork {i}")])
        );
        Assert.Equal(12, user.Read().Added.Count());
    }

    [Fact]
    public void A_stopped_change_leaves_the_file_as_it_was()
    {
        folder.Write("dictionary.db", VersionOne);
        Assert.Throws<OperationCanceledException>(() =>
            user.Add(
                [DictionaryEntry.Create(Place, "Reading"), DictionaryEntry.Create(Place, "Zork")],
                new(canceled: true)
            )
        );
        Assert.Equal(VersionOne, File.ReadAllBytes(user.Path));
    }

    [Theory]
    [InlineData("BEGIN EXCLUSIVE", false)] // Keeps readers out.
    [InlineData("BEGIN IMMEDIATE", true)] // Keeps a writer from beginning.
    [InlineData("BEGIN; SELECT count(*) FROM entries", true)] // Keeps a writer from committing.
    public void Stopping_ends_the_wait_for_a_lock_and_changes_nothing(string locking, bool writes)
    {
        var entry = DictionaryEntry.Create(Place, "Zork");
        user.Add([entry]);
        var before = File.ReadAllBytes(user.Path);
        using (Hold(locking))
        {
            DictionaryWait.Stop = new(canceled: true);
            Assert.Throws<OperationCanceledException>(() => writes ? (object)user.Remove([entry]) : user.Read());
            DictionaryWait.Stop = default;
        }

        Assert.Equal(before, File.ReadAllBytes(user.Path));
        Assert.Equal([entry], user.Read().Added);
    }

    [Fact]
    public void A_step_that_finds_the_file_locked_is_tried_thirty_times()
    {
        var tries = 0;
        Assert.Equal(30, DictionaryWait.WhenFree(() => ++tries < 30 ? throw Busy() : tries));
        Assert.Throws<SqliteException>(() => DictionaryWait.WhenFree<int>(() => throw Busy()));

        static SqliteException Busy() => new("The database is locked.", SQLitePCL.raw.SQLITE_BUSY);
    }

    [Fact]
    public void Stopping_ends_the_wait_behind_another_thread_that_waits()
    {
        var gate = new Lock();
        Exception? error = null;
        var second = new Thread(() =>
        {
            DictionaryWait.Stop = new(canceled: true);
            error = Record.Exception(() => DictionaryWait.Behind(gate, () => 0));
        });
        lock (gate)
        {
            second.Start();
            second.Join();
        }

        Assert.IsType<OperationCanceledException>(error);
    }

    [Fact]
    public void Opens_format_version_one()
    {
        folder.Write("dictionary.db", VersionOne);
        var set = user.Read();
        Assert.Equal(
            [
                DictionaryEntry.Create(Journal, "Journal of Open Source Software", "JOSS"),
                DictionaryEntry.Create(Month, "Ionawr", month: 1, language: "cy"),
            ],
            set.Added
        );
        Assert.Equal(1, set.Lexicon.Month("ionawr"));
        Assert.False(set.Lexicon.Contains(Place, "Reading"));
    }

    [Theory]
    [InlineData(63, "DictionaryTooNew")] // The last byte of user_version.
    [InlineData(71, "DictionaryDamaged")] // The last byte of application_id.
    [InlineData(0, "DictionaryDamaged")]
    public void A_newer_or_foreign_file_is_refused_and_left_alone(int offset, string id)
    {
        byte[] bytes = [.. VersionOne];
        bytes[offset]++;
        folder.Write("dictionary.db", bytes);
        Assert.Equal(id, Assert.Throws<InputException>(user.Read).Id);
        Assert.Equal(
            user.Path,
            Assert.Throws<InputException>(() => user.Add([DictionaryEntry.Create(Place, "Zork")])).Location?.Path
        );
        Assert.Equal(bytes, File.ReadAllBytes(user.Path));
    }

    [Fact]
    public void A_mutated_file_is_read_or_refused()
    {
        var random = new Random(1);
        var used = Enumerable.Range(0, VersionOne.Length).Where(i => VersionOne[i] != 0).ToArray();
        for (var trial = 0; trial < 300; trial++)
        {
            byte[] bytes = [.. VersionOne];
            bytes[used[random.Next(used.Length)]] = (byte)random.Next(256);
            var path = folder.Write($"{trial}.db", trial % 10 == 0 ? bytes[..random.Next(bytes.Length)] : bytes);
            var error = Record.Exception(() => PhraseTable.From(new UserDictionary(path).Read().Added));
            Assert.True(error is null or InputException, $"{trial}: {error}");
        }
    }

    private SqliteConnection Hold(string locking)
    {
        var connection = new SqliteConnection($"Data Source={user.Path};Pooling=False");
        connection.Open();
        using var command = new SqliteCommand(locking, connection);
        command.ExecuteNonQuery();
        return connection;
    }
}
