using MetaExtract.Dictionaries;
using MetaExtract.Text;

namespace MetaExtract.References;

internal sealed partial class NameParser
{
    private static readonly WordSet Particles = new(
        "van von vom der den de del della dela di da das dos do du la le les el al ter ten te zu zur bin ben ibn st san mac mc"
    );
    private static readonly WordSet Generations = new("filho junior neto sobrinho netto jr");
    private static readonly WordSet TwoCharacterFamilies = new(
        "欧阳 歐陽 司马 司馬 诸葛 諸葛 上官 皇甫 司徒 夏侯 令狐 慕容 东方 尉迟 公孙 端木 남궁 황보 제갈 선우"
    );

    /// <summary>Whether the list spells out given names, judged by its start.</summary>
    private bool HasGivenNames =>
        parts
            .Take(3)
            .Any(part =>
                part.End > part.First + 1
                && words[part.First].Kind == NameKind.Name
                && IsIn(DictionaryKind.GivenName, part.First)
            );

    /// <summary>Adds the person who starts at a part, and returns the next part.</summary>
    private int ReadPerson(int index)
    {
        var part = parts[index];
        if (part.Form is Form.Suffix or Form.Initials && names is [.., { Family: not null } last])
        {
            var rest = Join(part.First, part.End);
            names[^1] =
                part.Form == Form.Suffix
                    ? last with
                    {
                        Suffix = rest,
                    }
                    : last with
                    {
                        Given = last.Given is null ? rest : $"{last.Given} {rest}",
                    };
            return index + 1;
        }

        var given = index + 2 < parts.Count && parts[index + 1].Form == Form.Suffix ? index + 2 : index + 1;
        if (!IsInverted(index, given))
        {
            names.Add(
                Characters.IsIdeograph(text[words[part.First].Start]) ? FromIdeographs(part)
                : FamilyComesFirst ? FamilyFirst(part)
                : FromOnePart(part)
            );
            return index + 1;
        }

        var person = Person(part.First, part.End, parts[given].First, parts[given].End);
        names.Add(
            given > index + 1 ? person with { Suffix = Join(parts[index + 1].First, parts[index + 1].End) } : person
        );
        return given + 1;
    }

    /// <summary>Whether one part is a family name and a later one its given names.</summary>
    private bool IsInverted(int familyIndex, int givenIndex)
    {
        if (givenIndex >= parts.Count || parts[familyIndex].Form is not (Form.OneName or Form.Names))
        {
            return false;
        }

        var (family, given) = (parts[familyIndex], parts[givenIndex]);
        if (given.Form == Form.Initials)
        {
            return given.Before != NameBreak.And;
        }

        if (given.Before != NameBreak.Comma || Characters.IsIdeograph(text[words[family.First].Start]))
        {
            return false;
        }

        var after =
            givenIndex + 1 < parts.Count ? parts[givenIndex + 1] : new Part(0, 0, Form.Names, NameBreak.Semicolon);
        var hasStop = text.AsSpan(words[given.First].Start..words[given.End - 1].End).Contains('.');
        if (
            (after is { Form: Form.Initials, Before: NameBreak.Comma } && given.Form != Form.InitialsLast)
            || (given.Form == Form.InitialsLast && !hasStop && !IsIn(DictionaryKind.GivenName, given.First))
        )
        {
            return false;
        }

        if (family.Form == Form.OneName)
        {
            // "Smith, Jones and Brown" has no given names.
            return !(
                given.Form == Form.OneName
                && !IsIn(DictionaryKind.GivenName, given.First)
                && parts.Count % 2 == 1
                && parts.Count < 64
                && parts.TrueForAll(part => part.Form == Form.OneName)
            );
        }

        var standsAlone = family.Before == NameBreak.Semicolon && after.Before == NameBreak.Semicolon;
        return given.Form is Form.OneName or Form.InitialsLast
            || (standsAlone && parts.Count > 2)
            || (IsCapitals(family.First) && !IsCapitals(given.First) && given.Form != Form.InitialsFirst)
            || words[family.First].Kind == NameKind.Particle
            || Particles.Has(Word(family.First))
            || (
                given.Form == Form.Names
                && !IsIn(DictionaryKind.GivenName, family.First)
                && IsIn(DictionaryKind.GivenName, given.First)
                && IsIn(DictionaryKind.GivenName, given.End - 1)
                && IsIn(DictionaryKind.FamilyName, family.First)
            );
    }

    private Contributor FromOnePart(Part part)
    {
        var (first, end) = (part.First, part.End);
        var last = end - 1;
        while (last > first && words[last].Kind == NameKind.Suffix)
        {
            last--;
        }

        if (part.Form is Form.OneName or Form.Initials or Form.Suffix)
        {
            // These particles are given names too, and a person in a list has one.
            var family = end == first + 2 && Word(first) is "Ben" or "Al" ? last : first;
            return Person(family, end, first, family);
        }

        // Capitals mark the family name where only one end has them: "DUPONT Marie".
        if (part.Form == Form.InitialsLast || (part.Form == Form.Names && IsCapitals(first) && !IsCapitals(last)))
        {
            var given = first + 1;
            while (
                given < last
                && (part.Form == Form.InitialsLast ? words[given].Kind != NameKind.Initials : IsCapitals(given))
            )
            {
                given++;
            }

            return Person(first, given, given, end);
        }

        var start = StartOfFamily(first, last);
        return Person(start, end, first, start);
    }

    /// <summary>In a name in natural order: after the initials, or at the first particle, or else the last word.</summary>
    private int StartOfFamily(int first, int last)
    {
        var family = last > first + 1 && Generations.Has(Word(last)) ? last - 1 : last;
        for (var w = family - 1; w > first - 1; w--)
        {
            if (words[w].Kind == NameKind.Initials)
            {
                var isMiddleName =
                    w + 1 < family
                    && IsIn(DictionaryKind.GivenName, w + 1)
                    && words[w + 2].Kind == NameKind.Name
                    && !Particles.Has(Word(w + 1));
                return isMiddleName && (HasGivenNames || !IsIn(DictionaryKind.FamilyName, w + 1)) ? w + 2 : w + 1;
            }

            var joins =
                Word(w + 1) is "y" or "i"
                || words[w].Kind == NameKind.Particle
                || Particles.Has(Word(w))
                || (IsCapitals(w) && !IsCapitals(first));
            family = w > first && w == family - 1 && joins ? w : family;
        }

        return family;
    }

    /// <summary>The person with these two runs of words. Particles and suffixes may lie in either.</summary>
    private Contributor Person(int family, int familyEnd, int given, int givenEnd)
    {
        var suffix = Peel(family + 1, ref familyEnd, NameKind.Suffix) ?? Peel(given, ref givenEnd, NameKind.Suffix);
        if (suffix is null && familyEnd > family + 1 && Generations.Has(Word(familyEnd - 1).TrimEnd('.')))
        {
            suffix = Join(--familyEnd, familyEnd + 1);
        }

        var start = family;
        while (start < familyEnd - 1 && words[start].Kind == NameKind.Particle)
        {
            start++;
        }

        var particle = start > family ? Join(family, start) : Peel(given + 1, ref givenEnd, NameKind.Particle);
        return new Contributor
        {
            Family = Join(start, familyEnd),
            Given = given < givenEnd ? Join(given, givenEnd) : null,
            Particle = particle,
            Suffix = suffix,
        };
    }

    /// <summary>Takes the words of one kind off the end of a run.</summary>
    private string? Peel(int first, ref int end, NameKind kind)
    {
        var whole = end;
        while (end > first && words[end - 1].Kind == kind)
        {
            end--;
        }

        return end < whole ? Join(end, whole) : null;
    }

    /// <summary>The words as printed. A last full stop is kept only where it shortens the word.</summary>
    private string Join(int first, int end)
    {
        var last = words[end - 1];
        var joined = text.AsSpan(words[first].Start..last.End);
        var endsBareList =
            last.End == text.Length
            && words[first].Kind != NameKind.Name
            && !text.AsSpan(0, last.End - 1).Contains('.')
            && (last.Before == NameBreak.Space || (IsCapitals(end - 1) && last.End - last.Start > 2));
        var isShortened =
            !endsBareList
            && (
                last.Kind == NameKind.Initials
                || Word(end - 1) is "v."
                || (last.Kind == NameKind.Suffix && Word(end - 1).Contains('r'))
            );
        return (isShortened || joined.Length == 1 ? joined : joined.TrimEnd('.')).ToString().Replace("- ", "-");
    }

    /// <summary>The family name comes first: one character in Chinese and Korean, mostly two in Japanese, or up to a space.</summary>
    private Contributor FromIdeographs(Part part)
    {
        var name = Join(part.First, part.End).TrimEnd('等', '他');
        var length =
            name.IndexOf(' ') is > 0 and var space ? space
            : name.Length > 3 || (name.Length == 3 && TwoCharacterFamilies.Has(name.AsSpan(0, 2))) ? 2
            : 1;
        return name.Length <= length
            ? new Contributor { Family = Join(part.First, part.End) }
            : new Contributor { Family = name[..length], Given = name[length..].Trim() };
    }
}
