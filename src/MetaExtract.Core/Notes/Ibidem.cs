using System.Buffers;
using System.Text.RegularExpressions;
using static MetaExtract.Pages.WordPatterns;

namespace MetaExtract.Notes;

/// <summary>The signs and words by which an entry points to the one before it.</summary>
internal static class Ibidem
{
    /// <summary>Enough characters for any word for "ibid." and what shows it to be one.</summary>
    private const int OpeningLength = 16;

    /// <summary>Most entries have no word for "ibid.", and this tells so quickly.</summary>
    private static readonly SearchValues<string> AnyIbid = SearchValues.Create(
        [.. NoteWords.SameWork, .. NoteWords.SameWorkInLaw],
        StringComparison.Ordinal
    );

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

    private static Regex Ibid { get; } =
        Pattern(
            $$"""
            \b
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
    public static Match FindIbid(string text, int start) =>
        text.AsSpan(start).IndexOfAny(AnyIbid) is >= 0 and var offset ? Ibid.Match(text, start + offset) : Match.Empty;

    public static bool StartsWithIbid(string text)
    {
        var length = Math.Min(text.Length, OpeningLength);
        return text.AsSpan(0, length).IndexOfAny(AnyIbid) == 0
            && Ibid.Match(text, 0, length) is { Success: true, Index: 0 };
    }

    public static bool PointsBack(string text) => StartsWithIbid(text) || SameAuthors.IsMatch(text);
}
