using MetaExtract.Text;

namespace MetaExtract.Languages;

/// <summary>
/// The words of all languages together. A paper can cite works in any language, so no rule asks which one it reads.
/// Rules use <see cref="All"/>. Features use <see cref="OfVersion"/>, so that new words do not change a saved model.
/// </summary>
internal sealed class Vocabulary(IReadOnlyList<Language> languages)
{
    /// <summary>The language files that ship beside the assembly.</summary>
    public static Vocabulary All => field ??= Read(DataFiles.PathOf("languages"));

    public IReadOnlyList<Language> Languages => languages;

    /// <summary>The highest version that any list has. A new model is trained with this one.</summary>
    public int LatestVersion => languages.SelectMany(language => language.Groups).Max(group => group.Version ?? 0);

    /// <exception cref="InputException">A line of one of the files is not valid.</exception>
    public static Vocabulary Read(string folder)
    {
        var paths = Directory.GetFiles(folder, "*.txt");
        Array.Sort(paths, StringComparer.Ordinal);
        return new(Array.ConvertAll(paths, LanguageFile.Read));
    }

    /// <summary>Only the entries that a model of this version was trained with.</summary>
    public Vocabulary OfVersion(int version) => Where(group => group.Version <= version);

    /// <summary>Only some of the groups of each language.</summary>
    public Vocabulary Where(Func<WordGroup, bool> keep) =>
        new([.. languages.Select(language => language with { Groups = [.. language.Groups.Where(keep)] })]);

    /// <summary>The entries of these lists, as the files spell them. Each comes once.</summary>
    public string[] Entries(params WordList[] lists)
    {
        var entries = new List<string>();
        foreach (var list in lists)
        {
            foreach (var language in languages)
            {
                foreach (var group in language.Groups)
                {
                    if (group.List == list)
                    {
                        entries.AddRange(group.Entries);
                    }
                }
            }
        }

        return [.. entries.Distinct()];
    }

    /// <summary>The same, in lower case and without accents.</summary>
    public string[] FoldedEntries(params WordList[] lists) =>
        Array.ConvertAll(Entries(lists), entry => Folding.Fold(entry));

    /// <summary>The entries of these lists, to compare tokens with.</summary>
    public WordSet Words(params WordList[] lists) => new(AsTokens(Entries(lists)));

    /// <summary>Entries as a <see cref="WordSet"/> takes them. The stop of "vol." is no part of its token.</summary>
    public static string AsTokens(IEnumerable<string> entries) => string.Join(' ', entries).Replace(".", "");
}
