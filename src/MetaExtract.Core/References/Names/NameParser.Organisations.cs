using MetaExtract.Dictionaries;
using MetaExtract.Text;

namespace MetaExtract.References;

internal sealed partial class NameParser
{
    private static readonly WordSet OrganisationWords = new(
        """
        academy administration agency alliance assembly association authority board bureau center centers centre centres coalition collaboration
        collaborative collaborators college commission committee company congress consortium corp corporation council department dept directorate
        division european federal federation forum foundation fund government group health inc initiative institute institutes institution
        international investigators laboratory league library llc ltd ministry museum national nations network observatory office organisation
        organization panel parliament partnership program programme project research secretariat service services society statistics study survey
        taskforce team trust union united university working world of for the on
        agence amt bundesamt bundesministerium bundesanstalt deutsche deutscher deutsches gesellschaft gmbh institut kommission ministerium statistisches
        stiftung universitat verband verein comite conseil groupe ministere nationale societe universite agencia asociacion associacao banco centro
        comision comissao conselho consejo departamento direccion empresa federacao fundacao fundacion gobierno governo grupo instituto ministerio
        nacional organizacao organizacion prefeitura secretaria sociedad sociedade universidad universidade istituto ministero министерство институт
        """
    );

    /// <summary>German joins these to the word before.</summary>
    private static readonly string[] OrganisationEndings =
    [
        "institut",
        "stiftung",
        "gruppe",
        "konsortium",
        "ministerium",
        "kommission",
        "verband",
        "agentur",
        "gesellschaft",
        "zentrum",
        "konferenz",
        "ausschuss",
        "beirat",
        "srat",
        "samt",
    ];

    /// <summary>Adds the organisation that starts at a part, with the parts that its name runs over. Returns the next part.</summary>
    private int ReadOrganisation(int index)
    {
        var (end, found) = (index, false);
        for (
            ;
            end < parts.Count
                && end < index + 12
                && (end == index || parts[end].Before != NameBreak.Semicolon)
                && MayBeOrganisation(end);
            end++
        )
        {
            // A list of people without initials can come before a group, but not inside its name.
            var afterPerson =
                !found
                && end > index
                && parts[index].Form == Form.Names
                && IsIn(DictionaryKind.GivenName, parts[index].First);
            if (afterPerson || (found && parts[end].Before == NameBreak.And && IsBracketed(parts[end].First - 1)))
            {
                break;
            }

            found |= IsOrganisation(parts[end]);
        }

        if (!found)
        {
            return index;
        }

        var (start, stop) = (words[parts[index].First].Start, words[parts[end - 1].End - 1].End);
        var name = text.AsSpan(start..stop).TrimEnd('.');
        name =
            name.Count('(') > name.Count(')') && text.AsSpan(stop) is [')', ..] ? text.AsSpan(start..(stop + 1)) : name;
        foreach (var preface in (ReadOnlySpan<string>)["for ", "on behalf of ", "the "])
        {
            name = name.StartsWith(preface) ? name[preface.Length..] : name;
        }

        names.Add(new Contributor { Organization = name.ToString() });
        return end;
    }

    private static bool IsOrganisationWord(ReadOnlySpan<char> word)
    {
        foreach (var ending in word.Length > 8 ? OrganisationEndings : [])
        {
            if (word.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return OrganisationWords.Has(word);
    }

    private bool MayBeOrganisation(int index) =>
        parts[index].Form switch
        {
            Form.OneName or Form.Names => index + 1 == parts.Count
                || parts[index + 1].Form != Form.Initials
                || (parts[index].End - parts[index].First > 1 && IsOrganisation(parts[index])),
            Form.InitialsFirst or Form.InitialsLast => parts[index].End - parts[index].First > 2
                && HasOrganisationWord(parts[index]),
            _ => false,
        };

    private bool IsOrganisation(Part part)
    {
        var length = part.End - part.First;
        var first = Word(part.First);
        if (Characters.IsIdeograph(first[0]))
        {
            return first.Length > 5;
        }

        var isAcronym =
            length == 1 && IsCapitals(part.First) && (parts.Count == 1 || first.ContainsAnyInRange('0', '9'));
        var isOnly =
            part.Form == Form.Names && (parts.Count == 1 || HasTrailingInitials || (length > 3 && !text.Contains(',')));
        var isUnlikeName =
            length > 2 || (IsCapitals(part.First) && IsCapitals(part.End - 1)) || IsBracketed(part.End - 1);
        return isAcronym || HasOrganisationWord(part) || (isOnly && isUnlikeName && !StartsOrEndsWithGivenName(part));
    }

    private bool StartsOrEndsWithGivenName(Part part) =>
        (IsIn(DictionaryKind.GivenName, part.First) || IsIn(DictionaryKind.GivenName, part.End - 1))
        && part.End - part.First < 7
        && (!IsBracketed(part.End - 1) || part.End - part.First == 2);

    private bool HasOrganisationWord(Part part)
    {
        for (var w = part.First; w < part.End; w++)
        {
            if (
                words[w].Kind != NameKind.Initials
                && Word(w).TrimEnd('.') is var word
                && IsOrganisationWord(word)
                && !(word.Length <= 3 && part.End - part.First < 3 && word is not "Inc")
            )
            {
                return true;
            }
        }

        return false;
    }
}
