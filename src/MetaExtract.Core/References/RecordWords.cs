namespace MetaExtract.References;

/// <summary>The words of human languages that making and comparing records relies on.</summary>
/// <remarks>Case and accents do not count, unless a list says so.</remarks>
internal static class RecordWords
{
    /// <summary>Phrases that stand for further names, with commas between them. Full stops are left out.</summary>
    public const string EtAl = """
        et al, et alii, et alia, et aliae, et allii, et alli, etal, et coll, et collab, et autres,
        and others, & others, and colleagues, and coworkers, and co - workers, and collaborators,
        und andere, y otros, y otras, y cols, y colaboradores, e outros, e outras, e cols, e colaboradores,
        e altri, ed altri, en anderen, med flere, med flera, i inni, a kolektiv, ve diğerleri, és mtsai,
        и др, и другие, и соавт, та ін, та інші, κ ά, 等, 等人, 他, ほか, 외
        """;

    /// <summary>Such phrases that count only in lower case, since "U. A." and "e Col" belong to names.</summary>
    public const string LowerCaseEtAl = """
        & al, and al, at al, et all, et col, and more, u a, ua, e a, e al, e col, e coll, y col, y al,
        i in, i dr, a kol, a spol, m fl, mfl, o fl, ym, ve ark, vd, dkk
        """;

    /// <summary>Such words that Chinese, Japanese and Korean join to the last name, as in 李四等.</summary>
    public const string JoinedEtAl = "等人 等 他 ほか 외";

    /// <summary>Words that only announce a value or join two, beside those of <see cref="Markers"/>.</summary>
    public const string Announcers = """
        and und et y e on the en em im in dans см cf vgl see siehe also
        available avail availability retrieved internet web website link central corr abs id
        crossref medline inspire spires
        disponible disponivel disponibile unter abrufbar verfügbar sur su режим доступа
        núm nro págs seite sp редакцией под editado editada editeur editeurs organizador organizadores
        organizadora organizadoras organização coordinador coordinadores hrsgg translator translators translation
        """;

    /// <summary>Words within a date that are no part of it: "vom 3. Mai", "12 de março de 2010", "2010年".</summary>
    public const string DateFillers = "of the de del vom am le st nd rd th г года 年 月 日 년 월 일";

    /// <summary>Names of identifiers. They stay with a number that has no property: "ISSN 0028-0836".</summary>
    public const string IdentifierNames = "doi pmid pmcid isbn issn arxiv";

    /// <summary>Abbreviations of two letters which say that a date, a place or a publisher is not known.</summary>
    public const string NotKnown = "nd np sd sa sf sl sn oj oo бг бм би";

    /// <summary>The codes for the kind of work that Chinese styles put in square brackets: [J], [EB/OL].</summary>
    public const string KindCodes = "a c d g j m n p r s z cd cp db eb ol";

    public const string Patent = "patent pat brevet brevetto patente патент пат";

    /// <summary>Words between "Patent" and its number that say what kind of document it is.</summary>
    public const string AfterPatent = "application appl app publication specification";

    /// <summary>Words for a part of a volume or an issue, as in "Suppl 2" and "3 Pt 1".</summary>
    public const string VolumeParts = "suppl supplement supl pt part teil special spec esp";

    /// <summary>Markers of editors and translators that are never part of a name. Case counts.</summary>
    public const string MarkersUnlikeInitials = "a by par";

    /// <summary>Such markers that may also be the particle of a name. Case counts.</summary>
    public const string MarkersLikeParticles = "von de di la De Di La Von";

    /// <summary>Words that styles drop from a title or add to it. Without accents, as are the lists below.</summary>
    public const string OptionalInTitles = "the a an and und et";

    /// <summary>Words that the abbreviation of a journal's name leaves out.</summary>
    public const string OptionalInVenues = """
        the of and for in on at to de du des la le les et der die das und fur da do dos del di y series section part
        """;

    /// <summary>Words that do not tell one collaboration from another.</summary>
    public const string OptionalInCollaborations = "the collaboration";

    /// <summary>Words with which a work takes up another's title.</summary>
    public const string Responses = """
        erratum errata corrigendum correction addendum retraction comment comments commentary reply response rejoinder
        """;
}
