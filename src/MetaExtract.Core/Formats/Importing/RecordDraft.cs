using System.Globalization;
using System.Text.RegularExpressions;
using MetaExtract.References;
using MetaExtract.Tables;
using MetaExtract.Text;

namespace MetaExtract.Formats.Importing;

/// <summary>
/// Gathers the fields of one imported record as text, and makes the reference.
/// A value that has no property, or that its property cannot hold, is kept in Extra.
/// </summary>
internal sealed partial class RecordDraft(SourceLocation source)
{
    private readonly Dictionary<RecordField, (string Name, string Value)> fields = [];
    private readonly OrderedDictionary<string, string> extra = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether the file parts names by semicolons.</summary>
    public bool NamesHaveSemicolons { get; init; }

    /// <summary>A field that is filled already keeps its value.</summary>
    /// <param name="name">What the file calls the field.</param>
    public void Add(RecordField field, string name, string value)
    {
        if (!Characters.IsBlank(value))
        {
            fields.TryAdd(field, (name, value));
        }
    }

    /// <summary>A name that is taken gains a number: "Notes 2".</summary>
    public void AddExtra(string name, string value)
    {
        var key = name;
        for (var repeat = 2; !extra.TryAdd(key, value); repeat++)
        {
            key = string.Create(CultureInfo.InvariantCulture, $"{name} {repeat}");
        }
    }

    public Reference Build()
    {
        var authors = NameList(RecordField.Authors);
        var namedAuthors = ImportedNames.WithoutEtAl(authors);
        var (year, date) = YearAndDate();
        var record = new Reference(Raw(RecordField.Text) ?? "")
        {
            Key = Value(RecordField.Key),
            Authors = Names(RecordField.Authors, namedAuthors),
            HasMoreAuthors = namedAuthors != authors || Understood(RecordField.HasMoreAuthors, Truth) is true,
            Editors = Names(RecordField.Editors, NameList(RecordField.Editors)),
            Translators = Names(RecordField.Translators, NameList(RecordField.Translators)),
            Collaboration = Value(RecordField.Collaboration),
            Title = Value(RecordField.Title),
            ContainerTitle = Value(RecordField.ContainerTitle),
            Series = Value(RecordField.Series),
            Year = year,
            Date = date,
            Volume = Number(RecordField.Volume),
            Issue = Number(RecordField.Issue),
            Pages = Pages(),
            Edition = Value(RecordField.Edition),
            Publisher = Value(RecordField.Publisher),
            Location = Value(RecordField.Location),
            Institution = Value(RecordField.Institution),
            Genre = Value(RecordField.Genre),
            ReportNumber = Value(RecordField.ReportNumber),
            Doi = Understood(RecordField.Doi, value => Identifiers.Find(value).Doi),
            ArXiv = Understood(RecordField.ArXiv, value => Identifiers.Find($"arXiv:{value}").ArXiv),
            Pmid = Understood(RecordField.Pmid, ImportedNumbers.Pmid),
            Isbn = Number(RecordField.Isbn),
            Url = Value(RecordField.Url),
            Note = Raw(RecordField.Note),
            Unparsed = Value(RecordField.Unparsed),
            Abstract = Raw(RecordField.Abstract),
            Keywords = Items(RecordField.Keywords),
            Affiliations = Items(RecordField.Affiliations)?.Select(text => new Affiliation(text)).ToArray(),
            Number = Value(RecordField.Number),
            Confidence = Understood(RecordField.Confidence, Probability) ?? 1,
            Source = source,
        };
        if (Items(RecordField.Source) is { } places)
        {
            var sources = Array.ConvertAll(places, Place);
            record = record with { Source = sources[0], Sources = sources };
        }

        var type = Type() ?? ImportedTypes.FromFields(record);
        return record with
        {
            Type = type,
            Text = record.Text.Length > 0 ? record.Text : PlainCitation.Of(record),
            Extra = extra.Count > 0 ? ByName.Of([.. extra.Keys], index => extra.GetAt(index).Value) : null,
        };
    }

    private static bool? Truth(string value) => bool.TryParse(value, out var truth) ? truth : null;

    /// <summary>A spreadsheet may have saved it with a decimal comma.</summary>
    private static double? Probability(string value) =>
        double.TryParse(value.Replace(',', '.'), CultureInfo.InvariantCulture, out var p) && p is >= 0 and <= 1
            ? p
            : null;

    /// <summary>The inverse of <see cref="SourceLocation.ToString"/>.</summary>
    private static SourceLocation Place(string text)
    {
        var match = PlaceInFile().Match(text);
        if (!match.Success)
        {
            return new(text);
        }

        var path = text[..match.Index];
        var number = int.Parse(match.Groups["number"].ValueSpan, CultureInfo.InvariantCulture);
        return match.Groups["page"].Success ? new(path, page: number) : new(path, line: number);
    }

    private string? Raw(RecordField field) => fields.TryGetValue(field, out var found) ? found.Value : null;

    private string? Value(RecordField field) => Raw(field) is { } raw ? TextRepair.Clean(raw) : null;

    private string[]? Items(RecordField field)
    {
        var items = Raw(field)?.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return items is [] ? null : items;
    }

    private void KeepAsExtra(RecordField field)
    {
        if (fields.Remove(field, out var found))
        {
            AddExtra(found.Name, found.Value);
        }
    }

    /// <summary>What <paramref name="read"/> makes of a field. If that is null, the field goes to Extra.</summary>
    private T? Understood<T>(RecordField field, Func<string, T?> read)
    {
        var result = Value(field) is { } value ? read(value) : default;
        if (result is null)
        {
            KeepAsExtra(field);
        }

        return result;
    }

    private string? Number(RecordField field) => Understood(field, ImportedNumbers.Restore);

    private string NameList(RecordField field) => TextRepair.Clean(ImportedNames.PartedAtLines(Raw(field) ?? ""));

    private IReadOnlyList<Contributor>? Names(RecordField field, string names) =>
        Understood(field, _ => ImportedNames.Parse(names, NamesHaveSemicolons) is [_, ..] read ? read : null);

    /// <summary>Another program's word may say more than our type, as "Review" does, so it is kept too.</summary>
    private ReferenceType? Type()
    {
        var name = Value(RecordField.Type) ?? "";
        var type = ImportedTypes.Named(name);
        if (!Folding.LettersAndDigits(name).Equals(type?.ToString(), StringComparison.OrdinalIgnoreCase))
        {
            KeepAsExtra(RecordField.Type);
        }

        return type;
    }

    /// <summary>The date counts only if it agrees with the year.</summary>
    private (int? Year, string? Date) YearAndDate()
    {
        var year = Understood(RecordField.Year, Dates.Parse);
        var date = Understood(RecordField.Date, value => Agreeing(IsoDate(value)));

        // Of "03/04/2007" or "Spring 2007" only the year is certain, and the rest must not vanish.
        if (date is { Iso: var iso } && !iso.Contains('-') && iso != Value(RecordField.Date))
        {
            KeepAsExtra(RecordField.Date);
        }

        date ??= year;
        return (date?.Year, date?.Iso);

        (int Year, string Iso)? Agreeing((int Year, string Iso)? read) =>
            year is null || read?.Year == year.Value.Year ? read : null;
    }

    /// <summary>"2012-09" in running text is more likely a range of years, but not in a field for a date.</summary>
    private static (int Year, string Iso)? IsoDate(string value) =>
        DateOnly.TryParseExact(value, "yyyy-MM", CultureInfo.InvariantCulture, default, out var month)
            ? (month.Year, value)
            : Dates.Parse(value);

    /// <summary>The pages, or else their two ends, or else the article's number. The rest goes to Extra.</summary>
    private string? Pages()
    {
        var (first, last) = (Number(RecordField.FirstPage), Number(RecordField.LastPage));
        var hasTwoEnds = first is not null && last is not null && last != first;
        var fromEnds = hasTwoEnds ? Range($"{first}-{last}") : first ?? last;
        var pages = Number(RecordField.Pages) is { } given ? Range(given) : fromEnds;
        if (pages is null)
        {
            return Number(RecordField.ArticleNumber);
        }

        KeepAsExtra(RecordField.ArticleNumber);
        if (pages != fromEnds)
        {
            KeepAsExtra(RecordField.FirstPage);
            KeepAsExtra(RecordField.LastPage);
        }

        return pages;
    }

    /// <summary>With a plain hyphen and both ends written out.</summary>
    private static string Range(string pages)
    {
        var tokens = Tokenizer.Split(pages);
        var text = new LabelledText(pages, tokens, new Field[tokens.Length]);
        return PageRanges.Normalise(text, new Run(Field.Pages, 0, tokens.Length));
    }

    [GeneratedRegex(@", (line|(?<page>page)) (?<number>[0-9]{1,9})$")]
    private static partial Regex PlaceInFile();
}
