using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>Cuts a clean list of names into words. Conjunctions become breaks, and "et al." is dropped.</summary>
internal static class NameScanner
{
    private static readonly WordSet Conjunctions = Vocabulary.All.Words(WordList.And);
    private static readonly WordSet NamesLikeAnd = Vocabulary.All.Words(WordList.NamesLikeAnd);
    private static readonly WordSet Others = new(Vocabulary.AsTokens(EtAlPhrases.KeyWords));

    public static NameWord[] Scan(string text)
    {
        var words = new List<NameWord>(text.Length / 4);
        var before = NameBreak.Semicolon;
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = start + LengthOfWord(text.AsSpan(start));
            var word = text.AsSpan(start..end);
            var rest = text.AsSpan(end);
            NameWord? previous = before == NameBreak.Space ? words[^1] : null;
            if (word is [var mark] && !char.IsLetterOrDigit(mark))
            {
                before = BreakAt(mark) > before ? BreakAt(mark) : before;
            }
            else if (MeansOthers(word, before) && !IsArabicArticle(word, rest))
            {
                before = NameBreak.Semicolon;
            }
            else if (IsConjunction(word, rest.TrimStart(), previous))
            {
                before = NameBreak.And;
                end = IsGermanEtAl(word, rest.TrimStart()) ? text.Length : end;
            }
            else if (words.Count > 0 && StartsWithArabicAnd(word))
            {
                before = NameBreak.And;
                end = start + 1;
            }
            else if (!IsJoinedEtAl(word) && !IsEtAlInCapitals(word, before))
            {
                words.Add(new(start, end, NameKinds.Of(word), before));
                before = EndsNameInIdeographs(word) ? NameBreak.Comma : NameBreak.Space;
            }
        }

        return [.. words];
    }

    /// <summary>Whether a word is an "and" of some language, and is not written as a name is: "Dan".</summary>
    /// <param name="rest">The text from the next word on.</param>
    public static bool IsWrittenAsConjunction(ReadOnlySpan<char> word, ReadOnlySpan<char> rest) =>
        (!char.IsUpper(word[0]) || IsConjunctionInCapitals(word, rest))
        && Conjunctions.Has(word is "u." or "et." ? word[..^1] : word);

    private static NameBreak BreakAt(char mark) =>
        mark switch
        {
            ',' or '，' or '、' or '·' or '・' or '…' or '،' => NameBreak.Comma,
            ';' or '；' or '/' or '|' or ':' or '؛' => NameBreak.Semicolon,
            '&' or '＆' or '–' or '—' => NameBreak.And,
            _ => NameBreak.Space,
        };

    /// <summary>The last word of "et al." or "and others". In other scripts it needs no "and": "李四 等".</summary>
    private static bool MeansOthers(ReadOnlySpan<char> word, NameBreak before) =>
        (!char.IsUpper(word[0]) || word is "OTHERS")
        && Others.Has(word.TrimEnd('.'))
        && (before != NameBreak.Space || !char.IsAscii(word[0]));

    /// <summary>The "al" of "Smith J, al Rashid K".</summary>
    private static bool IsArabicArticle(ReadOnlySpan<char> word, ReadOnlySpan<char> rest) =>
        word[^1] != '.' && rest is [' ', var next, ..] && char.IsUpper(next);

    /// <summary>Arabic joins its "and" to the next name. A few names start with the same letter.</summary>
    private static bool StartsWithArabicAnd(ReadOnlySpan<char> word) =>
        word is ['و', _, _, ..] && !NamesLikeAnd.Has(word.TrimEnd('.'));

    /// <summary>"Müller, K. u. a."</summary>
    private static bool IsGermanEtAl(ReadOnlySpan<char> word, ReadOnlySpan<char> rest) =>
        word is "u." && rest is "a." or "a";

    /// <summary>A PDF may lose the space: "Smith J etal."</summary>
    private static bool IsJoinedEtAl(ReadOnlySpan<char> word) => word is "etal" or "etal.";

    /// <summary>The last word of "SMITH, J. ET AL."</summary>
    private static bool IsEtAlInCapitals(ReadOnlySpan<char> word, NameBreak before) =>
        word is "AL." or "Al." && before == NameBreak.And;

    /// <summary>Korean lists may part their names with stops: "서지원.양진운".</summary>
    private static bool EndsNameInIdeographs(ReadOnlySpan<char> word) =>
        word[^1] == '.' && Characters.IsIdeograph(word[0]);

    /// <param name="previous">The word before, if only a space lies between.</param>
    private static bool IsConjunction(ReadOnlySpan<char> word, ReadOnlySpan<char> rest, NameWord? previous) =>
        IsWrittenAsConjunction(word, rest) && !IsSmallInitialA(word, rest) && !JoinsFamilyNames(word, rest, previous);

    /// <summary>Other conjunctions could be initials when they are in capitals, as in "Smith ET".</summary>
    private static bool IsConjunctionInCapitals(ReadOnlySpan<char> word, ReadOnlySpan<char> rest) =>
        word is "AND" or "And" or "UND" || (word is "ET" or "Et" && rest is ['A' or 'a', 'L' or 'l', ..]);

    /// <summary>"a" is Czech for "and" before a name or "kol.", but an initial in "Smith a, Jones K".</summary>
    private static bool IsSmallInitialA(ReadOnlySpan<char> word, ReadOnlySpan<char> rest) =>
        word is "a" && !(rest is [var next, ..] && char.IsUpper(next)) && !rest.StartsWith("kol");

    /// <summary>The "y" of "Ortega y Gasset, J." and of "José Ortega y Gasset", but not of "Pérez y R. Gil".</summary>
    private static bool JoinsFamilyNames(ReadOnlySpan<char> word, ReadOnlySpan<char> rest, NameWord? previous) =>
        word is "y" or "e" or "i"
        && previous is { Kind: NameKind.Name, Before: not NameBreak.Comma } name
        && (name.Before != NameBreak.Space || JoinsLastWord(word, rest))
        && rest is not [_, '.', ..];

    /// <summary>One word after "y" is too little for a person: "José Ortega y Gasset".</summary>
    private static bool JoinsLastWord(ReadOnlySpan<char> word, ReadOnlySpan<char> rest) =>
        word is not "e" && !rest.ContainsAny(' ', '.');

    /// <summary>A word runs over hyphens and apostrophes, and takes its stop. Any other mark stands alone.</summary>
    private static int LengthOfWord(ReadOnlySpan<char> text)
    {
        if (!char.IsLetterOrDigit(text[0]) && !StartsWithMark(text))
        {
            return 1;
        }

        var end = 1;
        while (end < text.Length && ContinuesWord(text, end))
        {
            end++;
        }

        return text[end..] is ['.', ..] ? end + 1 : end;
    }

    /// <summary>"'t Hooft", and the second initial of "J. -P.".</summary>
    private static bool StartsWithMark(ReadOnlySpan<char> text) =>
        text is ['\'' or '’' or '-', var next, ..] && char.IsLetter(next);

    private static bool ContinuesWord(ReadOnlySpan<char> text, int at) =>
        char.IsLetterOrDigit(text[at])
        || Characters.IsMark(text[at])
        || IsApostropheOrLostLetter(text[at])
        || IsHyphen(text[at..])
        || IsStopBeforeHyphen(text[at..])
        || IsInBrokenHyphen(text, at);

    /// <summary>"O'Neil", and the sign that a wrong encoding leaves in place of a letter.</summary>
    private static bool IsApostropheOrLostLetter(char c) => c is '\'' or '’' or '´' or '`' or '\uFFFD';

    /// <summary>"Lévi-Strauss".</summary>
    private static bool IsHyphen(ReadOnlySpan<char> text) =>
        text is [var dash, var next, ..] && Characters.IsDash(dash) && char.IsLetter(next);

    /// <summary>The first stop of "J.-P.".</summary>
    private static bool IsStopBeforeHyphen(ReadOnlySpan<char> text) =>
        text is ['.', var next, ..] && Characters.IsDash(next);

    /// <summary>The hyphen or the space of "Lévi- Strauss", where a line ended.</summary>
    private static bool IsInBrokenHyphen(ReadOnlySpan<char> text, int at) =>
        text[at..] is ['-' or '‐', ' ', ..] || (text[at] == ' ' && Characters.IsDash(text[at - 1]));
}
