using System.Collections.ObjectModel;
using MetaExtract.Dictionaries;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>
/// Reads a list of authors or editors. It cuts the list into parts at commas, semicolons and conjunctions, then decides
/// whether each is an organisation, a whole name, or a family name whose given names are the next part.
/// </summary>
internal sealed partial class NameParser
{
    private static readonly WordSet SameAsBefore = new("ibid ibidem idem id eadem ead ders dies ebd ebenda");

    private readonly string text;
    private readonly List<NameWord> words;
    private readonly List<Part> parts = [];
    private readonly List<Contributor> names = [];

    private NameParser(string text) => (this.text, words) = (text, NameWord.Scan(text));

    private enum Form
    {
        /// <summary><c>J. A.</c></summary>
        Initials,

        /// <summary><c>van Gogh</c></summary>
        OneName,

        /// <summary><c>John Smith</c>, <c>García Márquez</c></summary>
        Names,

        /// <summary><c>Smith JA</c>, <c>Thomas S.</c></summary>
        InitialsLast,

        /// <summary><c>J. Smith</c>, <c>John A. Smith</c></summary>
        InitialsFirst,

        Suffix,
    }

    /// <summary>The people and organisations in the text, or null if it names none.</summary>
    public static ReadOnlyCollection<Contributor>? Parse(ReadOnlySpan<char> text)
    {
        var parser = new NameParser(
            text.Length < 12 && SameAsBefore.Has(text.Trim().TrimEnd('.')) ? "" : TextRepair.Clean(text)
        );
        parser.CutIntoParts();
        for (var part = 0; part < parser.parts.Count; )
        {
            part = parser.ReadOrganisation(part) is var next && next > part ? next : parser.ReadPerson(part);
        }

        return parser.names.Count > 0 ? new ShownList<Contributor>(parser.names) : null;
    }

    private ReadOnlySpan<char> Word(int index) => words[index].In(text);

    private bool IsIn(DictionaryKind kind, int word) => DictionaryStore.Lexicon.Contains(kind, Word(word).TrimEnd('.'));

    private bool IsCapitals(int word) =>
        Word(word) is var letters
        && letters.Length > 1
        && char.IsUpper(letters[0])
        && char.IsUpper(letters.TrimEnd('.')[^1]);

    private void CutIntoParts()
    {
        for (int first = 0, end; first < words.Count; first = end)
        {
            end = EndOfPart(first);
            ResolveCapitals(first, end);
            for (int start = first, cut; start < end; start = cut)
            {
                cut = EndOfFirstPerson(start, end);
                parts.Add(new(start, cut, FormOf(start, cut), start == first ? words[first].Before : NameBreak.Comma));
            }
        }
    }

    /// <summary>Where commas are missing, "Smith J Jones K" and "J. Smith K. Jones" are still two people each.</summary>
    private int EndOfFirstPerson(int first, int end)
    {
        var leading = words[first].Kind == NameKind.Initials;
        var beforeInitials =
            end < words.Count
            && words[end] is { Before: NameBreak.Comma, Kind: NameKind.Initials }
            && FormOf(end, EndOfPart(end)) == Form.Initials;
        var givenThenFamily =
            leading
            && beforeInitials
            && words[first].Before == NameBreak.Comma
            && parts is [.., { Form: Form.OneName or Form.Names }];
        for (var w = first + 1; w < end; w++)
        {
            var (previous, current) = (words[w - 1].Kind, words[w].Kind);
            var nameAfterInitials =
                previous == NameKind.Initials
                && (
                    current == NameKind.Name
                    || (current == NameKind.Particle && w + 1 < end && words[w + 1].Kind != NameKind.Initials)
                );
            if (
                leading
                    ? (givenThenFamily && nameAfterInitials)
                        || (
                            previous == NameKind.Name
                            && current == NameKind.Initials
                            && words[end - 1].Kind == NameKind.Name
                        )
                    : nameAfterInitials && (words[end - 1].Kind == NameKind.Initials || beforeInitials)
            )
            {
                return w;
            }
        }

        return end;
    }

    private int EndOfPart(int first)
    {
        var end = first + 1;
        while (end < words.Count && words[end].Before == NameBreak.Space)
        {
            end++;
        }

        return end;
    }

    private Form FormOf(int first, int end)
    {
        int count = 0,
            lastName = -1,
            lastInitials = -1,
            particles = 0;
        for (var w = first; w < end; w++)
        {
            switch (words[w].Kind)
            {
                case NameKind.Name or NameKind.Capitals:
                    (count, lastName) = (
                        count
                            + (
                                w < end - 1
                                && words[w + 1].Kind is NameKind.Name or NameKind.Particle
                                && Particles.Has(Word(w))
                                    ? 0
                                    : 1
                            ),
                        w
                    );
                    break;
                case NameKind.Initials:
                    lastInitials = w;
                    break;
                case NameKind.Particle:
                    particles++;
                    break;
            }
        }

        // A name that is all in lower case is still a name.
        return (count, lastInitials) switch
        {
            (0, -1) => particles == 0 ? Form.Suffix
            : particles == 1 ? Form.OneName
            : Form.Names,
            (0, _) => words[first].Kind == NameKind.Particle && !Particles.Has(Word(first))
                ? Form.InitialsLast
                : Form.Initials,
            (_, -1) => count == 1 ? Form.OneName : Form.Names,
            _ => lastInitials > lastName && words[first].Kind != NameKind.Initials
                ? Form.InitialsLast
                : Form.InitialsFirst,
        };
    }

    /// <summary>Whether a part holds the given names of the one before, by counting back to the last sure start of a name.</summary>
    private bool IsGiven(int part)
    {
        var count = 0;
        while (
            part - count > 0
            && count < 64
            && parts[part - count].Before == NameBreak.Comma
            && parts[part - count - 1].Form is Form.OneName or Form.Names
        )
        {
            count++;
        }

        return count % 2 == 1;
    }

    /// <param name="Before">What parts it from the one before.</param>
    private readonly record struct Part(int First, int End, Form Form, NameBreak Before);
}
