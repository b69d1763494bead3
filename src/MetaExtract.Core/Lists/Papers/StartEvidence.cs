using MetaExtract.Pages;
using static MetaExtract.Pages.Outlines;

namespace MetaExtract.Lists.Papers;

/// <summary>
/// A first guess, from 0 to 1, that a line starts an entry: the line above is finished, and this one begins with a
/// name. The entries model sees it, so a change needs a new model.
/// </summary>
internal static class StartEvidence
{
    // For the end of the line above.
    private const double BrokenOff = 0;
    private const double EndsInName = 0.1;
    private const double Finished = 0.5;

    // For the start of the line itself.
    private const double StartsWithAuthor = 0.4;
    private const double StartsWithCapital = 0.2;

    public static double Of(LineTraits? above, LineTraits line)
    {
        var end = above is null ? Finished : OfEnd(above.End(2));
        return OfStart(line) is { } start ? end + start : end / 2;
    }

    private static double OfEnd(string outline) =>
        outline switch
        {
            [.., ',' or Dash or ':' or ';' or '&' or LowerCaseWord] => BrokenOff,
            [Initial or FewCapitals, '.'] => EndsInName,
            [.., CapitalisedWord or Initial or FewCapitals or UpperCaseWord] => EndsInName,
            _ => Finished,
        };

    /// <summary>Null for a start that no entry has, such as a word in lower case.</summary>
    private static double? OfStart(LineTraits line) =>
        line.Outline switch
        {
            _ when line.HasAny(Signs.Label) => StartsWithAuthor,

            // "Kuhn, T", "Watson JD", "T. Kuhn", and a rule for the same author.
            [CapitalisedWord or UpperCaseWord, ',', Initial or CapitalisedWord, ..] => StartsWithAuthor,
            [CapitalisedWord or UpperCaseWord, Initial or FewCapitals, ..] => StartsWithAuthor,
            [Initial, '.', Initial or CapitalisedWord, ..] => StartsWithAuthor,
            [Dash, Dash or '.' or ',', ..] => StartsWithAuthor,

            [CapitalisedWord or UpperCaseWord or FewCapitals or Ideographs, ..] => StartsWithCapital,
            _ => null,
        };
}
