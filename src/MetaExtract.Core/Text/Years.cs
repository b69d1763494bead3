namespace MetaExtract.Text;

/// <summary>What counts as a year of publication. Every rule asks here.</summary>
internal static class Years
{
    /// <summary>Few cited works are older, and smaller numbers are often pages or the labels of a list.</summary>
    public const int First = 1500;

    /// <summary>Larger numbers are pages or volumes, as in "LNCS 2075".</summary>
    public const int Last = 2049;

    private const int FirstRecent = 1900;

    private static YearRange All => new(First, Last);

    private static YearRange Recent => new(FirstRecent, Last);

    public static bool IsYear(int number) => All.Contains(number);

    /// <summary>Exactly four digits: "1998", but not "1998a" or "19980".</summary>
    public static bool IsYear(ReadOnlySpan<char> text) => All.Contains(text);

    /// <summary>For places where an earlier year is far more often another number, such as a piece of a DOI.</summary>
    public static bool IsRecent(ReadOnlySpan<char> text) => Recent.Contains(text);

    /// <summary>
    /// The years as the features of saved models see them. Each kind of model was trained with its own range and
    /// would give other labels with another, so these never change. They are for features only, not for rules.
    /// </summary>
    public static class InFeatures
    {
        /// <summary>The built-in features of a CRF, which the reference model uses.</summary>
        public static YearRange OfTokens => new(1500, 2049);

        /// <summary>The emission symbols and word classes of an HMM.</summary>
        public static YearRange OfSymbols => new(1500, 2099);

        /// <summary>The models of headers, authors and affiliations.</summary>
        public static YearRange OfHeaders => new(1900, 2099);
    }
}
