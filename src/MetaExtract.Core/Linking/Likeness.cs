namespace MetaExtract.Linking;

/// <summary>How one field of two references compares.</summary>
internal enum Likeness
{
    /// <summary>At least one of them lacks it.</summary>
    Unknown,
    Different,

    /// <summary>Not enough to tell on its own, either way.</summary>
    Close,
    Same,
}
