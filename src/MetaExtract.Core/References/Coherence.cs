namespace MetaExtract.References;

/// <summary>
/// How much the fields look like one reference. The model cannot tell: it sees only neighbouring fields, and labels
/// any text.
/// </summary>
internal readonly struct Coherence
{
    private static readonly int Essential = Bits(Field.Author, Field.Title, Field.Date, Field.Pages);

    private static readonly int OnlyOnce =
        Bits(Field.Author, Field.Title, Field.Journal, Field.BookTitle, Field.Site, Field.Event, Field.Archive)
        | Bits(Field.Volume, Field.Issue, Field.Pages, Field.Publisher, Field.Location);

    /// <summary>The fields that occur, as bits: <c>1 &lt;&lt; Field</c>.</summary>
    private readonly int present;

    public Coherence(Run[] runs)
    {
        var repeated = 0;
        var bareYears = 0;
        foreach (var run in runs)
        {
            var bits = run.Field == Field.Law ? Bits(Field.Law, Field.Title) : Bits(run.Field);
            repeated |= present & bits;
            bareYears += Count(run.Field == Field.Date && run.End - run.First == 1);
            present |= bits;
        }

        Faults =
            int.PopCount(repeated & OnlyOnce)
            + Count(bareYears > 1)
            + Count(IsJournalAndBook)
            + Count(IsJournalWithOnlyPlace)
            + Count(IsSiteAndPrint)
            + Count(HasPagesOfNothing)
            + Count(HasVolumeOfNothing)
            + Count(HasIssueOfNothing)
            + Count(HasImprintOfNothing);
    }

    /// <summary>How many things are amiss that another reading of the text might mend.</summary>
    public int Faults { get; }

    /// <summary>Whether the text has only one field, or none.</summary>
    public bool IsFragment => int.PopCount(present) <= 1;

    public bool IsUndated => !Has(Field.Date, Field.Identifier, Field.Url, Field.Report, Field.Law);

    private bool IsSiteAndPrint => Has(Field.Site) && Has(Field.Journal, Field.BookTitle, Field.Volume);

    private bool IsJournalAndBook => Has(Field.Journal) && Has(Field.BookTitle, Field.Publisher);

    private bool IsJournalWithOnlyPlace => Has(Field.Journal) && Has(Field.Location) && !Has(Field.Volume, Field.Issue);

    private bool HasPagesOfNothing =>
        Has(Field.Pages) && !Has(Field.Journal, Field.BookTitle, Field.Report, Field.Genre, Field.Law);

    private bool HasVolumeOfNothing =>
        Has(Field.Volume) && !Has(Field.Journal, Field.BookTitle, Field.Series, Field.Publisher, Field.Location);

    private bool HasIssueOfNothing =>
        Has(Field.Issue) && !Has(Field.Journal, Field.BookTitle, Field.Series, Field.Genre);

    private bool HasImprintOfNothing =>
        Has(Field.Publisher, Field.Location) && !Has(Field.Title, Field.BookTitle, Field.Journal);

    /// <summary>
    /// Whether this has the essential fields of another reading. To drop one mends a fault too easily.
    /// </summary>
    public bool Keeps(Coherence other) => (other.present & ~present & Essential) == 0;

    private static int Bits(params ReadOnlySpan<Field> fields)
    {
        var bits = 0;
        foreach (var field in fields)
        {
            bits |= 1 << (int)field;
        }

        return bits;
    }

    private static int Count(bool fault) => fault ? 1 : 0;

    private bool Has(params ReadOnlySpan<Field> any) => (present & Bits(any)) != 0;
}
