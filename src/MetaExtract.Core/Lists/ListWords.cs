using static MetaExtract.Pages.WordPatterns;

namespace MetaExtract.Lists;

/// <summary>The words by which a list, and the text around it that is no reference, are told.</summary>
internal static class ListWords
{
    /// <summary>The start of a heading around which a list may flow, in any case.</summary>
    public static readonly string[] FloatStems = Words("fig, tab");

    /// <summary>The first word of a caption, as written, before its number: "Table 2.".</summary>
    public static readonly string[] Captions = Words("Table, Tabelle, Tableau, Tabla, Figure, Figura, Abbildung");

    /// <summary>The first word of the line under a table, as written, before a colon.</summary>
    public static readonly string[] CaptionSources = Words("Source, Quelle, Fuente, Fonte");

    /// <summary>The first word of the footer "Last updated by J. Holm on 1 March 2024", in any case.</summary>
    public static readonly string[] Last = Words("last, zuletzt, letzte, dernière, última");

    /// <summary>That footer's verb, in any case. It is the only word that the footer must have.</summary>
    public static readonly string[] Updated = Words(
        """
        update, updated, modified, revised, edited, changed, compiled, generated, printed, exported, as of,
        version, stand, aktualisiert, aktualisierung, geändert, änderung, erstellt, mise à jour, actualización
        """
    );

    /// <summary>Before the name in that footer, in any case.</summary>
    public static readonly string[] UpdatedBy = Words("by");

    /// <summary>Before the date in that footer, in any case.</summary>
    public static readonly string[] UpdatedOn = Words("on, am, vom, le");

    /// <summary>On both sides of the month in that footer, in any case: "1 de marzo de 2024".</summary>
    public static readonly string[] AroundMonth = Words("de");

    /// <summary>A whole footer, in any case. # is a number.</summary>
    public static readonly string[] PageFooters = Words(
        "page #, page # of #, page # von #, seite #, seite # of #, seite # von #"
    );

    /// <summary>Before © in a footer, in any case.</summary>
    public static readonly string[] Copyright = Words("copyright");

    /// <summary>Before the name that starts a biography, as written.</summary>
    public static readonly string[] PersonTitles = Words("Prof., Dr.");

    /// <summary>Inside the name that starts a biography, as written.</summary>
    public static readonly string[] NameParticles = Words("van, von, de, der");

    /// <summary>After that name and a comma or a bracket, as written. # is a number.</summary>
    public static readonly string[] LifeFacts = Words("Dr., Prof., Dipl., geb., geboren, Jg., Jahrgang, born #");

    /// <summary>The same, but only as whole words.</summary>
    public static readonly string[] Degrees = Words("PhD, Ph.D");

    /// <summary>Whole words after the name that starts a biography, as written.</summary>
    public static readonly string[] LifeVerbs = Words(
        "is, was, holds, received, teaches, ist, war, lehrt, studierte, est, es, é"
    );

    /// <summary>Anywhere in the sentence after such a verb, even inside a word, in any case.</summary>
    public static readonly string[] PostStems = Words(
        """
        profess, profesor, lecturer, fellow, researcher, student, candidate, degree, mitarbeiter, dozent,
        doktorand, universi
        """
    );

    /// <summary>The start of a line that gives the authors' address, as written.</summary>
    public static readonly string[] AddressOpenings = Words(
        """
        Anschrift der Verfass, Anschrift der Autor, Anschrift des Verfass, Anschrift des Autor,
        Anschriften der Verfass, Anschriften der Autor, Anschriften des Verfass, Anschriften des Autor,
        Korrespondenzadresse, Address for Correspondence, Address for correspondence, Corresponding Author:,
        Corresponding author:, Author’s Address, Author’s address, Author's Address, Author's address,
        Authors’ Address, Authors’ address, Authors' Address, Authors' address, Author’ Address,
        Author’ address, Author' Address, Author' address, Authors’s Address, Authors’s address,
        Authors's Address, Authors's address
        """
    );

    /// <summary>The start of a line that gives the manuscript's dates, as written.</summary>
    public static readonly string[] Received = Words(
        "Received, Manuscript received, Eingereicht, Eingegangen, Manuskript eingegangen"
    );

    /// <summary>Between that word and the date, as written.</summary>
    public static readonly string[] ReceivedOn = Words("on, am");

    /// <summary>One of the first four words of a list's title, folded.</summary>
    public static readonly string[] ListTitles = Words("list, readings, references, bibliography, syllabus");

    /// <summary>Any part of the name of a table's column of references, folded.</summary>
    public static readonly string[] ColumnStems = Words(
        """
        ref, citation, bibliogra, literatur, publication, zitat, quelle, cita, text, raw, source, entry,
        литератур, 文献
        """
    );

    /// <summary>After the semicolon between two works of one entry, as written.</summary>
    public static readonly string[] BeforeFurtherWork = Words("and, See also, see also");

    /// <summary>How a further work may start in lower case, as written.</summary>
    public static readonly string[] FurtherWorkOpenings = Words("ibid, idem");

    /// <summary>Whole words in lower case that may start the name of a further work, as written.</summary>
    public static readonly string[] FurtherWorkParticles = Words("van, von, de");

    /// <summary>After the initials and name that start a further work, as written. A comma does too.</summary>
    public static readonly string[] AfterFirstAuthor = Words("et al");

    /// <summary>A whole word between two authors, as written.</summary>
    public static readonly string[] And = Words("and");

    /// <summary>The start of what follows a semicolon and is no further work, in any case.</summary>
    public static readonly string[] SameWorkStems = Words(
        "epub, availab, errat, corrig, addend, reprint, transl, engl, discussion"
    );
}
