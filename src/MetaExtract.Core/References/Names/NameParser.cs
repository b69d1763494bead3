using System.Collections.ObjectModel;
using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>
/// Reads a list of authors or editors. It cuts the list into parts at commas, semicolons and conjunctions. Each part
/// is then an organisation, a family name whose given names are the next part, or a whole name.
/// </summary>
internal sealed class NameParser
{
    private static readonly WordSet SameAuthor = Vocabulary.All.Words(WordList.SameAuthor);

    private readonly NameList list;
    private readonly PersonBuilder builder;
    private readonly Organisations organisations;
    private readonly InvertedNames invertedNames;
    private readonly WholeNames wholeNames;
    private readonly List<Contributor> names = [];

    private NameParser(NameList list)
    {
        this.list = list;
        builder = new(list);
        organisations = new(list);
        invertedNames = new(list);
        wholeNames = new(list, builder);
    }

    /// <summary>The people and organisations in the text, or null if it names none.</summary>
    public static ReadOnlyCollection<Contributor>? Parse(ReadOnlySpan<char> text)
    {
        if (PointsBack(text))
        {
            return null;
        }

        var list = new NameList(TextRepair.Clean(text));
        new NameCutter(list).Cut();
        var parser = new NameParser(list);
        for (var part = 0; part < list.Parts.Length; )
        {
            part = parser.Read(part);
        }

        return parser.names.Count > 0 ? new ShownList<Contributor>(parser.names) : null;
    }

    /// <summary>"Idem" stands for the authors of the reference before, and is nobody's name.</summary>
    private static bool PointsBack(ReadOnlySpan<char> text) => SameAuthor.Has(text.Trim().TrimEnd('.'));

    /// <summary>Reads the name that starts at a part, and returns the part after it.</summary>
    private int Read(int index)
    {
        var part = list.Parts[index];
        if (VietnameseNames.IsWhole(list, index))
        {
            names.Add(builder.Person(part.First..(part.First + 1), (part.First + 1)..part.End));
            return index + 1;
        }

        if (organisations.At(index, out var end) is { } organisation)
        {
            names.Add(organisation);
            return end;
        }

        if (ContinuesLastPerson(part))
        {
            names[^1] = Continued(names[^1], part);
            return index + 1;
        }

        var givenIndex = HasSuffixBeforeGivenNames(index) ? index + 2 : index + 1;
        if (!invertedNames.AreOneName(index, givenIndex))
        {
            names.Add(wholeNames.Read(part));
            return index + 1;
        }

        var given = list.Parts[givenIndex];
        var person = builder.Person(part.First..part.End, given.First..given.End);
        names.Add(givenIndex == index + 1 ? person : Continued(person, list.Parts[index + 1]));
        return givenIndex + 1;
    }

    /// <summary>The last part of "Smith, J., Jr." or of "Smith, J., A.".</summary>
    private bool ContinuesLastPerson(NamePart part) =>
        part.Form is NameForm.Suffix or NameForm.Initials && names is [.., { Family: not null }];

    /// <summary>"Smith, Jr., John".</summary>
    private bool HasSuffixBeforeGivenNames(int index) =>
        index + 2 < list.Parts.Length && list.Parts[index + 1].Form == NameForm.Suffix;

    private Contributor Continued(Contributor person, NamePart part)
    {
        var words = builder.Join(part.First, part.End);
        if (part.Form == NameForm.Suffix)
        {
            return person with { Suffix = words };
        }

        return person with
        {
            Given = person.Given is null ? words : $"{person.Given} {words}",
        };
    }
}
