using MetaExtract.Dictionaries;
using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>A list of names while it is read, and the plain facts about it that the rules ask for.</summary>
internal sealed class NameList
{
    /// <summary>No rule looks at more parts than this for one name, so that a huge list takes linear time.</summary>
    public const int MostPartsSeen = 64;

    private static readonly WordSet Particles = Vocabulary.All.Words(WordList.Particle);

    private readonly string text;
    private readonly NamePart[] parts;
    private int partCount;

    public NameList(string text)
    {
        this.text = text;
        Words = NameScanner.Scan(text);
        parts = new NamePart[Words.Length];
    }

    public string Text => text;

    public NameWord[] Words { get; }

    /// <summary>The parts that <see cref="NameCutter"/> has cut so far.</summary>
    public ReadOnlySpan<NamePart> Parts => parts.AsSpan(0, partCount);

    /// <summary>Whether the parts so far are like "Smith JA, Jones B", and not like "Kuhn, Thomas S.".</summary>
    public bool HasTrailingInitials =>
        Parts is [{ Form: NameForm.InitialsLast }, ..]
        || (Parts is [.., { Form: NameForm.InitialsLast }] && !HoldsGivenNames(Parts.Length - 1));

    public void Add(NamePart part) => parts[partCount++] = part;

    public bool AllParts(Func<NamePart, bool> holds)
    {
        foreach (var part in Parts)
        {
            if (!holds(part))
            {
                return false;
            }
        }

        return true;
    }

    public ReadOnlySpan<char> Word(int w) => text.AsSpan(Words[w].Start, Words[w].End - Words[w].Start);

    /// <summary>The word without its full stop.</summary>
    public ReadOnlySpan<char> Bare(int w) => Word(w).TrimEnd('.');

    /// <summary>The text from the first word up to but not including the end.</summary>
    public ReadOnlySpan<char> Slice(int first, int end) => text.AsSpan(Words[first].Start..Words[end - 1].End);

    public NameKind Kind(int w) => Words[w].Kind;

    public void SetKind(int w, NameKind kind) => Words[w] = Words[w] with { Kind = kind };

    public bool IsKnownGivenName(int w) => DictionaryStore.Lexicon.Contains(DictionaryKind.GivenName, Bare(w));

    public bool IsKnownFamilyName(int w) => DictionaryStore.Lexicon.Contains(DictionaryKind.FamilyName, Bare(w));

    /// <summary>In any case: "van", "Van" or "VAN".</summary>
    public bool IsKnownParticle(int w) => Particles.Has(Word(w));

    public bool IsCapitals(int w) => Word(w).Length > 1 && char.IsUpper(Word(w)[0]) && char.IsUpper(Bare(w)[^1]);

    public bool IsBracketed(int w) => Words[w].Start > 0 && text[Words[w].Start - 1] == '(';

    public bool IsIdeographs(int w) => Characters.IsIdeograph(Word(w)[0]);

    /// <summary>The index of the first word after the next break.</summary>
    public int NextBreak(int w)
    {
        var end = w + 1;
        while (end < Words.Length && Words[end].Before == NameBreak.Space)
        {
            end++;
        }

        return end;
    }

    /// <summary>
    /// Whether a part holds the given names of the one before. In "Kuhn, Thomas, Douglas, Mary" every second part
    /// does, so this counts back to the last sure start of a name.
    /// </summary>
    public bool HoldsGivenNames(int part)
    {
        var start = part;
        while (start > 0 && part - start < MostPartsSeen && FollowsNamesAndComma(start))
        {
            start--;
        }

        return (part - start) % 2 == 1;
    }

    private bool FollowsNamesAndComma(int part) =>
        Parts[part].Before == NameBreak.Comma && Parts[part - 1].HasOnlyNames;
}
