using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>Finds "et al." and its like, which say that a list of names was cut short.</summary>
internal static class EtAl
{
    private static readonly Phrase[] Phrases =
    [
        .. Phrase.List(WordList.EtAl, needsLowerCase: false),
        .. Phrase.List(WordList.LowerCaseEtAl, needsLowerCase: true),
    ];

    private static readonly WordSet FirstWords = new(string.Join(' ', Phrases.Select(phrase => phrase.FirstWord)));

    /// <summary>The key of each phrase's first word. Often searched, as "A" and "E" are initials too.</summary>
    private static readonly ulong[] FirstKeys = Array.ConvertAll(Phrases, phrase => phrase.Keys[0]);

    /// <summary>Chinese, Japanese and Korean join the word to the last name, as in 李四等.</summary>
    private static readonly string[] JoinedWords =
    [
        .. Phrases.Where(phrase => phrase.IsOneWordOfIdeographs).Select(phrase => phrase.FirstWord),
    ];

    /// <summary>Whether the authors, with a collaboration before or after them, are only the first of more.</summary>
    /// <param name="held">The tokens of the phrase are marked in it.</param>
    public static bool EndsAuthors(LabelledText text, Span<bool> held)
    {
        var first = text.Fields.AsSpan().IndexOfAny(Field.Author, Field.Collaboration);
        if (first < 0)
        {
            return false;
        }

        var end = first;
        while (end < text.Fields.Length && text.Fields[end] is Field.Author or Field.Collaboration or Field.Other)
        {
            end++;
        }

        // The model may have taken the phrase for a note, or for the start of the title.
        var isFollowedByEditors = end < text.Fields.Length && text.Fields[end] == Field.Editor;
        var limit = isFollowedByEditors ? end : Math.Min(end + 1, text.Fields.Length);
        if (Find(text, first, limit) is { } phrase)
        {
            held[phrase.First..phrase.End].Fill(true);
            return true;
        }

        return HasEllipsis(text, first, end) || EndsWithJoinedWord(text, first, end);
    }

    /// <summary>The text of a list of names, with any such phrase as the "et al." that the name parser drops.</summary>
    public static ReadOnlySpan<char> InLatin(LabelledText text, int first, int end)
    {
        var names = text.Slice(first, end);
        if (Find(text, first, end) is not { } phrase)
        {
            var bare = names.TrimEnd('.');
            return JoinedLength(bare) is > 0 and var length ? bare[..^length] : names;
        }

        if (text.Slice(phrase.First, phrase.End) is "et al")
        {
            return names;
        }

        var before = names[..(text.Tokens[phrase.First].Start - text.Tokens[first].Start)];
        var after = phrase.End < end ? text.Slice(phrase.End, end) : [];
        return $"{before} et al.{after.TrimStart('.')}";
    }

    /// <summary>The tokens of the first phrase that starts between two tokens.</summary>
    public static Run? Find(LabelledText text, int first, int limit)
    {
        for (var t = first; t < limit; t++)
        {
            if (!FirstWords.Has(text.Tokens[t]))
            {
                continue;
            }

            var key = text.Tokens[t].Key;
            for (var i = Array.IndexOf(FirstKeys, key); i >= 0; i = Array.IndexOf(FirstKeys, key, i + 1))
            {
                var phrase = Phrases[i];
                if (phrase.EndFrom(text, t) is { } end && IsMeant(text, phrase, first, new(text.Fields[t], t, end)))
                {
                    return new(text.Fields[t], t, end);
                }
            }
        }

        return null;
    }

    /// <summary>
    /// Whether the words are not part of a name, as in "et Al Gore", "et al-Farabi" and "Lee, U. A.".
    /// </summary>
    private static bool IsMeant(LabelledText text, Phrase phrase, int firstName, Run found)
    {
        var isLowerCase = !HasCapital(text.Slice(found.First, found.End));
        var goesOn = found.End < text.Tokens.Length && text.Fields[found.End] == found.Field;
        var startsName = goesOn && (text.Mark(found.End) is '-' or '\'' || (text.IsWord(found.End) && !isLowerCase));
        if (startsName)
        {
            return false;
        }

        // In a list without any capital, "e. a." is two initials.
        return !phrase.NeedsLowerCase || (isLowerCase && HasCapital(text.Slice(firstName, found.End)));
    }

    private static bool HasCapital(ReadOnlySpan<char> text)
    {
        foreach (var character in text)
        {
            if (char.IsUpper(character))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>APA leaves out the middle of a long list: "Berg, J., … Holm, A.".</summary>
    private static bool HasEllipsis(LabelledText text, int first, int end)
    {
        for (var t = first + 1; t < end; t++)
        {
            if (text.Text[text.Tokens[t].Start] is not ('.' or '…'))
            {
                continue;
            }

            var isEllipsis =
                text.Mark(t) == '…' || (text.Mark(t), text.Mark(t + 1), text.Mark(t + 2)) is ('.', '.', '.');

            // After the last name, an ellipsis without a comma may be the start of the title.
            if (isEllipsis && (text.Mark(t - 1) is ',' or ';' || text.Fields.AsSpan(t..end).Contains(Field.Author)))
            {
                return true;
            }
        }

        return false;
    }

    private static bool EndsWithJoinedWord(LabelledText text, int first, int end)
    {
        var last = first + text.Fields.AsSpan(first..end).LastIndexOfAny(Field.Author, Field.Collaboration);
        return JoinedLength(text.Tokens[last].In(text.Text)) > 0;
    }

    /// <summary>
    /// The length of the word that is joined to the last name, or 0. A name has two characters or more.
    /// </summary>
    private static int JoinedLength(ReadOnlySpan<char> names)
    {
        if (names.IsEmpty || !Characters.IsIdeograph(names[^1]))
        {
            return 0;
        }

        foreach (var word in JoinedWords)
        {
            if (names.Length >= word.Length + 2 && names.EndsWith(word))
            {
                return word.Length;
            }
        }

        return 0;
    }

    private sealed record Phrase(string FirstWord, ulong[] Keys, bool NeedsLowerCase)
    {
        public bool IsOneWordOfIdeographs => Keys.Length == 1 && Characters.IsIdeograph(FirstWord[^1]);

        public static IEnumerable<Phrase> List(WordList list, bool needsLowerCase) =>
            from words in EtAlPhrases.Of(list)
            where words.Length > 0
            select new Phrase(words[0], Array.ConvertAll(words, word => Folding.Key(word)), needsLowerCase);

        /// <summary>
        /// Where it ends if it starts at a token. Passes over the stop of "u. a." and a count: "and 9 others".
        /// </summary>
        public int? EndFrom(LabelledText text, int first)
        {
            var t = first;
            foreach (var key in Keys)
            {
                if (t > first && t < text.Tokens.Length && (text.Mark(t) == '.' || text.HasDigits(t)))
                {
                    t++;
                }

                if (t == text.Tokens.Length || text.Tokens[t].Key != key)
                {
                    return null;
                }

                t++;
            }

            return t;
        }
    }
}
