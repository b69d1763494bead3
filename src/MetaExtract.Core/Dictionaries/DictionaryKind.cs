namespace MetaExtract.Dictionaries;

/// <summary>The dictionaries. Model files and user dictionaries hold these numbers, so they never change.</summary>
public enum DictionaryKind
{
    Journal = 0,
    Month = 1,
    Institute = 2,
    State = 3,
    Place = 4,
    Publisher = 5,
    GivenName = 6,
    FamilyName = 7,
    StopWord = 8,
    Collaboration = 9,
}
