using System.Text.RegularExpressions;
using MetaExtract.Text;
using static MetaExtract.Pages.WordPatterns;

namespace MetaExtract.Pages;

/// <summary>Knows the headings of reference lists, of notes, and of the sections that follow them.</summary>
internal static partial class SectionHeadings
{
    /// <summary>In characters.</summary>
    public const int Longest = 70;

    private static readonly HashSet<string> OfReferences = [.. PageWords.ReferenceHeadings.Select(Letters)];
    private static readonly HashSet<string> OfNotes = [.. PageWords.NoteHeadings.Select(Letters)];
    private static readonly HashSet<string> OfOtherSections = [.. PageWords.OtherSectionHeadings.Select(Letters)];

    private static readonly Regex SectionNumber = Pattern(
        $$"""
        ^\W*
        (?: (?:{{AnyCaseOf(PageWords.Chapter)}}[ ])? \d{1,2} (?:\.\d{1,2}){0,2}  # 7, 7.2, Chapter 7
          | [IVX]{1,5} (?=[. ])                                                  # VII.
          | [A-H] (?=\.)                                                         # B.
        )
        """
    );

    /// <summary>Whatever its number, case or spacing, and also in two languages: "7. Literatur / References".</summary>
    public static bool OpensReferences(string line)
    {
        if (line.Length > Longest)
        {
            return false;
        }

        var languages = WithoutNumber(line).Split('/', '(', '|');
        return languages.Take(2).All(heading => OfReferences.Contains(Letters(heading)));
    }

    /// <summary>"Notes", "5 Anmerkungen".</summary>
    public static bool OpensNotes(string line) =>
        line.Length <= Longest && OfNotes.Contains(Letters(WithoutNumber(line)));

    /// <summary>"Appendix A: Proofs", "B. Acknowledgements". Only the first word counts.</summary>
    public static bool OpensAnotherSection(string line)
    {
        var word = FirstWord().Match(line).Groups["word"];
        return word.Success && !char.IsLower(word.ValueSpan[0]) && OfOtherSections.Contains(Letters(word.Value));
    }

    private static string WithoutNumber(string line) => SectionNumber.Replace(line, "");

    private static string Letters(string text) => string.Concat(Folding.Fold(text).Where(char.IsLetter));

    /// <summary>The first word, after a section's letter.</summary>
    [GeneratedRegex(@"^(?:[A-Z]\.? )?(?<word>\p{L}{2,20})\b")]
    private static partial Regex FirstWord();
}
