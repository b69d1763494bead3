using System.Text.Json;
using MetaExtract.Languages;

namespace MetaExtract.Dictionaries;

/// <summary>
/// The dictionaries that ship with the module: a database to list them from, and a table to match them with.
/// </summary>
internal static class BuiltInDictionaries
{
    private const string DatabaseFile = "dictionaries.db";
    private const string TableFile = "dictionaries.phrases";
    private static readonly DictionaryEntry[]?[] Loaded = new DictionaryEntry[(int)DictionaryKind.Collaboration + 1][];

    /// <summary>Needs no SQLite.</summary>
    public static PhraseTable Table => field ??= PhraseTable.Load(DataFiles.PathOf(TableFile));

    public static DictionaryEntry[] Entries(DictionaryKind kind) =>
        Loaded[(int)kind] ??= [
            .. DictionaryDatabase.ReadBuiltIn(DataFiles.PathOf(DatabaseFile), kind).Select(row => row.Entry),
        ];

    /// <summary>Makes both files from the folders of dictionaries and of languages. The build calls this.</summary>
    public static void Compile(string source, string languages, string target)
    {
        var all = Enum.GetValues<DictionaryKind>()
            .SelectMany(kind => kind == DictionaryKind.Month ? ReadMonths(languages) : ReadSource(source, kind))
            .ToList();
        var database = Path.Combine(Directory.CreateDirectory(target).FullName, DatabaseFile);
        File.Delete(database);
        DictionaryDatabase.Change(database, created => created.Insert(all.Select(entry => new DictionaryRow(entry))));
        AtomicFile.Write(Path.Combine(target, TableFile), PhraseTable.From(all).Save);
    }

    private static IEnumerable<DictionaryEntry> ReadSource(string folder, DictionaryKind kind) =>
        from line in File.ReadLines(
            Path.Combine(folder, $"{JsonNamingPolicy.KebabCaseLower.ConvertName(kind.ToString())}.txt")
        )
        where line is not ("" or ['#', ..])
        let cells = line.Split('\t')
        select new DictionaryEntry(kind, cells[0]) { Abbreviation = cells.ElementAtOrDefault(1) };

    private static IEnumerable<DictionaryEntry> ReadMonths(string languages) =>
        from month in MonthNames.InDictionary(Vocabulary.Read(languages))
        select new DictionaryEntry(DictionaryKind.Month, month.Text)
        {
            Month = month.Number,
            Language = month.Language,
        };
}
