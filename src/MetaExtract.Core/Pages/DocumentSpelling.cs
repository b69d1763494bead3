using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Pages;

/// <summary>Tells from a document's own spelling whether a hyphen at the end of a line belongs to the word.</summary>
internal sealed class DocumentSpelling(IReadOnlyList<Line> document)
{
    /// <summary>Shorter words, such as "in" and "for", are also the syllables of other words.</summary>
    private const int ShortestHalfOfCompound = 4;

    /// <summary>
    /// The keys of the document's words and hyphenated pairs, apart from those that a line break cuts.
    /// </summary>
    private HashSet<ulong> Words => field ??= CollectWords();

    /// <summary>True for "recog" and "nition", false for "food" and "borne".</summary>
    /// <param name="before">The text before the hyphen, which ends in a letter.</param>
    /// <param name="after">The text after it, which starts with a letter.</param>
    public bool IsOneWord(string before, string after)
    {
        var head = before[^before.Reverse().TakeWhile(char.IsLetter).Count()..];
        var tail = string.Concat(after.TakeWhile(char.IsLetter));
        if (!CanBeSyllables(head, tail) || Has($"{head}-{tail}"))
        {
            return false;
        }

        // "DNA-binding" changes case at its hyphen.
        var keepsCase = char.IsUpper(head[^1]) == char.IsUpper(tail[0]);
        return Has(head + tail) || (keepsCase && !IsCompound(head, tail));
    }

    /// <summary>"UNIVER-SIDADE" can be, but not "X-ray" or "Baron-Cohen".</summary>
    private static bool CanBeSyllables(string head, string tail)
    {
        var isInCapitals = char.IsUpper(head[^1]) && char.IsUpper(tail[^1]) && tail.Length > 1;
        return head.Length > 1 && (char.IsLower(tail[0]) || isInCapitals);
    }

    /// <summary>Each half is a word somewhere else in the document.</summary>
    private bool IsCompound(string head, string tail) =>
        Math.Min(head.Length, tail.Length) >= ShortestHalfOfCompound && Has(head) && Has(tail);

    private bool Has(string word) => Words.Contains(Folding.Key(word));

    private HashSet<ulong> CollectWords()
    {
        HashSet<ulong> words = [];
        var followsHyphen = false;
        foreach (var line in document)
        {
            AddWords(words, line.Text, followsHyphen);
            followsHyphen = line.Text is [.., var end] && Characters.IsDash(end);
        }

        return words;
    }

    private static void AddWords(HashSet<ulong> words, string text, bool followsHyphen)
    {
        var wordStart = 0;
        int? pairStart = null;
        for (var at = 0; at <= text.Length; at++)
        {
            if (at < text.Length && char.IsLetter(text[at]))
            {
                continue;
            }

            var isHyphen = at < text.Length && Characters.IsDash(text[at]);
            var isCut = (followsHyphen && wordStart == 0) || (isHyphen && at + 1 == text.Length);
            if (at > wordStart && !isCut)
            {
                words.Add(Folding.Key(text.AsSpan(wordStart..at)));
                if (pairStart is { } start)
                {
                    words.Add(Folding.Key(text.AsSpan(start..at)));
                }
            }

            pairStart = isHyphen ? wordStart : null;
            wordStart = at + 1;
        }
    }
}
