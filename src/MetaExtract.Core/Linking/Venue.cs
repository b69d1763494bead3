using MetaExtract.Dictionaries;
using MetaExtract.Text;

namespace MetaExtract.Linking;

/// <summary>The name of a journal, book or conference, with the full names that the dictionary gives for it.</summary>
internal sealed class Venue
{
    private const int MostWords = 20;

    private static readonly HashSet<string> Omitted =
    [
        .. "the of and for in on at to de du des la le les et der die das und fur da do dos del di y series section part".Split(
            ' '
        ),
    ];

    /// <summary>The words of the name as printed, then those of each full name.</summary>
    private readonly string[][] names;
    private readonly bool isKnown;

    public Venue(string name, DictionarySearch journals)
    {
        var known = journals.Exact(name).Take(5).Select(entry => entry.Text.Split(':', '(')[0]).Distinct().ToArray();
        names =
        [
            .. known
                .Prepend(name)
                .Select(text => Wording.Words(text).Where(word => !Omitted.Contains(word)).Take(MostWords).ToArray()),
        ];
        isKnown = known.Length > 0;
        Initials = string.Concat(names[^1].Select(word => word[0]));
    }

    public string Initials { get; }

    /// <summary>The letter of "Phys. Rev. D".</summary>
    private string? Section => names[0] is [_, .., { Length: 1 } letter] ? letter : null;

    /// <summary>Close for names that start alike, unless they are two sections or two journals of the dictionary.</summary>
    public static Likeness Compare(Venue? first, Venue? second)
    {
        if (first is null || second is null)
        {
            return Likeness.Unknown;
        }

        if (
            first == second
            || IsAcronym(first, second)
            || IsAcronym(second, first)
            || first.names.Any(one => second.names.Any(other => IsSameName(one, other)))
        )
        {
            return Likeness.Same;
        }

        var (left, right) = (first.names[0], second.names[0]);
        var isClose = (first.Section, second.Section) switch
        {
            ({ } one, { } other) when one != other => false,
            (not null, null) when IsSameName(left[..^1], right) => true,
            (null, not null) when IsSameName(left, right[..^1]) => true,
            _ => !(first.isKnown && second.isKnown)
                && left.Length > 0
                && right.Length > 0
                && (left.Zip(right).All(IsSameWord) || MostlyAgree(left, right)),
        };
        return isClose ? Likeness.Close : Likeness.Different;
    }

    private static bool IsSameName(string[] first, string[] second) =>
        first.Length > 0
        && (
            first.Length == second.Length
                ? first.Zip(second).All(IsSameWord)
                : string.Concat(first) == string.Concat(second)
        );

    /// <summary>Whether, in names that start with one letter, the longer has the words of the shorter, but for one in three or more.</summary>
    private static bool MostlyAgree(string[] first, string[] second)
    {
        var (brief, full) = first.Length <= second.Length ? (first, second) : (second, first);
        var missing = brief.Count(word => !full.Any(other => IsSameWord((word, other))));
        return brief[0][0] == full[0][0] && missing <= (brief.Length > 2 ? 1 : 0);
    }

    private static bool IsAcronym(Venue acronym, Venue full) =>
        !acronym.isKnown && full.Initials.Length > 2 && acronym.names[0] is [var word] && word == full.Initials;

    /// <summary>An abbreviation is the start of a word ("Phys") or a contraction that keeps its end ("Natl").</summary>
    private static bool IsSameWord((string First, string Second) words)
    {
        var (brief, full) = words.First.Length <= words.Second.Length ? words : (words.Second, words.First);
        var shared = brief.AsSpan().CommonPrefixLength(full);
        return shared == brief.Length
            || (shared > 0 && shared >= brief.Length - 2 && brief.Length <= 5 && full.EndsWith(brief[^1]))
            || (full.Length is > 5 and < 40 && EditDistance.Distance(brief, full) <= 1);
    }
}
