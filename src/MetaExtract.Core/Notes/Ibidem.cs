using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using static MetaExtract.Pages.WordPatterns;

namespace MetaExtract.Notes;

/// <summary>The signs and words by which an entry points to the one before it.</summary>
internal static class Ibidem
{
    /// <summary>Enough characters for any word for "ibid." and what shows it to be one.</summary>
    private const int OpeningLength = 16;

    /// <summary>For each <see cref="PairAt"/>, whether a word for "ibid." may start with that pair.</summary>
    private static readonly bool[] MayStartIbid = OpeningPairs([.. NoteWords.SameWork, .. NoteWords.SameWorkInLaw]);

    /// <summary>Matches only at the place where the search starts.</summary>
    public static Regex SameAuthors { get; } =
        Pattern(
            $$"""
            \G \s*
            (?: [-–—―─_] (?:[ ]?[-–—―─_]){1,40}         # a rule of dashes or underscores
              | [—―⸺⸻]                                  # one long dash
              | [-–] (?= [ ]?[.,:] | [ ]?\(?\d{4} )     # a short one, before punctuation or a year
              | {{AnyCaseOf(NoteWords.SameAuthor)}} \b  # idem
              | {{AnyOf(NoteWords.SameAuthorAbbreviations)}} (?= [ ]?[,:/(] | [ ]\p{Lu} )  # Ders.:
            )
            """
        );

    /// <summary>Matches only at the place where the search starts.</summary>
    private static Regex Ibid { get; } =
        Pattern(
            $$"""
            \G \b
            (?: {{AnyOf(NoteWords.SameWork)}}  # Ibid.
              | {{AnyOf(NoteWords.SameWorkInLaw)}} (?= \.[ ]{{AnyOf(NoteWords.Pinpoint)}}[ ]\d | \.$ )  # Id. at 12
            )
            \b \.?
            """
        );

    /// <summary>What may follow an "ibid." that means the same work: nothing, or ", pp. 12-15.".</summary>
    public static Regex OnlyPages { get; } =
        Pattern(
            $$"""
            ^ [ ,.:]*
            (?: {{AnyOf(NoteWords.IbidPage)}} \.? [ ]? )?    # pp.
            (?<pages> \d{1,5} (?:[-–]\d{1,5})? )?            # 12-15
            (?: [ ]? {{AnyOf(NoteWords.FollowingPages)}} )?  # ff.
            [ .]* $
            """
        );

    /// <summary>The end of a citation of a chapter, whose group "book" is a short citation.</summary>
    public static Regex EarlierBook { get; } =
        Pattern(
            $$"""
            ,? [ ] {{AnyOf(NoteWords.In)}} :? [ ]
            (?<book> (?: (?! [ ]{{AnyOf(NoteWords.In)}}:?[ ] ) [^\d] ){0,120}?       # in Holm (ed.),
                \b (?: {{AnyOf(NoteWords.EarlierCitation)}} (?!\p{L}) (?![ ]\p{Ll}{5})  # op. cit.
                     | {{AnyCaseOf(NoteWords.Note)}} \.? [ ] \d{1,3} \)             # (n 4)
                     | {{AnyOf(NoteWords.SameWork)}} \b                             # ibid.
                     | {{AnyCaseOf(NoteWords.SameWorkInLaw)}} \. , )                # id.,
                .* )
            | , [ ] (?<book> {{AnyOf(NoteWords.SameWork)}} \.? , [ ] {{AnyOf(NoteWords.IbidPage)}} \b .* )  # ebd., S. 7
            """
        );

    /// <summary>The first word for "ibid." from a place on.</summary>
    public static Match FindIbid(string text, int start)
    {
        var mayStart = MayStartIbid;
        for (var at = start; at + 1 < text.Length; at++)
        {
            var isCandidate = mayStart[PairAt(text, at)] && (at == 0 || !char.IsLetter(text[at - 1]));
            if (isCandidate && Ibid.Match(text, at) is { Success: true } ibid)
            {
                return ibid;
            }
        }

        return Match.Empty;
    }

    public static bool StartsWithIbid(string text) =>
        text.Length > 1
        && MayStartIbid[PairAt(text, 0)]
        && Ibid.Match(text, 0, Math.Min(text.Length, OpeningLength)).Success;

    public static bool PointsBack(string text) => StartsWithIbid(text) || SameAuthors.IsMatch(text);

    /// <summary>A hash of two neighbouring characters: the six lowest bits of each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PairAt(string text, int at) => ((text[at] & 63) << 6) | (text[at + 1] & 63);

    private static bool[] OpeningPairs(string[] words)
    {
        var pairs = new bool[64 * 64];
        foreach (var word in words)
        {
            // A word of one letter goes on with its stop.
            pairs[PairAt($"{word}.", 0)] = true;
        }

        return pairs;
    }
}
