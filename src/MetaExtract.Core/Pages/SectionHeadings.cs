using MetaExtract.Languages;

namespace MetaExtract.Pages;

/// <summary>The headings of every language, for rules. Models see only <see cref="KnownHeadings.InModels"/>.</summary>
internal static class SectionHeadings
{
    private static readonly KnownHeadings All = new(Vocabulary.All);

    /// <summary>"References", and also in two languages: "7. Literatur / References".</summary>
    public static bool OpensReferences(string line) => All.OpensReferences(line);

    /// <summary>"Notes", "5 Anmerkungen".</summary>
    public static bool OpensNotes(string line) => All.OpensNotes(line);

    /// <summary>"Appendix A: Proofs", "B. Acknowledgements". Only the first word counts.</summary>
    public static bool OpensAnotherSection(string line) => All.OpensAnotherSection(line);
}
