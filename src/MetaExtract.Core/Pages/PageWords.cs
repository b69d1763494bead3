using MetaExtract.Languages;
using static MetaExtract.Languages.Vocabulary;

namespace MetaExtract.Pages;

/// <summary>The words that tell headings and join lines. <see cref="WordList"/> describes each list.</summary>
internal static class PageWords
{
    /// <summary>What the zones and entries models were trained with. Raise it when you train them.</summary>
    public static readonly Vocabulary InModels = All.OfVersion(1);

    public static readonly string[] AfterOpenHyphen = All.Entries(WordList.AfterOpenHyphen);
    public static readonly string[] StemsAfterLink = All.Entries(WordList.StemsAfterLink);
    public static readonly string[] WordsAfterLink = All.Entries(WordList.WordsAfterLink);
    public static readonly string[] BracketedLinkLabels = All.Entries(WordList.BracketedLinkLabels);
    public static readonly string[] BareLinkLabels = All.Entries(WordList.BareLinkLabels);
    public static readonly string[] Cited = All.Entries(WordList.Cited);
    public static readonly string[] CitedOn = All.Entries(WordList.CitedOn);
    public static readonly string[] CitedOnPage = All.Entries(WordList.CitedOnPage);
    public static readonly string[] CitedOnPageSentences = All.Entries(WordList.CitedOnPageSentences);
    public static readonly string[] BetweenPages = All.Entries(WordList.BetweenPages);
}
