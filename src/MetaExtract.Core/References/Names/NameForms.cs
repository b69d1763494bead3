namespace MetaExtract.References;

/// <summary>Tells the form of a run of words from their kinds.</summary>
internal static class NameForms
{
    public static NameForm Of(NameList list, int first, int end)
    {
        var (names, particles, lastName, lastInitials) = (0, 0, -1, -1);
        for (var w = first; w < end; w++)
        {
            switch (list.Kind(w))
            {
                case NameKind.Name or NameKind.Capitals:
                    names += IsCapitalisedParticle(list, w, end) ? 0 : 1;
                    lastName = w;
                    break;
                case NameKind.Initials:
                    lastInitials = w;
                    break;
                case NameKind.Particle:
                    particles++;
                    break;
            }
        }

        if (lastInitials < 0)
        {
            // A name that is all in lower case is still a name: "bell hooks".
            return (names > 0 ? names : particles) switch
            {
                0 => NameForm.Suffix,
                1 => NameForm.OneName,
                _ => NameForm.Names,
            };
        }

        if (names == 0)
        {
            return IsNameInLowerCase(list, first) ? NameForm.InitialsLast : NameForm.Initials;
        }

        var endsInInitials = lastInitials > lastName && list.Kind(first) != NameKind.Initials;
        return endsInInitials ? NameForm.InitialsLast : NameForm.InitialsFirst;
    }

    /// <summary>The form of the words from this one up to the next break.</summary>
    public static NameForm From(NameList list, int first) => Of(list, first, list.NextBreak(first));

    /// <summary>"Van Gogh" is one name, as "van Gogh" is.</summary>
    private static bool IsCapitalisedParticle(NameList list, int w, int end) =>
        w + 1 < end && list.Kind(w + 1) is NameKind.Name or NameKind.Particle && list.IsKnownParticle(w);

    /// <summary>The "boyd" of "boyd d".</summary>
    private static bool IsNameInLowerCase(NameList list, int w) =>
        list.Kind(w) == NameKind.Particle && !list.IsKnownParticle(w);
}
