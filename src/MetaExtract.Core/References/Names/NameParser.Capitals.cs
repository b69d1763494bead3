using System.Runtime.InteropServices;
using MetaExtract.Dictionaries;

namespace MetaExtract.References;

// Capitals can be initials or a name: "Smith JA" and "LEE, K.", "Costa IBSDS" and "Marie DUPONT". Their neighbours decide.
internal sealed partial class NameParser
{
    /// <summary>Whether the list so far is like "Smith JA, Jones B".</summary>
    private bool HasTrailingInitials =>
        parts is [{ Form: Form.InitialsLast }, ..]
        || (parts is [.., { Form: Form.InitialsLast }] && !IsGiven(parts.Count - 1));

    /// <summary>Whether it is like "GENOVESE, Mark, Ling JIN".</summary>
    private bool HasFamiliesInCapitals =>
        parts is [{ Form: Form.OneName } family, var given, ..]
        && IsCapitals(family.First)
        && words[given.First].Kind == NameKind.Name
        && !IsCapitals(given.First);

    private bool IsSyllable(int word, int letters) =>
        Word(word).TrimEnd('.').Length >= letters && Word(word).ContainsAny("AEIOU");

    private bool IsBracketed(int word) => words[word].Start > 0 && text[words[word].Start - 1] == '(';

    private void ResolveCapitals(int first, int end)
    {
        var all = CollectionsMarshal.AsSpan(words);
        bool hasName = false,
            hasPlainName = false;
        for (var w = first; w < end; w++)
        {
            hasName |= all[w].Kind == NameKind.Name;
            hasPlainName |= all[w].Kind == NameKind.Name && !IsCapitals(w) && !IsBracketed(w);
        }

        var wantsGiven =
            all[first].Before == NameBreak.Comma
            && parts is [.., { Form: Form.OneName or Form.Names } family]
            && !IsGiven(parts.Count - 1)
            && (end - first == 1 || !IsCapitals(family.End - 1));
        for (var w = first; w < end; w++)
        {
            if (all[w].Kind == NameKind.Capitals)
            {
                var isInitials =
                    IsBracketed(w) ? Word(w).Length < 3
                    : hasPlainName ? !(HasFamiliesInCapitals && IsSyllable(w, 2)) && AreInitialsBesideName(w, first)
                    : hasName ? AreInitialsAmongCapitals(w, first, end)
                    : wantsGiven && !(IsCapitals(first - 1) && IsSyllable(w, 3) && IsIn(DictionaryKind.GivenName, w));
                all[w].Kind = isInitials ? NameKind.Initials : NameKind.Name;
                hasName |= !isInitials;
            }
        }

        var last = Word(end - 1);
        if (
            !hasName
            && !wantsGiven
            && last is [_, >= 'a' and <= 'z', ..]
            && all[end - 1].Kind == NameKind.Initials
            && (end > first + 1 || parts.Count == 0)
        )
        {
            // The "Yu." of "A. Yu." is a family name and a full stop.
            all[end - 1].Kind = NameKind.Name;
        }
        else if (
            hasPlainName
            && !HasFamiliesInCapitals
            && end > first + 1
            && all[end - 1].Kind == NameKind.Name
            && last.Length is > 1 and < 8
            && char.IsUpper(last[1])
            && Word(end - 2)[^1] != '.'
            && (
                HasTrailingInitials
                || (
                    end < all.Length
                    && FormOf(end, EndOfPart(end)) == Form.Names
                    && all[EndOfPart(end) - 1].Kind == NameKind.Capitals
                )
            )
        )
        {
            all[end - 1].Kind = NameKind.Initials;
        }
    }

    private bool AreInitialsBesideName(int word, int first) =>
        !IsSyllable(word, 4)
        || (
            word > first
            && (HasTrailingInitials || !IsIn(DictionaryKind.GivenName, first) || !IsIn(DictionaryKind.FamilyName, word))
        );

    /// <summary>The "JA" of "SILVA JA", but not the "SA" of "CORREIA DE SA, M." or the "LEE" of "J. LEE".</summary>
    private bool AreInitialsAmongCapitals(int word, int first, int end)
    {
        var isLast = word == end - 1 || words[word + 1].Kind is NameKind.Suffix;
        var afterStop =
            word > first && words[word - 1].Kind == NameKind.Initials && text[words[word - 1].End - 1] == '.';
        var beforeGiven = end < words.Count && words[end].Before == NameBreak.Comma && !IsCapitals(end);
        return isLast && word > first && !afterStop && !beforeGiven && !IsSyllable(word, 4);
    }
}
