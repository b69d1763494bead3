using MetaExtract.Sequences;

namespace MetaExtract.Headers;

/// <summary>What the header model calls a line of a paper's first pages.</summary>
internal static class HeaderLabels
{
    public const string Title = "title";
    public const string Author = "author";
    public const string Affiliation = "affiliation";
    public const string Abstract = "abstract";
    public const string Keywords = "keywords";

    /// <summary>The journal, volume and pages of the paper itself, or its identifiers.</summary>
    public const string Citation = "citation";

    /// <summary>A date, or the dates of receipt and acceptance.</summary>
    public const string Date = "date";

    /// <summary>An e-mail address or telephone number, or the author to write to.</summary>
    public const string Contact = "contact";

    /// <summary>Whatever else is not the body.</summary>
    public const string Note = "note";
    public const string Body = "body";
}

/// <summary>What the author model calls a word. The first word of each person has a label of its own.</summary>
internal static class AuthorLabels
{
    public const string OpeningGiven = "opening-given";
    public const string OpeningFamily = "opening-family";
    public const string Given = "given";
    public const string Family = "family";
    public const string Suffix = "suffix";
    public const string Marker = "marker";

    public static bool OpensName(string label) => label is OpeningGiven or OpeningFamily;
}

/// <summary>What the affiliation model calls a word.</summary>
internal static class AffiliationLabels
{
    public const string Marker = "marker";
    public const string Department = "department";
    public const string Institution = "institution";
    public const string Street = "street";
    public const string City = "city";
    public const string Region = "region";
    public const string PostCode = "postcode";
    public const string Country = "country";

    /// <summary>Whether a word with this label belongs to the affiliation's text.</summary>
    public static bool IsPart(string label) => label is not (Marker or TokenSequence.Other);
}
