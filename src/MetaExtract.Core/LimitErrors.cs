using static System.FormattableString;

namespace MetaExtract;

/// <summary>The errors that name one of the <see cref="Limits"/>.</summary>
internal static class LimitErrors
{
    public static InputException Size(string path) =>
        Exceeded(
            Invariant($"The file, packed or unpacked, is larger than the limit of {Limits.DocumentBytes >> 20} MB."),
            new(path)
        );

    public static InputException Pages(string path) =>
        Exceeded(Invariant($"The document has more than the limit of {Limits.Pages:N0} pages."), new(path));

    public static InputException Nesting(SourceLocation at) =>
        Exceeded(Invariant($"Markup is nested deeper than the limit of {Limits.NestingDepth}."), at);

    public static InputException Length(string what, SourceLocation at, int limit = Limits.ReferenceLength) =>
        Exceeded(Invariant($"The {what} is longer than the limit of {limit:N0} characters."), at);

    public static InputException Entities(SourceLocation at) =>
        Exceeded("The XML has a DTD that may declare external entities, which are not allowed.", at);

    private static InputException Exceeded(string cause, SourceLocation at) => new("LimitExceeded", cause, at);
}
