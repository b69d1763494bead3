namespace MetaExtract.Features;

/// <summary>Groups of the built-in features, which an experiment can leave out.</summary>
[Flags]
public enum FeatureGroups
{
    None = 0,

    /// <summary>Every dictionary but the stop words.</summary>
    Dictionaries = 1,

    StopWords = 2,

    /// <summary>Capitals, digits, lengths and the patterns that they make.</summary>
    CharacterClasses = 4,

    /// <summary>The first and last letters of words.</summary>
    Affixes = 8,

    /// <summary>
    /// Where a token lies in the whole: its position, its phrase, the brackets around it, the years before and after
    /// it.
    /// </summary>
    Structure = 16,
}
