namespace MetaExtract.References;

/// <summary>How much the fields look like one reference. The model cannot tell: it sees only neighbouring fields, and labels any text.</summary>
internal readonly struct Coherence
{
    /// <summary>Bits, <c>1 &lt;&lt; Field</c>: the fields that occur, and those that occur again.</summary>
    private readonly int present,
        repeated;

    public Coherence(List<Run> runs)
    {
        foreach (var run in runs)
        {
            repeated |= present & Bit(run.Field);
            present |= Bit(run.Field);
        }

        Faults = CountFaults();
    }

    /// <summary>How many things are amiss that another reading of the text might mend.</summary>
    public int Faults { get; }

    /// <summary>From 0 to 1, for the confidence.</summary>
    public double Factor =>
        Math.Pow(0.6, Faults + Count(!Has(Field.Date, Field.Identifier, Field.Url, Field.Report)))
        * (int.PopCount(present) > 1 ? 1 : 0.5);

    /// <summary>Whether nothing essential is lost from another reading, which would be too easy a way to mend it.</summary>
    public bool Keeps(Coherence other) =>
        (other.present & ~present & Bits(Field.Author, Field.Title, Field.Date, Field.Pages)) == 0;

    private static int Bit(Field field) => 1 << (int)field;

    private static int Bits(params ReadOnlySpan<Field> fields)
    {
        var bits = 0;
        foreach (var field in fields)
        {
            bits |= Bit(field);
        }

        return bits;
    }

    private static int Count(bool fault) => fault ? 1 : 0;

    private int CountFaults() =>
        int.PopCount(
            repeated
                & Bits(
                    Field.Author,
                    Field.Title,
                    Field.Journal,
                    Field.BookTitle,
                    Field.Volume,
                    Field.Issue,
                    Field.Pages,
                    Field.Publisher,
                    Field.Location
                )
        )
        + Count(Has(Field.Journal) && Has(Field.BookTitle, Field.Publisher))
        + Count(Has(Field.Journal) && Has(Field.Location) && !Has(Field.Volume, Field.Issue))
        + Count(Has(Field.Pages) && !Has(Field.Journal, Field.BookTitle, Field.Report, Field.Genre))
        + Count(
            Has(Field.Volume) && !Has(Field.Journal, Field.BookTitle, Field.Series, Field.Publisher, Field.Location)
        )
        + Count(Has(Field.Publisher, Field.Location) && !Has(Field.Title, Field.BookTitle, Field.Journal));

    private bool Has(params ReadOnlySpan<Field> any) => (present & Bits(any)) != 0;
}
