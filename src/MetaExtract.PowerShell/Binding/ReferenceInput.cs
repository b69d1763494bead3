using System.Collections;
using System.Globalization;
using System.Management.Automation;
using MetaExtract.References;

namespace MetaExtract.PowerShell;

/// <summary>
/// Reads the <see cref="PSObject"/> parameter of a cmdlet that takes references. Jobs, remoting and Import-Clixml give back bags of
/// properties in their place, which MetaExtract.Types.ps1xml keeps deep enough to make the references again.
/// </summary>
internal static class ReferenceInput
{
    /// <summary>The objects given: the items of a collection, as in <c>-InputObject $all</c>, or else the object itself.</summary>
    public static IEnumerable<PSObject> Items(PSObject? input) =>
        input?.BaseObject switch
        {
            null => [],
            IEnumerable items and not (string or IDictionary) => items.OfType<object>().Select(PSObject.AsPSObject),
            _ => [input],
        };

    /// <exception cref="InputException">It is no reference, or one that has lost its names.</exception>
    public static Reference ToReference(PSObject item)
    {
        if (item.BaseObject is Reference reference)
        {
            return reference;
        }

        // Select-Object and the serialiser each put a prefix before the name of the type.
        if (!item.TypeNames.Any(name => name.EndsWith($".{typeof(Reference).FullName}", StringComparison.Ordinal)))
        {
            var advice = item.BaseObject is string ? "ConvertTo-Reference" : "Get-Reference or ConvertTo-Reference";
            throw new InputException(
                "NotAReference",
                $"A {item.TypeNames.FirstOrDefault()} is not a reference. Make references with {advice} first."
            );
        }

        var restored = Restore(item);
        return restored.Date is null ? restored
            : !DateOnly.TryParseExact(
                restored.Date,
                ["yyyy", "yyyy-MM", "yyyy-MM-dd"],
                CultureInfo.InvariantCulture,
                default,
                out var date
            )
                ? throw Damaged($"its date, '{restored.Date}', is not written as 2012, 2012-09 or 2012-09-17")
            : restored.Year is { } year && year != date.Year
                ? throw Damaged(
                    $"its Year is {year} and its Date {restored.Date}. Set both, or set the wrong one to $null"
                )
            : restored with { Year = date.Year };
    }

    private static Reference Restore(PSObject bag)
    {
        var source = bag.Parts("Source", ToSource)?[0];
        return new(bag.Get<string>("Text") ?? "")
        {
            Type = bag.Get<ReferenceType>("Type"),
            IsHeader = bag.Get<bool>("IsHeader"),
            Authors = bag.Parts("Authors", ToContributor),
            HasMoreAuthors = bag.Get<bool>("HasMoreAuthors"),
            Editors = bag.Parts("Editors", ToContributor),
            Translators = bag.Parts("Translators", ToContributor),
            Collaboration = bag.Get<string>("Collaboration"),
            Title = bag.Get<string>("Title"),
            ContainerTitle = bag.Get<string>("ContainerTitle"),
            Series = bag.Get<string>("Series"),
            Year = bag.Get<int?>("Year"),
            Date = bag.Get<string>("Date"),
            Volume = bag.Get<string>("Volume"),
            Issue = bag.Get<string>("Issue"),
            Pages = bag.Get<string>("Pages"),
            Edition = bag.Get<string>("Edition"),
            Publisher = bag.Get<string>("Publisher"),
            Location = bag.Get<string>("Location"),
            Institution = bag.Get<string>("Institution"),
            Genre = bag.Get<string>("Genre"),
            ReportNumber = bag.Get<string>("ReportNumber"),
            Doi = bag.Get<string>("Doi"),
            ArXiv = bag.Get<string>("ArXiv"),
            Pmid = bag.Get<string>("Pmid"),
            Isbn = bag.Get<string>("Isbn"),
            Url = bag.Get<string>("Url"),
            Note = bag.Get<string>("Note"),
            Unparsed = bag.Get<string>("Unparsed"),
            Key = bag.Get<string>("Key"),
            Abstract = bag.Get<string>("Abstract"),
            Keywords = bag.Get<string[]>("Keywords") is [_, ..] keywords ? keywords : null,
            Affiliations = bag.Parts("Affiliations", ToAffiliation),
            Number = bag.Get<string>("Number"),
            Spans = bag.Parts("Spans", ToSpan) ?? [],
            Confidence = bag.Get<double>("Confidence") is >= 0 and <= 1 and var confidence
                ? confidence
                : throw Damaged("its confidence is not from 0 to 1"),
            Source = source,
            Sources = bag.Parts("Sources", ToSource) ?? (source is null ? [] : [source]),
        };
    }

    private static Contributor ToContributor(PSObject bag) =>
        new()
        {
            Family = bag.Get<string>("Family")
                ?? (
                    bag.Get<string>("Organization") is null
                        ? throw Damaged("a name has no Family or Organization")
                        : null
                ),
            Given = bag.Get<string>("Given"),
            Particle = bag.Get<string>("Particle"),
            Suffix = bag.Get<string>("Suffix"),
            Organization = bag.Get<string>("Organization"),
            Affiliations = bag.Parts("Affiliations", ToAffiliation),
        };

    private static Affiliation ToAffiliation(PSObject bag) =>
        new(bag.Get<string>("Text") ?? "")
        {
            Department = bag.Get<string>("Department"),
            Institution = bag.Get<string>("Institution"),
            City = bag.Get<string>("City"),
            Region = bag.Get<string>("Region"),
            PostCode = bag.Get<string>("PostCode"),
            Country = bag.Get<string>("Country"),
        };

    private static FieldSpan ToSpan(PSObject bag) =>
        new(
            bag.Get<string>("Label") ?? "",
            bag.Get<int>("Start"),
            bag.Get<int>("Length"),
            bag.Get<double>("Confidence")
        );

    private static SourceLocation ToSource(PSObject bag) =>
        new(bag.Get<string>("Path") ?? "", bag.Get<int?>("Line"), bag.Get<int?>("Page"));

    /// <summary>A value that was edited to be blank is absent.</summary>
    private static T? Get<T>(this PSObject bag, string name) =>
        Loose.Member(bag, name) is not { } value || (value is string text && string.IsNullOrWhiteSpace(text)) ? default
        : value is T typed || LanguagePrimitives.TryConvertTo(value, CultureInfo.InvariantCulture, out typed) ? typed
        : throw Damaged($"'{value}' cannot be its {name}");

    private static T[]? Parts<T>(this PSObject bag, string name, Func<PSObject, T> restore) =>
        Items(bag.Get<PSObject>(name))
            .Select(part =>
                part.BaseObject is string ? throw Damaged($"its {name} were turned into text") : restore(part)
            )
            .ToArray()
            is [_, ..] parts
            ? parts
            : null;

    private static InputException Damaged(string cause) =>
        new("DamagedReference", $"The reference was changed on its way here: {cause}.");
}
