using System.Runtime.CompilerServices;
using MetaExtract.Dictionaries;
using static MetaExtract.Features.TokenShape;

namespace MetaExtract.Features;

/// <summary>
/// Where each token lies from a journal, a place and a publisher that the dictionaries know. If the journal is still
/// to come, a sentence that looks like a journal is probably the title.
/// </summary>
internal static class LandmarkTraits
{
    private const int Journal = 1 << (int)DictionaryKind.Journal;
    private const int Publisher = 1 << (int)DictionaryKind.Publisher;
    private const int Place = (1 << (int)DictionaryKind.Place) | (1 << (int)DictionaryKind.State);

    /// <summary>How many tokens may lie between a journal and its number, as in "Phys. Rev. D, vol. 72".</summary>
    private const int LongestGap = 5;

    public static void Fill(TraitTable table, CueWords cues)
    {
        var journal = FindJournal(table, cues);
        var (place, afterPlace) = FindPlace(table);
        var publisher = FindPublisher(table);

        var journalLength = Count(journal.Length, 3);
        var beforeJournal = FollowsMark(table, journal.First) ? '.' : '_';
        var placeEnding = afterPlace is ':' or Year ? afterPlace : Absent;
        for (var t = 0; t < table.Length; t++)
        {
            ref var row = ref table[t];
            row[Trait.Venue] = Pack(journal.SideOf(t), journalLength, beforeJournal);
            row[Trait.Imprint] = Pack(place.SideOf(t), placeEnding, publisher.SideOf(t));
        }
    }

    /// <summary>The longest journal that a number follows.</summary>
    private static Landmark FindJournal(TraitTable table, CueWords cues)
    {
        Landmark longest = default;
        for (var t = 0; t < table.Length; t++)
        {
            if (Starts(table, t, Journal))
            {
                var entry = EntryAt(table, t, Journal);
                longest = entry.Length > longest.Length && NumberFollows(table, cues, entry.End) ? entry : longest;
            }
        }

        return longest;
    }

    /// <summary>The last place that fills a phrase, and the class after it. One before a colon wins.</summary>
    private static (Landmark Place, char After) FindPlace(TraitTable table)
    {
        (Landmark Place, char After) found = (default, Absent);
        for (var t = 0; t < table.Length; t++)
        {
            if (Starts(table, t, Place) && FollowsMark(table, t))
            {
                var entry = EntryAt(table, t, Place);
                var after = table[entry.End].Class;
                var endsPhrase = after is Year or '.' or ',' or '\0';
                found = after == ':' || (endsPhrase && found.After != ':') ? (entry, after) : found;
            }
        }

        return found;
    }

    /// <summary>The last publisher that follows punctuation.</summary>
    private static Landmark FindPublisher(TraitTable table)
    {
        for (var t = table.Length - 1; t >= 0; t--)
        {
            if (Starts(table, t, Publisher) && FollowsMark(table, t))
            {
                return EntryAt(table, t, Publisher);
            }
        }

        return default;
    }

    private static bool FollowsMark(TraitTable table, int t) => table[t - 1].IsMark;

    private static bool Starts(TraitTable table, int t, int dictionaries)
    {
        var match = table.Matches[t];
        return ((match.Word | match.Begins) & ~match.Inside & dictionaries) != 0;
    }

    private static Landmark EntryAt(TraitTable table, int first, int dictionaries)
    {
        var end = first + 1;
        var goesOn = (table.Matches[first].Begins & dictionaries) != 0;
        for (; goesOn && end < table.Length; end++)
        {
            goesOn = (table.Matches[end].Ends & dictionaries) == 0;
        }

        return new Landmark(first, end);
    }

    /// <summary>Looks past punctuation, a series letter and "vol.".</summary>
    private static bool NumberFollows(TraitTable table, CueWords cues, int t)
    {
        for (var limit = Math.Min(table.Length, t + LongestGap); t < limit && !table[t].IsNumeric; t++)
        {
            if (!table[t].IsMark && table[t].Class != Initial && !cues.AfterJournal.Has(table.Tokens[t]))
            {
                return false;
            }
        }

        return table[t].IsNumeric;
    }

    /// <summary>The tokens of one dictionary entry. The default value stands for none.</summary>
    private readonly record struct Landmark(int First, int End)
    {
        public int Length => End - First;

        /// <summary>Far before, right before, at its beginning, inside, right after, or far after.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public char SideOf(int t) =>
            t switch
            {
                _ when Length == 0 => Absent,
                _ when t < First - 1 => '<',
                _ when t < First => '^',
                _ when t == First => 'B',
                _ when t < End => 'I',
                _ when t == End => '$',
                _ => '>',
            };
    }
}
