namespace MetaExtract.Tests.Lists;

/// <summary>References and prose from which tests make lists and papers.</summary>
internal static class ListText
{
    public const string Prose =
        "The method that we describe here reads each sentence in turn and gives every word the label that is "
        + "most likely in its context, as earlier authors have also done (Shannon, 1948). We show that it is "
        + "faster than the older methods and that it makes fewer mistakes on long texts.";

    public static readonly string[] All =
    [
        "Granovetter, M. S. (1973). The strength of weak ties. American Journal of Sociology, 78(6), 1360-1380.",
        "Kahneman, D., & Tversky, A. (1979). Prospect theory: An analysis of decision under risk. "
            + "Econometrica, 47(2), 263-291.",
        "Kuhn, T. S. (1962). The structure of scientific revolutions. Chicago: University of Chicago Press.",
        "Shannon, C. E. (1948). A mathematical theory of communication. Bell System Technical Journal, 27(3), 379-423.",
        "Turing, A. M. (1950). Computing machinery and intelligence. Mind, 59(236), 433-460.",
    ];

    public static readonly int?[] EntryYears = [1973, 1979, 1962, 1948, 1950];

    public static string Wrap(string text, string indent = "", int width = 60) =>
        text.Split(' ')
            .Aggregate(
                (wrapped, word) =>
                    wrapped.Length - wrapped.LastIndexOf('\n') + word.Length > width
                        ? $"{wrapped}\n{indent}{word}"
                        : $"{wrapped} {word}"
            );

    public static string Join(string between, Func<string, int, string>? write = null) =>
        string.Join(between, All.Select((work, i) => write?.Invoke(work, i + 1) ?? work));
}
