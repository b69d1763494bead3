using System.Text.RegularExpressions;
using static MetaExtract.Pages.WordPatterns;

namespace MetaExtract.Pages;

/// <summary>Removes what a publisher or LaTeX prints after an entry, and the author never wrote.</summary>
internal static class AddedLabels
{
    private static readonly string BareButton = AnyOf(PageWords.BareButtons);
    private static readonly string FinalButton = AnyOf(PageWords.FinalButtons);

    /// <summary>A title may hold the words of a button. Only the end, a bar or another button follows one.</summary>
    private static readonly Regex Button = Pattern(
        $$"""
        \s* (?: \[ {{AnyOf(PageWords.BracketedButtons)}} \]    # [CrossRef]
              | \|? [ ]? {{BareButton}}                        # | Free Full Text
                (?= \s* (?: \.?$ | [|\[] | {{BareButton}} | {{FinalButton}} ) )
              | \|? [ ]? {{FinalButton}} $                     # Reference Source
            )
        """
    );

    /// <summary>"3", "3, 12", "2 and 4.".</summary>
    private static readonly string Pages = $$"""\d (?: [-–\d, ] | {{AnyOf(PageWords.BetweenPages)}} ){0,80} \.?""";

    /// <summary>The pages that cite an entry, which would pass for the work's own pages.</summary>
    private static readonly Regex CitingPages = Pattern(
        $$"""
        [ ]
        (?: [(\[] {{AnyCaseOf(PageWords.Cited)}} (?:[ ]{{AnyOf(PageWords.CitedOn)}})?  # (cit. on
            [ ] {{AnyOf(PageWords.CitedOnPage)}} [ ] {{Pages}} [)\]]                   # pp. 3, 12)
          | (?: {{AnyOf(PageWords.CitedOnPageSentences)}} | ↑ ) [ ]? {{Pages}} $       # Cited on page 4.
        )
        """
    );

    public static string Remove(string text) => CitingPages.Replace(Button.Replace(text, ""), "");
}
