using System.Collections.ObjectModel;

namespace MetaExtract.References;

/// <summary>Makes the record from the runs of each field.</summary>
internal readonly struct RecordBuilder
{
    private readonly LabelledText text;
    private readonly List<Run> runs;

    public RecordBuilder(LabelledText text, List<Run> runs) => (this.text, this.runs) = (text, runs);

    public Reference Build(IReadOnlyList<FieldSpan> spans, double confidence, SourceLocation? source)
    {
        var (journal, bookTitle) = (First(Field.Journal), First(Field.BookTitle));
        var (container, volume) = journal is { } run
            ? WithSeriesLetter(Abbreviation(run), Value(Field.Volume))
            : (Value(Field.BookTitle), Value(Field.Volume));
        var date = Date();
        var identifiers = Identifiers.Find(text);
        var reference = new Reference(text.Text)
        {
            Authors = Names(Field.Author),
            Editors = Names(Field.Editor),
            Translators = Names(Field.Translator),
            Collaboration = All(Field.Collaboration, " and "),
            Title = Value(Field.Title),
            ContainerTitle = container,
            Series = Value(Field.Series) ?? (journal is null || bookTitle is null ? null : text.Value(bookTitle.Value)),
            Year = date?.Year,
            Date = date?.Iso,
            Volume = volume,
            Issue = Value(Field.Issue),
            Pages = First(Field.Pages) is { } pages ? PageRanges.Normalise(text, pages) : null,
            Edition = Value(Field.Edition),
            Publisher = Value(Field.Publisher),
            Location = First(Field.Location) is { } place ? Abbreviation(place) : null,
            Institution = All(Field.Institution, ", "),
            Genre = Value(Field.Genre),
            ReportNumber = All(Field.Report, "; "),
            Doi = identifiers.Doi,
            ArXiv = identifiers.ArXiv,
            Pmid = identifiers.Pmid,
            Isbn = identifiers.Isbn,
            Url = identifiers.Url ?? (identifiers.Doi is null ? Value(Field.Url)?.Replace(" ", "") : null),
            Note = All(Field.Note, "; "),
            Number = Value(Field.Number),
            Spans = spans,
            Confidence = confidence,
            Source = source,
        };
        return reference with { Type = ItemTypes.Of(reference, text, journal is not null) };
    }

    /// <summary>The letter of <c>Phys. Rev. D72</c> names the journal.</summary>
    private static (string Journal, string? Volume) WithSeriesLetter(string journal, string? volume) =>
        volume is [>= 'A' and <= 'H', .. var rest]
        && rest.TrimStart() is [_, ..] number
        && !number.AsSpan().ContainsAnyExceptInRange('0', '9')
            ? ($"{journal} {volume[0]}", number)
            : (journal, volume);

    /// <summary>The first run of a field. A text goes on over later runs that only punctuation parts from it.</summary>
    private Run? First(Field field)
    {
        Run? found = null;
        foreach (var run in runs)
        {
            if (run.Field != field)
            {
                continue;
            }

            if (
                found is { } start
                && !(
                    field is Field.Title or Field.Journal or Field.BookTitle or Field.Author or Field.Editor
                    && OnlyMarks(start.End, run.First)
                )
            )
            {
                break;
            }

            found = run with { First = found?.First ?? run.First };
        }

        return found;
    }

    private bool OnlyMarks(int first, int end)
    {
        while (first < end && text.Mark(first) != 0)
        {
            first++;
        }

        return first == end;
    }

    private string? Value(Field field) => First(field) is { } run ? text.Value(run) : null;

    private string? All(Field field, string separator)
    {
        string? joined = null;
        List<string>? several = null;
        foreach (var run in runs)
        {
            if (run.Field == field)
            {
                (several ??= []).Add(joined = text.Value(run));
            }
        }

        return several is { Count: > 1 } ? string.Join(separator, several) : joined;
    }

    /// <summary>The stop after <c>Phys. Rev. Lett.</c> is part of it; that after <c>J Clin Invest</c> is not.</summary>
    private string Abbreviation(Run run) =>
        text.Slice(run.First, run.End).Contains('.')
        && (
            text.Mark(run.End + 1) != 0
            || text.Tokens[run.End - 1].Length is > 1 and < 8
            || text.Mark(run.End - 2) == '.' && text.Tokens[run.End - 2].End == text.Tokens[run.End - 1].Start
        )
            ? text.ValueWithStop(run)
            : text.Value(run);

    private ReadOnlyCollection<Contributor>? Names(Field field) =>
        First(field) is { } run
            ? NameParser.Parse(text.Slice(run.First, text.Mark(run.End) == '.' ? run.End + 1 : run.End))
            : null;

    private (int Year, string Iso)? Date()
    {
        (int, string)? date = null;
        foreach (var run in runs)
        {
            // The first, unless a later one stands right before the volume, as in "2012;380".
            var beforeVolume =
                text.Mark(run.End) == ';'
                && run.End + 1 < text.Fields.Length
                && text.Fields[run.End + 1] == Field.Volume;
            date = run.Field == Field.Date && (date is null || beforeVolume) ? Dates.Parse(text, run) ?? date : date;
        }

        return date;
    }
}
