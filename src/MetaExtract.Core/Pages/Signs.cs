namespace MetaExtract.Pages;

/// <summary>The signs of a reference that a line may show. Saved models know them by their names and values.</summary>
[Flags]
internal enum Signs
{
    None = 0,

    /// <summary>1998, 1998a</summary>
    Year = 1,

    /// <summary>(1998)</summary>
    YearInBrackets = 2,

    /// <summary>257-286</summary>
    Range = 4,

    /// <summary>77(2), 77:257</summary>
    Volume = 8,

    /// <summary>J. Smith</summary>
    Initials = 16,

    /// <summary>Smith, J. or Smith JK,</summary>
    NameAndInitials = 32,

    EtAl = 64,

    Link = 128,

    /// <summary>A number before a capital, or a key such as [Knu84], at the start of the line.</summary>
    Label = 256,
}
