using MetaExtract.Text;

namespace MetaExtract.References;

internal enum NameKind : byte
{
    Name,

    /// <summary><c>J.</c>, <c>J</c>, <c>J.-P.</c>, <c>Yu.</c></summary>
    Initials,

    /// <summary>Two to four capitals without stops: the initials of <c>Smith JA</c>, or the name of <c>LEE, K.</c></summary>
    Capitals,

    /// <summary>Any word in lower case: <c>van</c>, <c>der</c>.</summary>
    Particle,

    Suffix,
}

/// <summary>What comes between two words of a list of names, weakest first.</summary>
internal enum NameBreak : byte
{
    Space,
    Comma,
    And,
    Semicolon,
}

/// <summary>A word of a list of names, by its offsets.</summary>
internal record struct NameWord(int Start, int End, NameKind Kind, NameBreak Before)
{
    private static readonly WordSet Conjunctions = new("and und et y e u i a en ja ve dan si oraz og och и with");
    private static readonly WordSet Others = new("al alii all coll cols kol others др 等 他 외 ほか");
    private static readonly WordSet Suffixes = new("jr sr jnr snr ii iii iv 2nd 3rd 4th 2d 3d");
    private static readonly WordSet ShortGivenNames = new("yu ya ye yo ju zh kh ch sh th ph chr wm");

    /// <summary>Cuts a clean list into words. Conjunctions become breaks, and "et al." is dropped.</summary>
    public static List<NameWord> Scan(string text)
    {
        var words = new List<NameWord>(text.Length / 4);
        var before = NameBreak.Semicolon;
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = EndOfWord(text, start);
            var word = text.AsSpan(start..end);
            if (!char.IsLetterOrDigit(word[0]) && word.Length == 1)
            {
                before = (NameBreak)Math.Max((int)before, (int)BreakAt(word[0]));
            }
            else if (
                (!char.IsUpper(word[0]) || word is "OTHERS")
                && Others.Has(word.TrimEnd('.'))
                && (before != NameBreak.Space || word[0] > 'z')
                && !StartsName(text, end)
            )
            {
                before = NameBreak.Semicolon;
            }
            else if (IsConjunction(text, start, end, words.Count > 0 && before == NameBreak.Space ? words[^1] : null))
            {
                // "u. a." is German for "et al.".
                (before, end) = (
                    NameBreak.And,
                    word is "u." && text.AsSpan(end).TrimStart() is "a." or "a" ? text.Length : end
                );
            }
            else if (word is not ("etal" or "etal." or "AL." or "Al.") || !(before == NameBreak.And || word[0] == 'e'))
            {
                words.Add(new(start, end, KindOf(word), before));
                before = word[^1] == '.' && Characters.IsIdeograph(word[0]) ? NameBreak.Comma : NameBreak.Space;
            }
        }

        return words;
    }

    public readonly ReadOnlySpan<char> In(string text) => text.AsSpan(Start, End - Start);

    private static bool StartsName(string text, int at) =>
        text[at - 1] != '.' && at + 1 < text.Length && text[at] == ' ' && char.IsUpper(text[at + 1]);

    private static NameBreak BreakAt(char mark) =>
        mark switch
        {
            ',' or '，' or '、' or '·' or '・' or '…' => NameBreak.Comma,
            ';' or '；' or '/' or '|' or ':' => NameBreak.Semicolon,
            '&' or '＆' or '–' or '—' => NameBreak.And,
            _ => NameBreak.Space,
        };

    /// <summary>A single "y", "e" or "i" can also join the two family names of one person: "Ortega y Gasset, J.".</summary>
    private static bool IsConjunction(string text, int start, int end, NameWord? previous)
    {
        var word = text.AsSpan(start..end);
        if (
            word.Length > 4
            || !(
                char.IsLower(word[0])
                || word is "AND" or "And" or "UND"
                || (word is "ET" or "Et" && text.AsSpan(end).TrimStart() is ['A' or 'a', 'L' or 'l', ..])
            )
            || !Conjunctions.Has(word is "u." or "et." ? word[..^1] : word)
        )
        {
            return false;
        }

        var rest = text.AsSpan(end).TrimStart();
        if (word is "a" && !(rest is [var next, ..] && (char.IsUpper(next) || rest.StartsWith("kol"))))
        {
            return false;
        }

        var joinsOneName =
            word is "y" or "e" or "i"
            && previous is { Kind: NameKind.Name, Before: not NameBreak.Comma } first
            && (first.Before != NameBreak.Space || (rest.IndexOfAny(' ', '.') < 0 && word is not "e"))
            && !(rest.Length > 1 && rest[1] == '.');
        return !joinsOneName;
    }

    /// <summary>A word runs over hyphens and apostrophes, and ends after a full stop unless a hyphen follows.</summary>
    private static int EndOfWord(string text, int start)
    {
        var end = start + 1;
        if (
            !char.IsLetterOrDigit(text[start])
            && !(text[start] is '\'' or '’' or '-' && end < text.Length && char.IsLetter(text[end]))
        )
        {
            return end;
        }

        for (; end < text.Length; end++)
        {
            var c = text[end];
            var next = end + 1 < text.Length ? text[end + 1] : ',';
            if (
                char.IsLetterOrDigit(c)
                || (c > '~' && Characters.IsMark(c))
                || c is '\'' or '’' or '´' or '`' or '\uFFFD'
            )
            {
                continue;
            }

            if (
                c == '.'
                    ? !Characters.IsDash(next)
                    : !(
                        Characters.IsDash(c) && (char.IsLetter(next) || (next == ' ' && c is '-' or '‐'))
                        || (c == ' ' && Characters.IsDash(text[end - 1]))
                    )
            )
            {
                return c == '.' ? end + 1 : end;
            }
        }

        return end;
    }

    private static NameKind KindOf(ReadOnlySpan<char> word)
    {
        int letters = 0,
            capitals = 0,
            run = 0,
            longest = 0;
        foreach (var c in word)
        {
            run =
                char.IsLetter(c) ? run + 1
                : c is '\'' or '’' ? run + 2
                : 0;
            (letters, capitals, longest) = (
                letters + (char.IsLetter(c) ? 1 : 0),
                capitals + (char.IsUpper(c) ? 1 : 0),
                Math.Max(longest, run)
            );
        }

        // Medline writes "Tânia de Souza" as "Tde S".
        return word is [>= 'A' and <= 'Z', .. var rest]
            && (rest is "de" or "da" or "do" or "dos" or "das")
            && word[0] is not ('A' or 'E' or 'I' or 'O' or 'U')
                ? NameKind.Initials
            : letters <= 4
            && letters > 0
            && Suffixes.Has(word.TrimEnd('.'))
            && word is not ("JR" or "SR" or "IV" or "SR.")
                ? NameKind.Suffix
            : capitals == 0
                ? (
                    char.IsLower(word[0]) || word[0] is '\'' or '’'
                        ? (
                            letters == 1 && char.IsLetter(word[0]) && word is not ("y" or "e" or "i" or "v.")
                                ? NameKind.Initials
                                : NameKind.Particle
                        )
                        : NameKind.Name
                )
            : longest == 1 || (word[^1] == '.' && longest <= 3 && capitals < letters && ShortGivenNames.Has(word[..^1]))
                ? NameKind.Initials
            : capitals == letters ? (longest <= 4 && letters <= 5 ? NameKind.Capitals : NameKind.Name)
            : letters <= 5
            && capitals >= 2
            && letters - capitals <= 2
            && char.IsUpper(word[0])
            && char.IsUpper(word.TrimEnd('.')[^1])
                ? NameKind.Initials
            : NameKind.Name;
    }
}
