namespace MetaExtract.References;

/// <summary>
/// Decides from their neighbours whether capitals are initials or a name: "Smith JA" and "LEE, K.", "Costa IBSDS"
/// and "Marie DUPONT".
/// </summary>
internal sealed class CapitalWords(NameList list)
{
    /// <summary>More capitals in brackets are an acronym.</summary>
    private const int MostBracketedInitials = 2;

    /// <summary>Even in a list that has initials last, a longer word is a name.</summary>
    private const int MostTrailingInitials = 7;

    /// <summary>Gives each word of capitals between two breaks its final kind.</summary>
    public void Resolve(int first, int end)
    {
        var (hasName, hasPlainName) = (false, false);
        for (var w = first; w < end; w++)
        {
            hasName |= list.Kind(w) == NameKind.Name;
            hasPlainName |= list.Kind(w) == NameKind.Name && !list.IsCapitals(w) && !list.IsBracketed(w);
        }

        var followsFamily = FollowsFamilyName(first, end);
        for (var w = first; w < end; w++)
        {
            if (list.Kind(w) == NameKind.Capitals)
            {
                var areInitials = (hasPlainName, hasName) switch
                {
                    _ when list.IsBracketed(w) => AreBracketedInitials(w),
                    _ when IsParticleInCapitals(w, end) => false,
                    (true, _) => !IsFamilyLikeTheFirst(w) && AreInitialsBesideName(w, first),
                    (_, true) => AreInitialsAmongCapitals(w, first, end),
                    _ => followsFamily && !IsGivenNameInCapitals(w, first),
                };
                list.SetKind(w, areInitials ? NameKind.Initials : NameKind.Name);
                hasName |= !areInitials;
            }
        }

        if (!hasName && !followsFamily && EndsInShortFamilyName(first, end))
        {
            list.SetKind(end - 1, NameKind.Name);
        }
        else if (hasPlainName && EndsInManyInitials(first, end))
        {
            list.SetKind(end - 1, NameKind.Initials);
        }
    }

    /// <summary>The "JA" of "Smith, JA". In "SILVA, LI X" two words after capitals are another person.</summary>
    private bool FollowsFamilyName(int first, int end) =>
        list.Words[first].Before == NameBreak.Comma
        && list.Parts is [.., { HasOnlyNames: true } family]
        && !list.HoldsGivenNames(list.Parts.Length - 1)
        && (end - first == 1 || !list.IsCapitals(family.Last));

    /// <summary>The "VAN" of "VAN DALEN Karel".</summary>
    private bool IsParticleInCapitals(int w, int end) =>
        w + 1 < end && list.IsKnownParticle(w) && list.Kind(w + 1) == NameKind.Name && list.IsCapitals(w + 1);

    /// <summary>"Aron (RC)".</summary>
    private bool AreBracketedInitials(int w) => list.Word(w).Length <= MostBracketedInitials;

    /// <summary>The "ANA" of "SILVA, J.; LIMA, ANA.", whose stop is no part of it.</summary>
    private bool IsGivenNameInCapitals(int w, int first) =>
        list.IsCapitals(first - 1) && IsSyllable(w, letters: 3) && list.IsKnownGivenName(w);

    /// <summary>The "JIN" of "GENOVESE, Mark, Ling JIN".</summary>
    private bool IsFamilyLikeTheFirst(int w) => HasFamiliesInCapitals() && IsSyllable(w, letters: 2);

    /// <summary>The "JA" of "Smith JA" and the "MACS" of "Costa MACS", but not the "ROTH" of "ROTH Marie".</summary>
    private bool AreInitialsBesideName(int w, int first) =>
        !IsSyllable(w, letters: 4) || (w > first && !IsFamilyAfterGivenName(w, first));

    /// <summary>The "ROTH" of "Marie ROTH".</summary>
    private bool IsFamilyAfterGivenName(int w, int first) =>
        !list.HasTrailingInitials && list.IsKnownGivenName(first) && list.IsKnownFamilyName(w);

    /// <summary>The "JA" of "SILVA JA", but not the "ROTH" of "MARIE ROTH".</summary>
    private bool AreInitialsAmongCapitals(int w, int first, int end) =>
        w > first
        && (w == end - 1 || list.Kind(w + 1) == NameKind.Suffix)
        && !IsSyllable(w, letters: 4)
        && !FollowsInitialWithStop(w)
        && !FollowsInnerParticle(w, first)
        && !GivenNamesFollow(end);

    /// <summary>The "LEE" of "BRUCE J. LEE".</summary>
    private bool FollowsInitialWithStop(int w) => list.Kind(w - 1) == NameKind.Initials && list.Word(w - 1)[^1] == '.';

    /// <summary>The "LUZ" of "PEREIRA DA LUZ".</summary>
    private bool FollowsInnerParticle(int w, int first) => w > first + 1 && list.IsKnownParticle(w - 1);

    /// <summary>After the "ROY" of "LE ROY, Marthe".</summary>
    private bool GivenNamesFollow(int end) =>
        end < list.Words.Length && list.Words[end].Before == NameBreak.Comma && !list.IsCapitals(end);

    /// <summary>The "Yu." of "A. Yu." is a family name and a full stop.</summary>
    private bool EndsInShortFamilyName(int first, int end) =>
        list.Kind(end - 1) == NameKind.Initials
        && list.Word(end - 1) is [_, >= 'a' and <= 'z', ..]
        && (end > first + 1 || list.Parts.Length == 0);

    /// <summary>The "IBSDS" of "Smith JA, Lima IBSDS" is as long as a name, but stands where initials do.</summary>
    private bool EndsInManyInitials(int first, int end) =>
        end > first + 1
        && list.Kind(end - 1) == NameKind.Name
        && list.Word(end - 1) is [_, var second, ..] and { Length: <= MostTrailingInitials }
        && char.IsUpper(second)
        && list.Word(end - 2)[^1] != '.'
        && !HasFamiliesInCapitals()
        && (list.HasTrailingInitials || NextEndsInCapitals(end));

    /// <summary>The first person has only the next one to go by: "Lima IBSDS, Smith JA".</summary>
    private bool NextEndsInCapitals(int end) =>
        end < list.Words.Length
        && NameForms.From(list, end) == NameForm.Names
        && list.Kind(list.NextBreak(end) - 1) == NameKind.Capitals;

    /// <summary>Whether the list starts like "GENOVESE, Mark".</summary>
    private bool HasFamiliesInCapitals() =>
        list.Parts is [{ Form: NameForm.OneName } family, var given, ..]
        && list.IsCapitals(family.First)
        && list.Kind(given.First) == NameKind.Name
        && !list.IsCapitals(given.First);

    /// <summary>Whether the capitals can be spoken: they have a vowel, and at least so many letters.</summary>
    private bool IsSyllable(int w, int letters) => list.Bare(w).Length >= letters && list.Word(w).ContainsAny("AEIOU");
}
