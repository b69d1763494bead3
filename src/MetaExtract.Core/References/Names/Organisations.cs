using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>Finds the organisations in a list of names. One name may run over commas and "and".</summary>
internal sealed class Organisations(NameList list)
{
    private const int MostParts = 12;

    /// <summary>Only a longer word can be a compound: "Bundesrat", but not "Nusrat".</summary>
    private const int LongestPlainWord = 8;

    /// <summary>A word this short, such as "On" or "The", may be somebody's name.</summary>
    private const int LongestSmallWord = 3;

    /// <summary>The most characters in a Chinese, Japanese or Korean person's name.</summary>
    private const int MostIdeographs = 5;

    /// <summary>The most words in a person's name.</summary>
    private const int MostNames = 6;

    private static readonly WordSet TellingWords = Vocabulary.All.Words(WordList.Organisation);
    private static readonly string[] Endings = Vocabulary.All.Entries(WordList.OrganisationEnding);
    private static readonly string[] Prefaces = Vocabulary.All.Entries(WordList.BeforeOrganisation);

    /// <summary>The organisation that starts at a part, or null.</summary>
    /// <param name="end">The part after its name.</param>
    public Contributor? At(int first, out int end)
    {
        var found = false;
        for (end = first; end < list.Parts.Length && end < first + MostParts && MayBeInName(end); end++)
        {
            if (end > first && EndsBefore(end, first, found))
            {
                break;
            }

            found |= IsOrganisation(list.Parts[end]);
        }

        return found ? new Contributor { Organization = NameOf(list.Parts[first], list.Parts[end - 1]) } : null;
    }

    private string NameOf(NamePart first, NamePart last)
    {
        var (start, stop) = (list.Words[first.First].Start, list.Words[last.Last].End);
        var name = list.Text.AsSpan(start..stop).TrimEnd('.');
        if (name.Count('(') > name.Count(')') && list.Text.AsSpan(stop) is [')', ..])
        {
            name = list.Text.AsSpan(start..(stop + 1));
        }

        foreach (var preface in Prefaces)
        {
            var hasPreface = name.StartsWith(preface) && name[preface.Length..] is [' ', ..];
            name = hasPreface ? name[(preface.Length + 1)..] : name;
        }

        return name.ToString();
    }

    /// <param name="found">Whether the parts so far are an organisation.</param>
    private bool EndsBefore(int index, int first, bool found) =>
        list.Parts[index].Before == NameBreak.Semicolon
        || (found ? FollowsAcronym(list.Parts[index]) : IsPersonBeforeGroup(list.Parts[first]));

    /// <summary>The second body of "World Health Organization (WHO) and World Bank".</summary>
    private bool FollowsAcronym(NamePart part) => part.Before == NameBreak.And && list.IsBracketed(part.First - 1);

    /// <summary>The person of "Mary Douglas and the Heart Study Group".</summary>
    private bool IsPersonBeforeGroup(NamePart part) => part.Form == NameForm.Names && list.IsKnownGivenName(part.First);

    private bool MayBeInName(int index)
    {
        var part = list.Parts[index];
        return part.Form switch
        {
            NameForm.OneName or NameForm.Names => !InitialsFollow(index),
            NameForm.InitialsFirst or NameForm.InitialsLast => IsOrganisationWithInitials(part),
            _ => false,
        };
    }

    /// <summary>In "Bureau, J." the word is a family name.</summary>
    private bool InitialsFollow(int index) =>
        index + 1 < list.Parts.Length && list.Parts[index + 1].Form == NameForm.Initials;

    /// <summary>"R Core Team", but not "J. Bureau".</summary>
    private bool IsOrganisationWithInitials(NamePart part) => part.Length > 2 && HasTellingWord(part);

    private bool IsOrganisation(NamePart part) =>
        list.IsIdeographs(part.First)
            ? HasManyIdeographs(part)
            : IsAcronym(part) || HasTellingWord(part) || (StandsOut(part) && IsUnlikePerson(part));

    /// <summary>"国家统计局人口司".</summary>
    private bool HasManyIdeographs(NamePart part) => list.Word(part.First).Length > MostIdeographs;

    /// <summary>"WHO" as the only author, or "ENCODE3" anywhere.</summary>
    private bool IsAcronym(NamePart part) =>
        part.Length == 1
        && list.IsCapitals(part.First)
        && (list.Parts.Length == 1 || list.Word(part.First).ContainsAnyInRange('0', '9'));

    /// <summary>Several names without initials, where no other person is written like that.</summary>
    private bool StandsOut(NamePart part) =>
        part.Form == NameForm.Names && (list.Parts.Length == 1 || IsAmongInitials() || IsLongWithoutCommas(part));

    /// <summary>"Smith JA, Malaria Atlas Mappers".</summary>
    private bool IsAmongInitials() => list.HasTrailingInitials;

    /// <summary>"Zoological Gardens Copenhagen Zoo and Partners".</summary>
    private bool IsLongWithoutCommas(NamePart part) => part.Length > 3 && !list.Text.Contains(',');

    /// <summary>"Oxfam Great Britain", "BASF SE" or "Eurostat (EU)".</summary>
    private bool IsUnlikePerson(NamePart part) =>
        (part.Length > 2 || (list.IsCapitals(part.First) && list.IsCapitals(part.Last)) || list.IsBracketed(part.Last))
        && !IsFullName(part);

    /// <summary>"John Maynard Keynes" or "Aron (Raymond)".</summary>
    private bool IsFullName(NamePart part) =>
        (list.IsKnownGivenName(part.First) || list.IsKnownGivenName(part.Last))
        && part.Length <= MostNames
        && (!list.IsBracketed(part.Last) || part.Length == 2);

    private bool HasTellingWord(NamePart part)
    {
        for (var w = part.First; w < part.End; w++)
        {
            var word = list.Bare(w);
            var tells = list.Kind(w) != NameKind.Initials && (TellingWords.Has(word) || HasTellingEnding(word));
            if (tells && !IsSmallWordInShortName(word, part))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The "On" of "Shing On" is a name, but the "Inc" of "Acme Inc" is none.</summary>
    private static bool IsSmallWordInShortName(ReadOnlySpan<char> word, NamePart part) =>
        word.Length <= LongestSmallWord && part.Length <= 2 && word is not "Inc";

    /// <summary>German joins the telling word to the one before: "Autorengruppe".</summary>
    private static bool HasTellingEnding(ReadOnlySpan<char> word)
    {
        for (var i = 0; word.Length > LongestPlainWord && i < Endings.Length; i++)
        {
            if (word.EndsWith(Endings[i], StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }
}
