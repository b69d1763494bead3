using System.Text.RegularExpressions;
using MetaExtract.Pages;
using MetaExtract.Readers;
using static MetaExtract.Pages.WordPatterns;

namespace MetaExtract.Lists.Papers;

/// <summary>
/// Marks what a heading announces after the list: notes on the authors, a publisher's catalogue, a questionnaire.
/// These name works and years, but the paper does not cite them.
/// </summary>
internal static class BackMatter
{
    /// <summary>After so many lines in a row that look like no list, another chapter may have begun.</summary>
    private const int LongestText = 60;

    private static readonly Verdict AfterList = new(LineRole.Other, "Under a heading for back matter");

    private static readonly Regex Heading = Pattern(
        $$"""
        ^ \W{0,3} {{AnyCaseOf(ListWords.BackMatterHeadings)}}   # About the authors
          (?: $ | [ ]? : \D* $ )                                # : Anna Holm teaches
        | ^ (?= \p{Lu} ) [^\d.,:]{0,50}                         # Other titles
          \b {{AnyCaseOf(ListWords.CatalogueWords)}} \b         # in this series
          [^\d.,]{0,60} $
        """
    );

    public static void Mark(List<MarkedLine> lines)
    {
        // Only a list under its own heading shows that the paper is over.
        var firstList = Enumerable.Range(0, lines.Count).Skip(1).FirstOrDefault(StartsList, lines.Count);
        for (var i = firstList + 1; i < lines.Count; i++)
        {
            if (IsHeading(lines[i], above: lines[i - 1]))
            {
                MarkedLine.MarkAll(ReferenceLinesFrom(lines, i), AfterList);
            }
        }

        bool StartsList(int i) => lines[i].IsReference && OpensList(lines[i - 1]);
    }

    private static bool OpensList(Line line) => SectionHeadings.OpensReferences(line.Text);

    private static bool IsHeading(Line line, MarkedLine above) =>
        line.StartsBlock && Heading.IsMatch(line.Text) && !MayGoOnWithEntry(line, above);

    /// <summary>An entry that breaks off at the end of a column may go on with the words of a heading.</summary>
    private static bool MayGoOnWithEntry(Line line, MarkedLine above)
    {
        var breaksOff = above.Text is [.., var last] && (char.IsLetter(last) || last is ',' or ':' or '-');
        var standsOut = line.Bold || line.FontSize > above.FontSize;
        return above.IsReference && breaksOff && !standsOut;
    }

    /// <summary>Up to the heading of another list, or to a long text.</summary>
    private static List<MarkedLine> ReferenceLinesFrom(List<MarkedLine> lines, int heading)
    {
        List<MarkedLine> found = [];
        var last = heading;
        for (var i = heading; i < lines.Count && i - last <= LongestText && !OpensList(lines[i]); i++)
        {
            if (lines[i].IsReference)
            {
                found.Add(lines[i]);
                last = i;
            }
        }

        return found;
    }
}
