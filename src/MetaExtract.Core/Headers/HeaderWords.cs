using MetaExtract.Languages;
using static MetaExtract.Languages.Vocabulary;

namespace MetaExtract.Headers;

/// <summary>The words that the header is read with. <see cref="WordList"/> describes each list.</summary>
internal static class HeaderWords
{
    /// <summary>What the three header models were trained with. Raise it when you train them.</summary>
    public static readonly Vocabulary InModels = All.OfVersion(1);

    // The models see these.
    public static readonly string[] InstitutionWords = InModels.Entries(WordList.InstitutionWords);
    public static readonly string[] DepartmentWords = InModels.Entries(WordList.DepartmentWords);
    public static readonly string[] StreetWords = InModels.Entries(WordList.StreetWords);
    public static readonly string[] CountryWords = InModels.Entries(WordList.CountryWords);
    public static readonly string[] AndWords = InModels.Entries(WordList.And);
    public static readonly string[] ParticleWords = InModels.Entries(WordList.Particle);
    public static readonly string[] DegreeWords = InModels.Entries(WordList.DegreeWords);
    public static readonly string[] SuffixWords =
    [
        .. InModels.Entries(WordList.NameSuffix, WordList.Generation).Select(suffix => suffix.TrimEnd('.')),
    ];
    public static readonly string[] GroupWords = InModels.Entries(WordList.GroupWords);
    public static readonly string[] ThesisWords = InModels.Entries(WordList.ThesisWords);
    public static readonly string[] RightsWords = InModels.Entries(WordList.RightsWords);
    public static readonly string[] SerialWords = InModels.Entries(WordList.SerialWords);
    public static readonly string[] ClaimWords = InModels.Entries(WordList.ClaimWords);
    public static readonly string[] FalseFriends = InModels.Entries(WordList.FalseFriends);
    public static readonly string[] InstitutionIdeographs = InModels.Entries(WordList.InstitutionIdeographs);
    public static readonly string[] ModelPhraseBreaks = InModels.Entries(WordList.ModelPhraseBreaks);
    public static readonly string[] ModelEtAl = InModels.Entries(WordList.ModelEtAl);

    // Only rules see these.
    public static readonly string[] EnglishSmallWords = All.FoldedEntries(WordList.EnglishSmallWords);
    public static readonly string[] ForeignSmallWords = All.FoldedEntries(WordList.ForeignSmallWords);
    public static readonly string[] ListAnd = All.FoldedEntries(WordList.BylineAnd);
    public static readonly string[] OpeningParts = All.FoldedEntries(WordList.OpeningParts);
    public static readonly string[] ClosingPartStems = All.FoldedEntries(WordList.ClosingPartStems);
    public static readonly string[] Copyright = All.FoldedEntries(WordList.CopyrightNotice);
    public static readonly string[] CoverNotices = All.FoldedEntries(WordList.CoverNotices);
    public static readonly string[] CompanyWords = All.FoldedEntries(WordList.CompanyWords);
    public static readonly string[] JobTitles = All.FoldedEntries(WordList.JobTitles);
    public static readonly string[] ContactHeadingsInPlaces = All.FoldedEntries(WordList.ContactHeadingsInPlaces);
    public static readonly string[] CollaborationWords = All.FoldedEntries(WordList.CollaborationWords);
    public static readonly string[] SeveralCollaborations = All.FoldedEntries(WordList.SeveralCollaborations);
    public static readonly string[] GroupLeadIns = All.FoldedEntries(WordList.GroupLeadIns);
    public static readonly string[] GroupLeadInsInNames = All.FoldedEntries(WordList.GroupLeadInsInNames);
    public static readonly string[] HispanicPlaces = All.Entries(WordList.HispanicPlaces);
    public static readonly string[] HispanicEndings = All.FoldedEntries(WordList.HispanicEndings);
    public static readonly string[] FamilyNameLinks = All.Entries(WordList.FamilyNameLinks);
    public static readonly string[] EtAl = All.FoldedEntries(WordList.OwnCitationEtAl);
    public static readonly string[] DownloadStems = All.Entries(WordList.DownloadStems);
    public static readonly string[] PublishedBy = All.Entries(WordList.PublishedBy);
    public static readonly string[] OtherWorkStems = All.Entries(WordList.OtherWorkStems);
    public static readonly string[] OtherWorkWords = All.Entries(WordList.OtherWorkWords);
    public static readonly string[] ReportKinds = All.Entries(WordList.ReportKinds);
    public static readonly string[] NumberedReports = All.Entries(WordList.NumberedReports);
    public static readonly string[] NumberWords = All.Entries(WordList.NumberWords);
}
