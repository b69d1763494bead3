using MetaExtract.Dictionaries;
using MetaExtract.Text;
using static MetaExtract.Features.TokenShape;

namespace MetaExtract.Features;

// Dictionary entries in telling places. That the journal is still to come says much about a sentence that looks like one.
internal sealed partial class TokenTraits
{
    private const int Journal = 1 << (int)DictionaryKind.Journal,
        Publisher = 1 << (int)DictionaryKind.Publisher;
    private const int Place = (1 << (int)DictionaryKind.Place) | (1 << (int)DictionaryKind.State);
    private static readonly WordSet VolumeWords = new("vol v volume no n pp p");

    private static char Relative(int t, (int First, int End) span) =>
        span.End == 0 ? '-'
        : t < span.First - 1 ? '<'
        : t < span.First ? '^'
        : t == span.First ? 'B'
        : t < span.End ? 'I'
        : t == span.End ? '$'
        : '>';

    private void PlaceLandmarks()
    {
        (int First, int End) journal = default,
            place = default,
            publisher = default;
        var afterPlace = '-';
        for (var t = 0; t < tokens.Length; t++)
        {
            var starting = (matches[t].Word | matches[t].Begins) & ~matches[t].Inside;
            if (
                (starting & Journal) != 0
                && EndOfEntry(t, Journal) is var end
                && (journal.End == 0 || end - t > journal.End - journal.First)
                && NumberFollows(end)
            )
            {
                journal = (t, end);
            }

            if (t > 0 && tokens[t - 1].Kind == TokenKind.Punctuation)
            {
                // A place before a colon outranks one that only ends a phrase.
                if (
                    (starting & Place) != 0
                    && EndOfEntry(t, Place) is var after
                    && (ClassAt(after) == ':' || (afterPlace != ':' && ClassAt(after) is Year or '.' or ',' or '\0'))
                )
                {
                    (place, afterPlace) = ((t, after), ClassAt(after));
                }

                publisher = (starting & Publisher) != 0 ? (t, EndOfEntry(t, Publisher)) : publisher;
            }
        }

        var length = '0' + Math.Min(journal.End - journal.First, 3);
        var opening = journal.First > 0 && tokens[journal.First - 1].Kind == TokenKind.Punctuation ? '.' : '_';
        for (var t = 0; t < tokens.Length; t++)
        {
            Row(t)[(int)Trait.Venue] = Pack(Relative(t, journal), length, opening);
            Row(t)[(int)Trait.Imprint] = Pack(
                Relative(t, place),
                afterPlace is ':' or Year ? afterPlace : '-',
                Relative(t, publisher)
            );
        }
    }

    private int EndOfEntry(int first, int kinds)
    {
        var last = first;
        while (
            (matches[first].Begins & kinds) != 0
            && last + 1 < tokens.Length
            && (last == first || (matches[last].Ends & kinds) == 0)
        )
        {
            last++;
        }

        return last + 1;
    }

    /// <summary>Past punctuation, a series letter and "vol.".</summary>
    private bool NumberFollows(int t)
    {
        for (var limit = Math.Min(tokens.Length, t + 5); t < limit && !IsNumeric(t); t++)
        {
            if (tokens[t].Kind != TokenKind.Punctuation && ClassAt(t) != Initial && !VolumeWords.Has(tokens[t]))
            {
                return false;
            }
        }

        return t < tokens.Length && IsNumeric(t);
    }
}
