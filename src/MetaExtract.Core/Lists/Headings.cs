using System.Text.RegularExpressions;
using MetaExtract.Text;

namespace MetaExtract.Lists;

/// <summary>Knows the headings that open a reference list, and those of the sections that follow one.</summary>
internal static partial class Headings
{
    private const int Longest = 70;

    private static readonly HashSet<string> OfReferences = Keys(
        """
        references, reference, reference list, list of references, references cited, cited references, references and notes, notes and references,
        references and links, references and recommended reading, selected references, further reading, additional references, supplementary references,
        supplemental references, si references, methods references, bibliography, selected bibliography, select bibliography, bibliographical references,
        bibliographic references, literature, literature cited, cited literature, works cited, works consulted, sources, primary sources, secondary sources,
        secondary literature, citations, publications, list of publications, endnotes, sources and literature, cited works,
        verwendete literatur, zitierte literatur, weiterführende literatur, literatur und quellen, literaturnachweise, forschungsliteratur,
        literatur, literaturverzeichnis, literaturangaben, literaturhinweise, literaturliste, quellen, quellenverzeichnis, quellen und literatur,
        quellen- und literaturverzeichnis, sekundärliteratur, primärliteratur, schrifttum, referenzen, bibliografie, bibliographie, références bibliographiques,
        ouvrages cités, travaux cités, referencias, referencias bibliográficas, bibliografía, bibliografía citada, literatura citada, obras citadas,
        riferimenti, riferimenti bibliografici, referències, literatuur, literatuurlijst, referenties, bronnen, referenser, referencer, referanser,
        litteratur, litteraturliste, litteraturförteckning, källor, lähteet, kirjallisuus, viitteet, kirjandus, literatura, piśmiennictwo, použitá literatura,
        seznam literatury, irodalom, irodalomjegyzék, hivatkozások, referințe, viri, kaynaklar, kaynakça, daftar pustaka, rujukan, tài liệu tham khảo,
        литература, список литературы, список использованной литературы, список использованных источников, список источников, библиография,
        библиографический список, література, список літератури, список використаних джерел, βιβλιογραφία, αναφορές,
        参考文献, 參考文獻, 引用文献, 文献, 참고문헌, المراجع, منابع, ביבליוגרפיה, מקורות, เอกสารอ้างอิง
        """
    );

    private static readonly HashSet<string> OfOtherSections = Keys(
        """
        appendix, appendices, annex, annexe, annexes, anexo, anexos, anhang, apéndice, appendice, приложение, 附录, 付録, chapter, kapitel, chapitre, capítulo,
        acknowledgement, acknowledgements, acknowledgment, acknowledgments, danksagung, remerciements, agradecimentos, agradecimientos, abstract, introduction,
        figure, figures, fig, table, tables, supplementary, supplemental, supporting, index, biography, biographies, vita, curriculum, funding, glossary
        """
    );

    private static readonly HashSet<string> OfNotes = Keys(
        "notes, endnotes, footnotes, anmerkungen, endnoten, fußnoten, notas, note, noten, noter, przypisy, примечания"
    );

    /// <summary>Whatever its number, case or spacing, and also in two languages: "7. Literatur / References".</summary>
    public static bool OpensReferences(string line) =>
        line.Length <= Longest
        && SectionNumber().Replace(line, "").Split('/', '(', '|') is var parts
        && parts.Take(2).All(part => OfReferences.Contains(Key(part)));

    public static bool OpensNotes(string line) =>
        line.Length <= Longest && OfNotes.Contains(Key(SectionNumber().Replace(line, "")));

    public static bool OpensAnotherSection(string line) =>
        FirstWord().Match(line) is { Success: true } word
        && !char.IsLower(word.Groups[1].Value[0])
        && OfOtherSections.Contains(Key(word.Groups[1].Value));

    private static HashSet<string> Keys(string names) => [.. names.Split(',').Select(Key)];

    private static string Key(string text) => string.Concat(Folding.Fold(text).Where(char.IsLetter));

    /// <summary>"7", "7.2.", "VII.", "B.", "Chapter 7".</summary>
    [GeneratedRegex(@"^\W*(?:(?i:chapter )?\d{1,2}(?:\.\d{1,2}){0,2}|[IVX]{1,5}(?=[. ])|[A-H](?=\.))")]
    private static partial Regex SectionNumber();

    /// <summary>The first word, after a section's letter or number.</summary>
    [GeneratedRegex(@"^(?:[A-Z]\.? )?(\p{L}{2,20})\b")]
    private static partial Regex FirstWord();
}
