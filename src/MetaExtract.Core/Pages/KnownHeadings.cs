using System.Text.RegularExpressions;
using MetaExtract.Languages;
using MetaExtract.Text;
using static MetaExtract.Pages.WordPatterns;

namespace MetaExtract.Pages;

/// <summary>Matches lines against the headings of one vocabulary, whatever their number, case or spacing.</summary>
internal sealed partial class KnownHeadings(Vocabulary words)
{
    /// <summary>In characters.</summary>
    public const int Longest = 70;

    private readonly HashSet<string> ofReferences = [.. words.Entries(WordList.ReferenceHeadings).Select(Letters)];
    private readonly HashSet<string> ofNotes = [.. words.Entries(WordList.NoteHeadings).Select(Letters)];
    private readonly HashSet<string> ofOthers = [.. words.Entries(WordList.OtherSectionHeadings).Select(Letters)];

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

        var languages = WithoutNumber(line).Split('/', '(', '|');
        return languages.Take(2).All(heading => ofReferences.Contains(Letters(heading)));
    }

    public bool OpensNotes(string line) => line.Length <= Longest && ofNotes.Contains(Letters(WithoutNumber(line)));

    public bool OpensAnotherSection(string line)
    {
        var word = FirstWord().Match(line).Groups["word"];
        return word.Success && !char.IsLower(word.ValueSpan[0]) && ofOthers.Contains(Letters(word.Value));
    }

    private string WithoutNumber(string line) => sectionNumber.Replace(line, "");

    private static string Letters(string text) => string.Concat(Folding.Fold(text).Where(char.IsLetter));

    /// <summary>The first word, after a section's letter.</summary>
    [GeneratedRegex(@"^(?:[A-Z]\.? )?(?<word>\p{L}{2,20})\b")]
    private static partial Regex FirstWord();
}
