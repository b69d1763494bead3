namespace MetaExtract.Languages;

/// <summary>The lists that a language file may have. Each name is the key of its list in the file.</summary>
internal enum WordList
{
    /// <summary>Twelve entries, each with its forms: <c>January/Jan</c>.</summary>
    Months,

    // Markers: the words that announce a field of a reference, or follow it.

    /// <summary>Before the number of a volume: <c>vol.</c></summary>
    Volume,

    /// <summary>Before the number of an issue: <c>no.</c></summary>
    Issue,

    /// <summary>After the number of an issue, as in Chinese: <c>期</c>.</summary>
    AfterIssue,

    /// <summary>Before page numbers: <c>pp.</c></summary>
    Pages,

    /// <summary>After page numbers: <c>ff.</c></summary>
    AfterPages,

    /// <summary>What an editor is called, before or after the name: <c>eds.</c></summary>
    Editor,

    /// <summary>The other words that lead up to an editor's name: <c>edited</c>, <c>by</c>.</summary>
    BeforeEditor,

    /// <summary>Counts only after an editor's name, as it is also a given name: <c>edit.</c></summary>
    AfterEditor,

    /// <summary>Before or after a translator's name: <c>translated</c>, <c>by</c>.</summary>
    Translator,

    /// <summary>Cut from the start of the title of a book that holds a chapter: <c>in</c>.</summary>
    BeforeBookTitle,

    /// <summary>Cut from the start of the name of a series: <c>coll.</c></summary>
    BeforeSeries,

    /// <summary>Cut from the start of an identifier: <c>doi</c>.</summary>
    BeforeIdentifier,

    /// <summary>Cut from the start of a link: <c>available</c>, <c>at</c>.</summary>
    BeforeUrl,

    // Signals: the words that tell what kind of work or clause this is.

    /// <summary>Makes a reference a thesis: <c>dissertation</c>.</summary>
    Thesis,

    /// <summary>Makes a reference a patent: <c>patent</c>.</summary>
    Patent,

    /// <summary>Makes a reference a conference paper: <c>proceedings</c>.</summary>
    Meeting,

    /// <summary>Makes a reference a preprint: <c>arXiv</c>.</summary>
    PreprintServer,

    // Signals that only features read. They count once they have a version.

    /// <summary>A report or a working paper: <c>memo</c>.</summary>
    Report,

    /// <summary>A book of many authors: <c>handbook</c>.</summary>
    Handbook,

    /// <summary>Part of a journal's name: <c>bulletin</c>.</summary>
    Journal,

    /// <summary>Part of an institution's name: <c>university</c>.</summary>
    Institution,

    /// <summary>Part of a publisher's name: <c>press</c>.</summary>
    Publisher,

    /// <summary>Part of the name of a series: <c>monographs</c>.</summary>
    Series,

    /// <summary>Part of a note: <c>forthcoming</c>.</summary>
    Remark,

    /// <summary>Opens the clause that says where a chapter or an article appeared: <c>in</c>.</summary>
    In,

    /// <summary>May stand between a journal's name and its first number: <c>vol.</c></summary>
    AfterJournal,

    // Names.

    /// <summary>Joins two names: <c>and</c>.</summary>
    And,

    /// <summary>Follows "and" to stand for more people: <c>others</c>, <c>al.</c></summary>
    Others,

    /// <summary>Stands for the names of the reference before: <c>idem</c>.</summary>
    SameAuthor,

    /// <summary>May start a family name, even with a capital: <c>van</c>.</summary>
    Particle,

    /// <summary>Follows a name, perhaps after a comma: <c>Jr.</c></summary>
    NameSuffix,

    /// <summary>A suffix that looks like a family name: <c>Filho</c>.</summary>
    Generation,

    /// <summary>An initial of several letters: <c>Yu.</c></summary>
    LongInitial,

    /// <summary>A common family name that is written first, and is seldom a given name: <c>Wang</c>.</summary>
    LeadingFamilyName,

    /// <summary>A family name of two characters, where most have one: <c>欧阳</c>.</summary>
    TwoCharacterFamilyName,

    /// <summary>Shows that an author is no person: <c>committee</c>.</summary>
    Organisation,

    /// <summary>The same, at the end of a compound word: <c>stiftung</c>.</summary>
    OrganisationEnding,

    /// <summary>Cut, in this order, from the start of an organisation's name: <c>on behalf of</c>.</summary>
    BeforeOrganisation,
}
