using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>The words that announce a field, or follow it, and are no part of its value.</summary>
internal static class Markers
{
    public static readonly WordSet Volume = Vocabulary.All.Words(WordList.Volume);
    public static readonly WordSet Issue = Vocabulary.All.Words(WordList.Issue);
    public static readonly WordSet Pages = Vocabulary.All.Words(WordList.Pages);

    /// <summary>In Chinese, Japanese and Korean the word follows its number.</summary>
    public static readonly WordSet IssueAfter = Vocabulary.All.Words(WordList.AfterIssue);

    private static readonly WordSet BeforeBookTitle = Vocabulary.All.Words(WordList.BeforeBookTitle);
    private static readonly WordSet BeforeSeries = Vocabulary.All.Words(WordList.BeforeSeries);
    private static readonly WordSet BeforeEditors = Vocabulary.All.Words(WordList.Editor, WordList.BeforeEditor);
    private static readonly WordSet AfterEditors = Vocabulary.All.Words(WordList.Editor, WordList.AfterEditor);
    private static readonly WordSet Translators = Vocabulary.All.Words(WordList.Translator);
    private static readonly WordSet AfterPages = Vocabulary.All.Words(WordList.AfterPages);
    private static readonly WordSet BeforeIdentifier = Vocabulary.All.Words(
        WordList.IdentifierNames,
        WordList.BeforeIdentifier
    );
    private static readonly WordSet BeforeUrl = Vocabulary.All.Words(WordList.BeforeUrl);

    public static WordSet? Before(Field field) =>
        field switch
        {
            Field.Editor => BeforeEditors,
            Field.Translator => Translators,
            Field.BookTitle => BeforeBookTitle,
            Field.Series => BeforeSeries,
            Field.Pages => Pages,
            Field.Identifier => BeforeIdentifier,
            Field.Url => BeforeUrl,
            _ => null,
        };

    public static WordSet? After(Field field) =>
        field switch
        {
            Field.Editor => AfterEditors,
            Field.Translator => Translators,
            Field.Pages => AfterPages,
            _ => null,
        };
}
