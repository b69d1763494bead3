using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.Features;

/// <summary>The words of the language files that the built-in features of one model see.</summary>
internal sealed class CueWords
{
    /// <param name="version">The version of the vocabulary that the model was trained with.</param>
    public CueWords(Vocabulary all, int version)
    {
        var vocabulary = all.OfVersion(version);
        var editors = vocabulary.Entries(WordList.Editor, WordList.BeforeEditor);

        // In version 1, each of the two features of editors lacks a few words that the other has.
        string[] notInEditors = version == 1 ? ["direction"] : [];
        string[] notInKinds = version == 1 ? ["coords.", "editores", "red.", "ред."] : [];

        In = vocabulary.Words(WordList.In);
        AfterJournal = vocabulary.Words(WordList.AfterJournal);
        Editors = new WordSet(Vocabulary.AsTokens(editors.Except(notInEditors)));
        Kinds = WordSet.InGroups(
            Kind('B', vocabulary.Entries(WordList.Meeting, WordList.Handbook)),
            Kind('J', vocabulary.Entries(WordList.Journal)),
            Kind('I', vocabulary.Entries(WordList.Institution)),
            Kind('T', vocabulary.Entries(WordList.Thesis, WordList.Report, WordList.Patent)),
            Kind('E', editors.Except(notInKinds)),
            Kind('R', vocabulary.Entries(WordList.Translator)),
            Kind('P', vocabulary.Entries(WordList.Publisher)),
            Kind('S', vocabulary.Entries(WordList.Series)),
            Kind('N', vocabulary.Entries(WordList.Remark)),
            Kind('V', vocabulary.Entries(WordList.Volume, WordList.Issue)),
            Kind('p', vocabulary.Entries(WordList.Pages))
        );
    }

    public WordSet In { get; }

    public WordSet AfterJournal { get; }

    public WordSet Editors { get; }

    /// <summary>Each cue with the letter of its kind. Model files hold these letters.</summary>
    public WordSet Kinds { get; }

    private static string Kind(char letter, IEnumerable<string> entries) => $"{letter} {Vocabulary.AsTokens(entries)}";
}
