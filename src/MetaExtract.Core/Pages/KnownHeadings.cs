using System.Text.RegularExpressions;
using MetaExtract.Languages;
using static MetaExtract.Pages.WordPatterns;

namespace MetaExtract.Pages;

/// <summary>Matches lines against the headings of one vocabulary, whatever their number, case or spacing.</summary>
internal sealed partial class KnownHeadings(Vocabulary words)
{
    /// <summary>In characters.</summary>
    public const int Longest = 70;

    private readonly HeadingSet ofReferences = new(words.Entries(WordList.ReferenceHeadings));
    private readonly HeadingSet ofNotes = new(words.Entries(WordList.NoteHeadings));
    private readonly HeadingSet ofOthers = new(words.Entries(WordList.OtherSectionHeadings));

    private readonly Regex sectionNumber = Pattern(
        $$"""
        ^\W*
        (?: (?: {{AnyCaseOf(words.Entries(WordList.BeforeSectionNumber))}} [ ] )?  # Chapter
            \d{1,2} (?:\.\d{1,2}){0,2}                                             # 7, 7.2
          | [IVX]{1,5} (?=[. ])                                                    # VII.
          | [A-H] (?=\.)                                                           # B.
        )
        """
    );

    /// <summary>Only the headings that the models of zones and entries were trained with, for their features.</summary>
    public static KnownHeadings InModels { get; } = new(PageWords.InModels);

    public bool OpensReferences(string line)
    {
        if (line.Length > Longest)
        {
            return false;
        }

        var heading = WithoutNumber(line);
        var first = FirstLanguage(heading);
        var isInOneLanguage = first.Length == heading.Length;
        return ofReferences.Has(first)
            && (isInOneLanguage || ofReferences.Has(FirstLanguage(heading[(first.Length + 1)..])));
    }

    public bool OpensNotes(string line) => line.Length <= Longest && ofNotes.Has(WithoutNumber(line));

    public bool OpensAnotherSection(string line)
    {
        if (line.Length == 0 || char.IsLower(line[0]))
        {
            return false;
        }

        foreach (var match in FirstWord().EnumerateMatches(line))
        {
            var start = line.AsSpan(0, match.Length);
            var word = start[(start.IndexOf(' ') + 1)..];
            return !char.IsLower(word[0]) && ofOthers.Has(word);
        }

        return false;
    }

    /// <summary>"Literatur " of "Literatur / References".</summary>
    private static ReadOnlySpan<char> FirstLanguage(ReadOnlySpan<char> heading) =>
        heading.IndexOfAny('/', '(', '|') is >= 0 and var end ? heading[..end] : heading;

    private ReadOnlySpan<char> WithoutNumber(string line)
    {
        var matches = sectionNumber.EnumerateMatches(line);
        return matches.MoveNext() ? line.AsSpan(matches.Current.Length) : line;
    }

    /// <summary>The first word, after a section's letter.</summary>
    [GeneratedRegex(@"^(?:[A-Z]\.? )?\p{L}{2,20}\b")]
    private static partial Regex FirstWord();
}
