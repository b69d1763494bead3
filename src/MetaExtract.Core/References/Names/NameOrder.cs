using MetaExtract.Dictionaries;
using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>
/// French and Chinese lists put the family name first with no comma: "Judt Tony", "Wang Yi". A list keeps to one
/// order, so all its names vote. A positive vote is for the family name first.
/// </summary>
internal sealed class NameOrder(NameList list)
{
    // The weight of each sign.
    private const int Certain = 3;
    private const int Strong = 2;
    private const int Weak = 1;

    private static readonly WordSet LeadingFamilyNames = Vocabulary.All.Words(WordList.LeadingFamilyName);

    private bool? familyComesFirst;

    public bool FamilyComesFirst =>
        familyComesFirst ??= list.AllParts(HasOpenOrder) && list.Parts.ToArray().Sum(Vote) >= VotesNeeded;

    /// <summary>The other order is far more common, so it takes one strong sign and half a vote a name.</summary>
    private int VotesNeeded => Strong + (list.Parts.Length / 2);

    /// <summary>The given names are the last name, and those before it that are known only as given names.</summary>
    public int StartOfGivenNames(NamePart part)
    {
        var given = EndOfNames(part) - 1;
        while (given > part.First + 1 && IsOnlyGivenName(given - 1))
        {
            given--;
        }

        return given;
    }

    /// <summary>Two names or three, and perhaps one initial. Any other name tells its order by itself.</summary>
    private bool HasOpenOrder(NamePart part)
    {
        var end = EndOfNames(part);
        var isOpen = end - part.First is 2 or 3 && (end == part.End || EndsInOneInitial(part, end));
        for (var w = part.First; isOpen && w < end; w++)
        {
            isOpen = list.Kind(w) == NameKind.Name && !list.IsKnownParticle(w) && !IsLaterNameInCapitals(w, part);
        }

        return isOpen;
    }

    /// <summary>"Steenberger Marco R."</summary>
    private bool EndsInOneInitial(NamePart part, int endOfNames) =>
        endOfNames == part.Last && list.Word(endOfNames) is [_, '.'];

    /// <summary>The "MARTIN" of "Jean MARTIN".</summary>
    private bool IsLaterNameInCapitals(int w, NamePart part) => list.IsCapitals(w) && !list.IsCapitals(part.First);

    /// <summary>Where the initials or suffixes that end a part begin.</summary>
    private int EndOfNames(NamePart part)
    {
        var end = part.End;
        while (end > part.First && list.Kind(end - 1) != NameKind.Name)
        {
            end--;
        }

        return end;
    }

    private int Vote(NamePart part)
    {
        var (first, last) = (part.First, EndOfNames(part) - 1);
        if (HasOnlyFirstInCapitals(first, last))
        {
            return Certain;
        }

        var leads = IsLeadingFamilyName(list.Word(first));
        if (leads != IsLeadingFamilyName(list.Bare(last)))
        {
            return leads ? Strong : -Strong;
        }

        return VoteOfFirstName(first) + VoteOfLastName(last);
    }

    private int VoteOfFirstName(int w) =>
        (IsGivenName(w), list.IsKnownFamilyName(w)) switch
        {
            (true, false) => -Strong,
            (true, true) => -Weak,
            (false, true) => Weak,
            _ => 0,
        };

    private int VoteOfLastName(int w) =>
        (IsGivenName(w), list.IsKnownFamilyName(w)) switch
        {
            (true, false) => Strong,
            (true, true) => Weak,
            (false, true) => -Strong,
            _ => 0,
        };

    /// <summary>"DUPONT Marie".</summary>
    private bool HasOnlyFirstInCapitals(int first, int last) => list.IsCapitals(first) && !list.IsCapitals(last);

    /// <summary>The "Wang" of "Wang Yi".</summary>
    private static bool IsLeadingFamilyName(ReadOnlySpan<char> word) => LeadingFamilyNames.Has(word);

    /// <summary>The "Nadine" of "Thiesse Nadine Sophie".</summary>
    private bool IsOnlyGivenName(int w) => IsGivenName(w) && !list.IsKnownFamilyName(w);

    /// <summary>Of a name like "Jean-Claude" the last half tells.</summary>
    private bool IsGivenName(int w)
    {
        var name = list.Bare(w);
        return DictionaryStore.Lexicon.Contains(DictionaryKind.GivenName, name[(name.LastIndexOf('-') + 1)..]);
    }
}
