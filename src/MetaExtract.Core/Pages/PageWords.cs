using static MetaExtract.Pages.WordPatterns;

namespace MetaExtract.Pages;

/// <summary>The words by which headings are told and lines are joined.</summary>
internal static class PageWords
{
    /// <summary>A whole line, by its letters alone, folded. The zones and entries models see these.</summary>
    public static readonly string[] ReferenceHeadings = Words(
        """
        references, reference, reference list, list of references, references cited, cited references,
        references and notes, notes and references, references and links, references and recommended reading,
        selected references, further reading, additional references, supplementary references,
        supplemental references, si references, methods references, bibliography, selected bibliography,
        select bibliography, bibliographical references, bibliographic references, literature, literature cited,
        cited literature, works cited, works consulted, sources, primary sources, secondary sources,
        secondary literature, citations, publications, list of publications, endnotes, sources and literature,
        cited works, verwendete literatur, zitierte literatur, weiterführende literatur, literatur und quellen,
        literaturnachweise, forschungsliteratur, literatur, literaturverzeichnis, literaturangaben,
        literaturhinweise, literaturliste, quellen, quellenverzeichnis, quellen und literatur,
        quellen- und literaturverzeichnis, sekundärliteratur, primärliteratur, schrifttum, referenzen,
        bibliografie, bibliographie, références bibliographiques, ouvrages cités, travaux cités, referencias,
        referencias bibliográficas, bibliografía, bibliografía citada, literatura citada, obras citadas,
        riferimenti, riferimenti bibliografici, referències, literatuur, literatuurlijst, referenties, bronnen,
        referenser, referencer, referanser, litteratur, litteraturliste, litteraturförteckning, källor, lähteet,
        kirjallisuus, viitteet, kirjandus, literatura, piśmiennictwo, použitá literatura, seznam literatury,
        irodalom, irodalomjegyzék, hivatkozások, referințe, viri, kaynaklar, kaynakça, daftar pustaka, rujukan,
        tài liệu tham khảo, литература, список литературы, список использованной литературы,
        список использованных источников, список источников, библиография, библиографический список, література,
        список літератури, список використаних джерел, βιβλιογραφία, αναφορές, 参考文献, 參考文獻, 引用文献, 文献, 참고문헌,
        المراجع, منابع, ביבליוגרפיה, מקורות, เอกสารอ้างอิง
        """
    );

    /// <summary>A line's first word, folded, if it is not in lower case. The zones model sees these.</summary>
    public static readonly string[] OtherSectionHeadings = Words(
        """
        appendix, appendices, annex, annexe, annexes, anexo, anexos, anhang, apéndice, appendice, приложение,
        附录, 付録, chapter, kapitel, chapitre, capítulo, acknowledgement, acknowledgements, acknowledgment,
        acknowledgments, danksagung, remerciements, agradecimentos, agradecimientos, abstract, introduction,
        figure, figures, fig, table, tables, supplementary, supplemental, supporting, index, biography,
        biographies, vita, curriculum, funding, glossary
        """
    );

    /// <summary>A whole line, by its letters alone, folded.</summary>
    public static readonly string[] NoteHeadings = Words(
        """
        notes, endnotes, footnotes, anmerkungen, endnoten, fußnoten, notas, note, noten, noter, przypisy,
        примечания
        """
    );

    /// <summary>Before the number of a heading, in any case. The zones and entries models see these.</summary>
    public static readonly string[] Chapter = Words("chapter");

    /// <summary>A whole word as written, before which a hyphen stays open: "Lehr- und Handbuch".</summary>
    public static readonly string[] AfterOpenHyphen = Words("and, or, und, oder, bzw.");

    /// <summary>The start of a word that is no part of the link before it, in any case.</summary>
    public static readonly string[] StemsAfterLink = Words("accessed, retrieved, cited, visited, epub");

    /// <summary>A whole word that is no part of the link before it, in any case.</summary>
    public static readonly string[] WordsAfterLink = Words("last");

    /// <summary>A publisher's button in square brackets, as written.</summary>
    public static readonly string[] BracketedButtons = Words(
        """
        CrossRef, Crossref, Cross Ref, Cross ref, PubMed, Pubmed, Google Scholar, Medline, Links,
        PMC free article, INSPIRE, SPIRES
        """
    );

    /// <summary>A publisher's button without brackets, as written.</summary>
    public static readonly string[] BareButtons = Words(
        "PubMed Abstract, Publisher Full Text, Free Full Text, CrossRef Full Text"
    );

    /// <summary>A publisher's button at the very end of an entry, as written.</summary>
    public static readonly string[] FinalButtons = Words("Reference Source, Data Source");

    /// <summary>The first word of "(cited on page 3)", in any case.</summary>
    public static readonly string[] Cited = Words("cit., cited, cf., siehe, zitiert, cité, voir, vid., ver");

    /// <summary>The second word of "(cited on page 3)", as written.</summary>
    public static readonly string[] CitedOn = Words("on, auf, en, a, à la, aux");

    /// <summary>The third word of "(cited on page 3)", as written.</summary>
    public static readonly string[] CitedOnPage = Words("p., pp., S., page, pages, Seite, Seiten, pág., págs.");

    /// <summary>The same phrase without brackets at the end of an entry, as written. # is a number.</summary>
    public static readonly string[] CitedOnPageSentences = Words(
        """
        Cited on page, Cited on pages, Citado na página, Citado na páginas, Citado nas página,
        Citado nas páginas, Citado # vezes na página, Citado # vezes na páginas, Citado # vezes nas página,
        Citado # vezes nas páginas
        """
    );

    /// <summary>Between the numbers of "(cited on pages 3 and 12)", as written.</summary>
    public static readonly string[] BetweenPages = Words("and, und, et, e, y");
}
