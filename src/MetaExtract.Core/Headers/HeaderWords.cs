namespace MetaExtract.Headers;

/// <summary>Every word of a human language that the header's rules and features know.</summary>
internal static class HeaderWords
{
    // Headings. Each is matched at the start of a line, by its letters alone: case, accents, spaces and hyphens do not
    // count. The longest wins. A phrase in two lists counts for the first. The line model sees which list matched.

    /// <summary>Opens an abstract.</summary>
    public static readonly string[] AbstractHeadings = List(
        """
        abstract, summary, executive summary, synopsis, résumé, resumen, resumo, resum, riassunto, sommario,
        zusammenfassung, kurzfassung, samenvatting, sammanfattning, sammendrag, tiivistelmä, streszczenie,
        abstrakt, abstrak, souhrn, sažetak, povzetek, rezumat, összefoglalás, özet, öz, περίληψη, аннотация,
        резюме, реферат, анотація, 摘要, 要旨, 概要, 抄録, 초록, 요약
        """
    );

    /// <summary>Opens a list of keywords.</summary>
    public static readonly string[] KeywordsHeadings = List(
        """
        keywords, keyword, key terms, index terms, keywords and phrases, additional key words and phrases,
        author keywords, indexing terms, subject headings, mots clés, mots clefs, palabras clave,
        palabras claves, palavras chave, palavras chaves, descritores, descriptores, descriptors, unitermos,
        paraules clau, parole chiave, schlüsselwörter, schlagwörter, schlagworte, stichwörter, stichworte,
        trefwoorden, nyckelord, nøkkelord, avainsanat, słowa kluczowe, klíčová slova, ključne riječi,
        ključne besede, cuvinte cheie, kulcsszavak, anahtar kelimeler, anahtar sözcükler, kata kunci,
        λέξεις κλειδιά, ключевые слова, ключові слова, 关键词, 關鍵詞, キーワード, 주제어
        """
    );

    /// <summary>Opens a list of subject codes, which look like keywords.</summary>
    public static readonly string[] ClassificationHeadings = List(
        """
        pacs, jel, msc, ams subject, ams classification, mathematics subject classification,
        mathematical subject classification, subject classification, categories and subject descriptors,
        ccs concepts, general terms, ocis codes, subject areas, subject category, classificação jel,
        clasificación jel, códigos jel, udc, удк, 中图分类号
        """
    );

    /// <summary>Opens the body, or a table of contents.</summary>
    public static readonly string[] IntroductionHeadings = List(
        """
        introduction, introducción, introdução, introduzione, einleitung, einführung, inleiding, inledning,
        johdanto, wstęp, wprowadzenie, úvod, uvod, introducere, bevezetés, giriş, pendahuluan, εισαγωγή,
        введение, вступ, 引言, 前言, はじめに, 서론, contents, table of contents, inhaltsverzeichnis
        """
    );

    /// <summary>Opens a part of a structured abstract, or a section of the body.</summary>
    public static readonly string[] PartHeadings = List(
        """
        background, context, objective, objectives, aim, aims, purpose, motivation, importance, rationale,
        design, study design, setting, settings, participants, patients, subjects, interventions, intervention,
        method, methods, methodology, materials and methods, material and methods, main outcome measures,
        measurements, result, results, findings, principal findings, main results, discussion, conclusion,
        conclusions, interpretation, limitations, implications, originality, trial registration,
        clinical significance, objetivo, objetivos, método, métodos, metodologia, resultados, conclusão,
        conclusões, conclusión, conclusiones, objectif, objectifs, méthodes, résultats, hintergrund, ziel,
        methoden, ergebnisse, schlussfolgerung, schlussfolgerungen, цель, методы, результаты, выводы, заключение
        """
    );

    /// <summary>Opens a second summary, for lay readers or as a list.</summary>
    public static readonly string[] DigestHeadings = List(
        """
        highlights, graphical abstract, author summary, authors summary, lay summary, plain language summary,
        significance, significance statement, key points, key messages, in brief, what is already known,
        what this study adds
        """
    );

    /// <summary>The kind of article, as journals print it above the title.</summary>
    public static readonly string[] GenreHeadings = List(
        """
        article, research, research article, research paper, original article, original research,
        original paper, original research article, regular article, full paper, full length article, review,
        review article, review paper, mini review, systematic review, case report, case study,
        short communication, brief communication, rapid communication, communication, short report,
        brief report, technical note, letter, letters, letter to the editor, editorial, commentary, perspective,
        open, open access, preprint, accepted manuscript, artigo, artigo original, artículo, artículo original,
        article original, originalarbeit, originalien
        """
    );

    /// <summary>Opens a labelled title, as in "Title: On moss".</summary>
    public static readonly string[] TitleHeadings = List("title, titre, titel, título, titolo");

    /// <summary>Stands before the names of the authors.</summary>
    public static readonly string[] AuthorsHeadings = List(
        """
        by, author, authors, author s, auteur, auteurs, autor, autores, autoren, par, von, por, submitted by,
        presented by, vorgelegt von, présentée par, présenté par, presentada por, presentado por,
        eingereicht von
        """
    );

    /// <summary>Opens the address of the author to write to.</summary>
    public static readonly string[] ContactHeadings = List(
        """
        correspondence, corresponding author, corresponding authors, address correspondence,
        address for correspondence, for correspondence, author for correspondence, to whom correspondence,
        author to whom, reprint requests, email, electronic address, contact, tel, phone, fax, orcid,
        correspondencia, autor correspondente, korrespondenz, correspondance
        """
    );

    /// <summary>Opens the dates of receipt and acceptance.</summary>
    public static readonly string[] HistoryHeadings = List(
        """
        received, revised, accepted, submitted, manuscript received, article history, article info, recibido,
        aceptado, recebido, aprovado, aceito, reçu, accepté, eingegangen, angenommen, ricevuto, поступила, 收稿日期
        """
    );

    /// <summary>Stands before the date of publication.</summary>
    public static readonly string[] PublishedHeadings = List(
        """
        published, first published, available online, online publication, publication date, date of publication,
        advance access, dated, publicado, publié, veröffentlicht, online publiziert, pubblicato, опубликована
        """
    );

    /// <summary>Opens the line in which a paper cites itself.</summary>
    public static readonly string[] CitationHeadings = List(
        """
        citation, cite this, cite as, to cite this, how to cite, please cite, suggested citation,
        recommended citation, for citation, acm reference format, como citar, pour citer, для цитирования
        """
    );

    /// <summary>Stands before people who are not the authors.</summary>
    public static readonly string[] OthersHeadings = List(
        """
        editor, editors, edited by, academic editor, handling editor, associate editor, reviewed by,
        communicated by, recommended by, supervisor, supervisors, supervised by, advisor, advisors, adviser,
        thesis advisor, thesis supervisor, committee, approved by, certified by, examiner, gutachter,
        erstgutachter, zweitgutachter, betreuer, referent, dekan, directeur, directrice, sous la direction,
        jury, rapporteurs, orientador, orientadora, director de tesis, dirigida por, relatore, promotor,
        научный руководитель
        """
    );

    /// <summary>Opens any other note on a first page.</summary>
    public static readonly string[] NoteHeadings = List(
        """
        copyright, funding, competing interests, conflict of interest, conflicts of interest, data availability,
        abbreviations, acknowledgements, acknowledgments, running title, running head, short title, license,
        licence, permission to make, downloaded from, issn, these authors contributed, present address,
        current address, specialty section, supplementary
        """
    );

    // Word classes. Each is matched against one whole word, without case or accents. An entry that ends in * is a stem
    // of 4 to 12 letters. A word in two lists counts for the first. All three models see which list matched.

    /// <summary>Names a university, hospital, company or the like.</summary>
    public static readonly string[] InstitutionWords = List(
        """
        universit*, universid*, univ, uniwersytet*, univerzit*, üniversite*, institut*, instytut*, istitut*,
        inst, college, colegio, hospital*, hôpital, ospedale, klinik*, clinic, academy, academia, académie,
        akademi*, hochschule, fachhochschule, polytechni*, politecnic*, école, escuela, escola, foundation,
        fundação, fundación, fondazione, ministry, museum, observatory, observatoire, corporation, inc, ltd,
        gmbh, cnrs, inserm, infn, csic, университет*, институт*, академи*, університет*
        """
    );

    /// <summary>Names a part of an institution.</summary>
    public static readonly string[] DepartmentWords = List(
        """
        department*, departament*, departement*, dipartiment*, dept, dep, faculty, faculdade, facultad, faculté,
        facoltà, fakult*, school, division, laborator*, lab, center, centre, centro, zentrum, unit, unidad,
        unité, abteilung, fachbereich, lehrstuhl, wydział, katedra, programa, кафедр*, факультет*, лаборатори*
        """
    );

    /// <summary>Part of a street address.</summary>
    public static readonly string[] StreetWords = List(
        """
        street, road, avenue, ave, av, avenida, rue, rua, calle, via, strasse, str, boulevard, blvd, box, cedex,
        campus, building, drive, suite, ул
        """
    );

    /// <summary>A country's name, or its last word.</summary>
    public static readonly string[] CountryWords = List(
        """
        usa, uk, kingdom, states, china, japan, germany, deutschland, france, italy, italia, spain, españa,
        canada, australia, india, brazil, brasil, korea, russia, россия, netherlands, switzerland, schweiz,
        suisse, sweden, belgium, belgique, austria, österreich, denmark, finland, norway, poland, polska,
        portugal, greece, ireland, czech, hungary, romania, serbia, croatia, slovenia, slovakia, bulgaria,
        ukraine, turkey, türkiye, iran, iraq, israel, egypt, arabia, pakistan, bangladesh, thailand, vietnam,
        malaysia, indonesia, philippines, singapore, taiwan, zealand, mexico, argentina, chile, colombia, peru,
        cuba, africa, nigeria, kenya, ethiopia, ghana, morocco, tunisia, algeria
        """
    );

    /// <summary>Joins two names.</summary>
    public static readonly string[] AndWords = List("and, &, et, und, y, e, en, och, og, и, і, ve");

    /// <summary>Stands before a family name, as in "van Gogh".</summary>
    public static readonly string[] ParticleWords = List(
        """
        van, von, der, den, de, del, della, di, da, das, do, dos, du, la, le, el, al, bin, ben, ter, ten, zu
        """
    );

    /// <summary>A degree, title or membership beside a name.</summary>
    public static readonly string[] DegreeWords = List(
        """
        md, phd, dr, prof, professor, msc, bsc, mph, mba, mbbs, frcp, mrcp, dds, dmd, rn, pharmd, dphil, drph,
        mres, dipl, ing, mr, mrs, member, fellow, ieee
        """
    );

    /// <summary>Follows a name, as in "King Jr".</summary>
    public static readonly string[] SuffixWords = List("jr, sr, ii, iii, iv, junior, filho, neto");

    /// <summary>Ends the name of a group that is an author.</summary>
    public static readonly string[] GroupWords = List(
        """
        collaboration, collaborations, consortium, group, team, investigators, collaborators, network,
        initiative
        """
    );

    /// <summary>Tells that a title page is that of a thesis.</summary>
    public static readonly string[] ThesisWords = List(
        """
        thesis, dissertation, dissertação, thèse, tesis, tese, tesi, doktorarbeit, masterarbeit, bachelorarbeit,
        diplomarbeit, proefschrift, диссертаци*, fulfil*, doktorgrades, erlangung, doctorat, doctoral,
        doutorado, mestrado
        """
    );

    /// <summary>Part of a notice of copyright or a licence.</summary>
    public static readonly string[] RightsWords = List(
        """
        ©, copyright, rights, reserved, licen*, creative, commons, permission, permits, reproduction, elsevier,
        springer, wiley, publish*
        """
    );

    /// <summary>Part of the name or numbering of a journal.</summary>
    public static readonly string[] SerialWords = List(
        """
        journal, vol, volume, issue, pp, issn, doi, proceedings, conference, revista, revue, zeitschrift,
        rivista, arxiv, журнал
        """
    );

    /// <summary>A word with which an abstract speaks of its own paper.</summary>
    public static readonly string[] ClaimWords = List(
        """
        we, our, paper, article, propose*, present, show, shown, demonstrate*, suggest*, investigat*, artículo,
        artigo, estudio, estudo, trabajo, trabalho, nous, étude, beitrag, wir, статье
        """
    );

    /// <summary>Has no class, though it equals a listed word but for an accent ("thèse"). Exact.</summary>
    public static readonly string[] FalseFriends = List("these, These");

    /// <summary>Makes a run of ideographs an institution. Anywhere in the run.</summary>
    public static readonly string[] InstitutionIdeographs = List("大学, 研究所");

    // Words for single rules. "Folded" means a whole word, without case or accents; write such entries in lower case
    // and without accents. "Exact" means a whole word as printed.

    /// <summary>Tells that a title is in English. Folded.</summary>
    public static readonly string[] EnglishSmallWords = List("the, of, and, for, with, on, from, to, by");

    /// <summary>Tells that a title is not in English. Folded.</summary>
    public static readonly string[] ForeignSmallWords = List(
        """
        de, del, la, los, las, da, do, dos, na, em, y, e, du, des, les, et, der, die, das, und, von, di, van,
        dan
        """
    );

    /// <summary>Joins the last item of a list of authors or affiliations. Folded; exact among affiliations.</summary>
    public static readonly string[] ListAnd = List("and");

    /// <summary>Ends a phrase in the features of the word models, which learnt just this. Exact.</summary>
    public static readonly string[] ModelPhraseBreaks = List("and");

    /// <summary>Starts "et al" in the features of the line model, which learnt just this. Exact.</summary>
    public static readonly string[] ModelEtAl = List("et");

    /// <summary>Heads a part that can only be the first of a structured abstract. Folded.</summary>
    public static readonly string[] OpeningParts = List("background");

    /// <summary>Heads the last part of a structured abstract. The start of a folded word.</summary>
    public static readonly string[] ClosingPartStems = List("conclu");

    /// <summary>Opens a notice of copyright. Folded; with a capital where it closes an abstract.</summary>
    public static readonly string[] Copyright = List("copyright");

    /// <summary>A line of these alone is a job's title and no affiliation. Folded.</summary>
    public static readonly string[] JobTitles = List(
        """
        professor, associate, assistant, senior, lecturer, reader, head, principal, vice, dean, director,
        student, postgraduate, resident, consultant
        """
    );

    /// <summary>A contact heading that also starts the name of a place ("Tel Aviv"). Folded.</summary>
    public static readonly string[] ContactHeadingsInPlaces = List("tel");

    /// <summary>Ends the name of a group even on a line apart from the authors. Folded.</summary>
    public static readonly string[] CollaborationWords = List("collaboration, collaborations, consortium");

    /// <summary>Ends a list of several groups: "the CDF and D0 Collaborations". Folded.</summary>
    public static readonly string[] SeveralCollaborations = List("collaborations");

    /// <summary>Leads up to a group's name: "on behalf of the". Folded.</summary>
    public static readonly string[] GroupLeadIns = List("on, behalf, of, for, the");

    /// <summary>A lead-in that is also common inside a name: "Society of Surgeons Group". Folded.</summary>
    public static readonly string[] GroupLeadInsInNames = List("of");

    /// <summary>In an affiliation, tells that authors may have two family names. Folded, but not with "ä".</summary>
    public static readonly string[] HispanicPlaces = List(
        """
        universidad, universitat, spain, españa, mexico, colombia, chile, peru, venezuela, ecuador, cuba,
        departament, facultad
        """
    );

    /// <summary>Ends a Spanish family name, as in "Rodríguez". The end of a folded word.</summary>
    public static readonly string[] HispanicEndings = List("ez");

    /// <summary>Joins two family names, as in "Ortega y Gasset". Exact.</summary>
    public static readonly string[] FamilyNameLinks = List("y, i, e");

    /// <summary>Follows the first author's name where the paper cites itself. Folded words.</summary>
    public static readonly string[] EtAl = List("et al");

    /// <summary>Marks the date of a download. Anywhere in the line, as printed, so it has no first letter.</summary>
    public static readonly string[] DownloadStems = List("ownloaded");

    /// <summary>After a "published" heading, tells that a publisher follows and no date. As printed.</summary>
    public static readonly string[] PublishedBy = List("by");

    /// <summary>Stands beside the DOI of a data set, supplement or related paper. Anywhere, in any case.</summary>
    public static readonly string[] OtherWorkStems = List(
        """
        dryad, figshare, zenodo, data availab, supplement, original article, original paper, original version,
        related article, related paper, related version, companion article, companion paper, companion version,
        correction to, erratum to, response to, comment on, commentary on
        """
    );

    /// <summary>The same, but these must end where a word ends.</summary>
    public static readonly string[] OtherWorkWords = List("dataset, datasets, data set, data sets");

    /// <summary>Stands before a report's number. From the start of a word, in any case.</summary>
    public static readonly string[] ReportKinds = List(
        """
        technical report, technical memorandum, technical memo, tech. report, tech. memorandum, tech. memo,
        research report, research memorandum, research memo, working paper, discussion paper,
        rapport de recherche
        """
    );

    /// <summary>The same, for a word that counts only with one of the number words after it.</summary>
    public static readonly string[] NumberedReports = List("report no, report number");

    /// <summary>May stand between a kind of report and its number. In any case.</summary>
    public static readonly string[] NumberWords = List("no, nr, n°, nº, number");

    private static string[] List(string entries) => entries.Split(',', StringSplitOptions.TrimEntries);
}
