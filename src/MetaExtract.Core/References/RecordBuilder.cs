using System.Collections.ObjectModel;
using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>Makes the record from the runs of each field, and notes which tokens went into a property.</summary>
internal readonly ref struct RecordBuilder
{
    private const int MostTokensOnStack = 512;

    /// <summary>A longer last word of a journal or a place is taken to be written out.</summary>
    private const int LongestAbbreviation = 7;

    private static readonly PhraseSet Statuses = new(Vocabulary.All.Entries(WordList.Status));

    private readonly LabelledText text;
    private readonly Run[] runs;

    /// <summary>The fields that have a run, as bits. Most have none.</summary>
    private readonly int present;

    /// <summary>For each token, whether a property holds it.</summary>
    private readonly Span<bool> held;

    private RecordBuilder(LabelledText text, Run[] runs, Span<bool> held)
    {
        this.text = text;
        this.runs = runs;
        this.held = held;
        foreach (var run in runs)
        {
            present |= 1 << (int)run.Field;
        }
    }

    public static Reference Build(LabelledText text, Run[] runs, IReadOnlyList<FieldSpan> spans, SourceLocation? source)
    {
        var count = text.Tokens.Length;
        var held = count <= MostTokensOnStack ? stackalloc bool[count] : new bool[count];
        return new RecordBuilder(text, runs, held).Build(spans, source);
    }

    private Reference Build(IReadOnlyList<FieldSpan> spans, SourceLocation? source)
    {
        var journal = Take(Field.Journal);
        var (container, volume) = journal is { } run
            ? WithSeriesLetter(Abbreviation(run), Value(Field.Volume))
            : (Value(Field.BookTitle) ?? Value(Field.Site), Value(Field.Volume));
        var dates = WorkDates.Of(text, runs, held);
        var (status, note) = StatusAndNote();
        var identifiers = Identifiers.Find(text, held);
        var authors = Names(Field.Author);
        var collaboration = Collaboration();
        var reference = new Reference(text.Text)
        {
            Authors = authors,
            HasMoreAuthors = (authors is not null || collaboration is not null) && EtAl.EndsAuthors(text, held),
            Editors = Names(Field.Editor),
            Translators = Names(Field.Translator),
            Collaboration = collaboration,
            Title = Value(Field.Title) ?? (Take(Field.Law) is { } law ? NameOfLaw(law) : null),
            ContainerTitle = container,
            Series = Value(Field.Series) ?? (journal is null ? null : Value(Field.BookTitle)),
            Year = dates.Issued?.Year,
            Date = dates.Issued?.Iso,
            OriginalDate = dates.Original,
            Accessed = dates.Accessed,
            Status = status,
            Volume = volume,
            Issue = Value(Field.Issue),
            Pages = Take(Field.Pages) is { } pages ? PageRanges.OfWork(text, pages) : null,
            CitedPages = CitedPages(),
            Edition = Value(Field.Edition),
            Version = Take(Field.Version) is { } version ? WithoutV(text.Value(version)) : null,
            Publisher = Value(Field.Publisher),
            Location = Take(Field.Location) is { } place ? Abbreviation(place) : null,
            Institution = All(Field.Institution, ", "),
            Event = Value(Field.Event),
            Court = Take(Field.Court) is { } court ? Abbreviation(court) : null,
            Archive = Value(Field.Archive),
            Genre = Value(Field.Genre),
            ReportNumber = All(Field.Report, "; "),
            Doi = identifiers.Doi,
            ArXiv = identifiers.ArXiv,
            Pmid = identifiers.Pmid,
            Pmcid = identifiers.Pmcid,
            Isbn = identifiers.Isbn,
            Issn = identifiers.Issn,
            Url = identifiers.Url ?? (identifiers.Doi is null ? Value(Field.Url)?.Replace(" ", "") : null),
            Note = note,
            Number = Value(Field.Number),
            Spans = spans,
            Source = source,
        };
        var type = ItemTypes.Of(reference, text);
        return reference with
        {
            Type = type,
            Authors = Brands.In(reference, type, text) ?? reference.Authors,
            Unparsed = Leftovers.Of(text, held),
        };
    }

    /// <summary>The letter of <c>Phys. Rev. D72</c> names the journal.</summary>
    private static (string Journal, string? Volume) WithSeriesLetter(string journal, string? volume)
    {
        if (volume is not [>= 'A' and <= 'H' and var letter, .. var rest])
        {
            return (journal, volume);
        }

        var number = rest.TrimStart();
        var isNumber = number.Length > 0 && !number.AsSpan().ContainsAnyExceptInRange('0', '9');
        return isNumber ? ($"{journal} {letter}", number) : (journal, volume);
    }

    /// <summary>"v2.1" is version 2.1.</summary>
    private static string WithoutV(string version) =>
        version is ['v' or 'V', >= '0' and <= '9', ..] ? version[1..] : version;

    /// <summary>The stop of "Osgood Mills, Inc., 488 U.S." belongs to the name.</summary>
    private string NameOfLaw(Run run) => text.Mark(run.End + 1) != 0 ? text.ValueWithStop(run) : text.Value(run);

    private string? CitedPages()
    {
        string? joined = null;
        foreach (var run in RunsIfAny(Field.Pinpoint))
        {
            if (run.Field == Field.Pinpoint)
            {
                Hold(run);
                var pages = PageRanges.Normalise(text, run);
                joined = joined is null ? pages : $"{joined}, {pages}";
            }
        }

        return joined;
    }

    /// <summary>The first note that says no more than "in press" or its like is the status.</summary>
    private (string? Status, string? Note) StatusAndNote()
    {
        (string? status, string? note) = (null, null);
        foreach (var run in RunsIfAny(Field.Note))
        {
            if (run.Field != Field.Note)
            {
                continue;
            }

            Hold(run);
            var value = text.Value(run);
            if (status is null && Statuses.Has(text.Tokens.AsSpan(run.First..run.End)))
            {
                status = value.ToLowerInvariant();
            }
            else
            {
                note = note is null ? value : $"{note}; {value}";
            }
        }

        return (status, note);
    }

    /// <summary>The first run of a field. A text goes on over later runs that only punctuation parts from it.</summary>
    private Run? First(Field field)
    {
        var isText =
            field is Field.Title or Field.Journal or Field.BookTitle or Field.Author or Field.Editor or Field.Law;
        Run? found = null;
        foreach (var run in RunsIfAny(field))
        {
            if (run.Field != field)
            {
                continue;
            }

            if (found is { } start && !(isText && !text.HasWord(start.End, run.First)))
            {
                break;
            }

            found = run with { First = found?.First ?? run.First };
        }

        return found;
    }

    /// <summary>The <see cref="First"/> run of a field, which a property now holds.</summary>
    private Run? Take(Field field)
    {
        if (First(field) is not { } first)
        {
            return null;
        }

        HoldWithRepeats(first);
        return first;
    }

    /// <summary>A later run that says the same again, as a second "London" does, leaves nothing over.</summary>
    private void HoldWithRepeats(Run value)
    {
        Hold(value);
        foreach (var run in runs)
        {
            var isLater = run.Field == value.Field && run.First >= value.End;
            if (isLater && text.Slice(run.First, run.End).SequenceEqual(text.Slice(value.First, value.End)))
            {
                Hold(run);
            }
        }
    }

    /// <summary>All the runs, or none if this field has none.</summary>
    private ReadOnlySpan<Run> RunsIfAny(Field field) => (present & (1 << (int)field)) == 0 ? [] : runs;

    private void Hold(Run run) => held[run.First..run.End].Fill(true);

    private string? Value(Field field) => Take(field) is { } run ? text.Value(run) : null;

    private string? All(Field field, string separator)
    {
        string? joined = null;
        foreach (var run in RunsIfAny(field))
        {
            if (run.Field == field)
            {
                Hold(run);
                joined = joined is null ? text.Value(run) : $"{joined}{separator}{text.Value(run)}";
            }
        }

        return joined;
    }

    /// <summary>The names of all collaborations, without an "et al." at their end.</summary>
    private string? Collaboration()
    {
        string? joined = null;
        foreach (var run in runs)
        {
            if (run.Field != Field.Collaboration)
            {
                continue;
            }

            Hold(run);
            var end =
                EtAl.Find(text, run.First, run.End) is { } phrase && phrase.End >= run.End ? phrase.First : run.End;
            if (end > run.First)
            {
                var name = text.Value(run with { End = end }).TrimEnd(',');
                joined = joined is null ? name : $"{joined} and {name}";
            }
        }

        return joined;
    }

    /// <summary>The stop after <c>Phys. Rev. Lett.</c> is part of it; that after <c>J Clin Invest</c> is not.</summary>
    private string Abbreviation(Run run)
    {
        if (!text.Slice(run.First, run.End).Contains('.'))
        {
            return text.Value(run);
        }

        var last = text.Tokens[run.End - 1];
        var isBeforePunctuation = text.Mark(run.End + 1) != 0;
        var isShortWord = last.Length is > 1 and <= LongestAbbreviation;
        var endsInitialism = text.Mark(run.End - 2) == '.' && text.Tokens[run.End - 2].End == last.Start;
        return isBeforePunctuation || isShortWord || endsInitialism ? text.ValueWithStop(run) : text.Value(run);
    }

    private ReadOnlyCollection<Contributor>? Names(Field field)
    {
        if (First(field) is not { } run)
        {
            return null;
        }

        var end = text.Mark(run.End) == '.' ? run.End + 1 : run.End;
        var names = NameParser.Parse(EtAl.InLatin(text, run.First, end));
        if (names is not null)
        {
            HoldWithRepeats(run);
        }

        return names;
    }
}
