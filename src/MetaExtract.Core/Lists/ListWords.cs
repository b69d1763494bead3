using MetaExtract.Languages;
using static MetaExtract.Languages.Vocabulary;

namespace MetaExtract.Lists;

/// <summary>The words that tell a list from other text. <see cref="WordList"/> describes each list.</summary>
internal static class ListWords
{
    public static readonly string[] FloatStems = All.Entries(WordList.FloatStems);
    public static readonly string[] Captions = All.Entries(WordList.Captions);
    public static readonly string[] CaptionSources = All.Entries(WordList.CaptionSources);
    public static readonly string[] Last = All.Entries(WordList.FooterLast);
    public static readonly string[] Updated = All.Entries(WordList.FooterUpdated);
    public static readonly string[] UpdatedBy = All.Entries(WordList.FooterBy);
    public static readonly string[] UpdatedOn = All.Entries(WordList.FooterOn);
    public static readonly string[] AroundMonth = All.Entries(WordList.FooterAroundMonth);
    public static readonly string[] PageFooters = All.Entries(WordList.PageFooters);
    public static readonly string[] Copyright = All.Entries(WordList.FooterCopyright);
    public static readonly string[] PersonTitles = All.Entries(WordList.BiographyTitles);
    public static readonly string[] NameParticles = All.Entries(WordList.BiographyParticles);
    public static readonly string[] LifeFacts = All.Entries(WordList.BiographyFacts);
    public static readonly string[] Degrees = All.Entries(WordList.BiographyDegrees);
    public static readonly string[] LifeVerbs = All.Entries(WordList.BiographyVerbs);
    public static readonly string[] PostStems = All.Entries(WordList.BiographyPostStems);
    public static readonly string[] BackMatterHeadings = All.Entries(WordList.BackMatterHeadings);
    public static readonly string[] CatalogueWords = All.Entries(WordList.CatalogueWords);
    public static readonly string[] AddressOpenings = All.Entries(WordList.AddressOpenings);
    public static readonly string[] Received = All.Entries(WordList.Received);
    public static readonly string[] ReceivedOn = All.Entries(WordList.ReceivedOn);
    public static readonly string[] ListTitles = All.FoldedEntries(WordList.ListTitles);
    public static readonly string[] ColumnStems = All.Entries(WordList.ColumnStems);
    public static readonly string[] BeforeFurtherWork = All.Entries(WordList.BeforeFurtherWork);
    public static readonly string[] FurtherWorkOpenings = All.Entries(WordList.FurtherWorkOpenings);
    public static readonly string[] FurtherWorkParticles = All.Entries(WordList.FurtherWorkParticles);
    public static readonly string[] AfterFirstAuthor = All.Entries(WordList.AfterFirstAuthor);
    public static readonly string[] Editor = All.Entries(WordList.Editor);
    public static readonly string[] And = All.Entries(WordList.BetweenAuthors);
    public static readonly string[] SameWorkStems = All.Entries(WordList.SameWorkStems);
    public static readonly string[] HowToCite = All.Entries(WordList.HowToCite);
}
