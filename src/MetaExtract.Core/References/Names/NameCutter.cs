namespace MetaExtract.References;

/// <summary>Cuts a list into parts: at each break, and between two people where the comma is missing.</summary>
internal sealed class NameCutter(NameList list)
{
    public void Cut()
    {
        var capitals = new CapitalWords(list);
        for (int first = 0, end; first < list.Words.Length; first = end)
        {
            end = list.NextBreak(first);
            capitals.Resolve(first, end);
            for (int start = first, cut; start < end; start = cut)
            {
                cut = EndOfFirstPerson(start, end);
                var before = start == first ? list.Words[first].Before : NameBreak.Comma;
                list.Add(new(start, cut, NameForms.Of(list, start, cut), before));
            }
        }
    }

    private int EndOfFirstPerson(int first, int end)
    {
        var initialsFollow = InitialsFollow(end);
        for (var w = first + 1; w < end; w++)
        {
            var startsPerson =
                list.Kind(first) == NameKind.Initials
                    ? InitialsStartPerson(w, end) || (initialsFollow && FamilyFollowsInitialsOfLast(first, w, end))
                    : FamilyStartsPerson(w, end, initialsFollow);
            if (startsPerson)
            {
                return w;
            }
        }

        return end;
    }

    /// <summary>The "K." of "J. Smith K. Jones".</summary>
    private bool InitialsStartPerson(int w, int end) =>
        list.Kind(w - 1) == NameKind.Name && list.Kind(w) == NameKind.Initials && list.Kind(end - 1) == NameKind.Name;

    /// <summary>The "Jones" of "Smith J Jones K", or of "Smith J Jones, K".</summary>
    private bool FamilyStartsPerson(int w, int end, bool initialsFollow) =>
        IsNameAfterInitials(w, end) && (list.Kind(end - 1) == NameKind.Initials || initialsFollow);

    /// <summary>The "Jones" of "Smith, J. Jones, K.".</summary>
    private bool FamilyFollowsInitialsOfLast(int first, int w, int end) =>
        list.Words[first].Before == NameBreak.Comma
        && list.Parts is [.., { HasOnlyNames: true }]
        && IsNameAfterInitials(w, end);

    private bool IsNameAfterInitials(int w, int end) =>
        list.Kind(w - 1) == NameKind.Initials && (list.Kind(w) == NameKind.Name || ParticleStartsName(w, end));

    /// <summary>The "van" of "Smith J van Dam K", but not the "de" of "Reis T de S".</summary>
    private bool ParticleStartsName(int w, int end) =>
        list.Kind(w) == NameKind.Particle && w + 1 < end && list.Kind(w + 1) != NameKind.Initials;

    /// <summary>Whether a comma and nothing but initials come next, as after the "Jones" of "Jones, K.".</summary>
    private bool InitialsFollow(int end) =>
        end < list.Words.Length
        && list.Words[end] is { Before: NameBreak.Comma, Kind: NameKind.Initials }
        && NameForms.From(list, end) == NameForm.Initials;
}
