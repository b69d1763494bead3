using static MetaExtract.Pages.WordPatterns;

namespace MetaExtract.Notes;

/// <summary>The words by which a note leads up to a citation, or points back to one.</summary>
internal static class NoteWords
{
    /// <summary>Whole words before a citation, in any case.</summary>
    public static readonly string[] Signals = Words(
        """
        see, cf., cfr., compare, quoted in, cited in, vgl., siehe, dazu, hierzu, zit. nach, zitiert nach, voir,
        véase, ver, vedi, см., см.:
        """
    );

    /// <summary>Up to three of these follow a signal, in any case: "see also, e.g.,".</summary>
    public static readonly string[] AfterSignal = Words(
        """
        also, generally, especially, esp., for example, for instance, e.g., aussi, también, auch, etwa, dazu,
        hierzu, nur, bereits, ferner, ausführlich, grundlegend, insbesondere, insb., z. B., z.B.
        """
    );

    /// <summary>Whole words at the start of an entry, in any case.</summary>
    public static readonly string[] SameAuthor = Words("idem, eadem, iidem, derselbe, dieselbe, он же, она же");

    /// <summary>At the start of an entry, as written, before a comma, a colon, a capital or a bracket.</summary>
    public static readonly string[] SameAuthorAbbreviations = Words("Id., Ead., Ders., ders., Dies., dies.");

    /// <summary>Whole words as written. A full stop may follow.</summary>
    public static readonly string[] SameWork = Words(
        "Ibid, ibid, Ibíd, ibíd, Ibidem, ibidem, Ibídem, ibídem, IBID, Ebd, ebd, Ebenda, ebenda, Ivi, Там же, там же"
    );

    /// <summary>As written, with a full stop and then a pinpoint or nothing: "Id. at 12".</summary>
    public static readonly string[] SameWorkInLaw = Words("Id");

    /// <summary>Between "Id." and its page, as written.</summary>
    public static readonly string[] Pinpoint = Words("at");

    /// <summary>Before the page of "Miller 1998, p. 12", as written.</summary>
    public static readonly string[] ShortNotePage = Words("p., pp., S.");

    /// <summary>Before the page of "Ibid., p. 12", as written. A full stop may follow.</summary>
    public static readonly string[] IbidPage = Words("p, pp, S, с, С, at, page, pages");

    /// <summary>After a page, as written and without the full stop: "12 ff.".</summary>
    public static readonly string[] FollowingPages = Words("f, ff");

    /// <summary>The last word of "et al.", as written.</summary>
    public static readonly string[] EtAl = Words("al.");
}
