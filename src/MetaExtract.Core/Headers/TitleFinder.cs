using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>Chooses the title by the model's probabilities and by the size of the type, which the model knows only roughly.</summary>
internal static class TitleFinder
{
    private static readonly WordSet English = new(string.Join(' ', HeaderWords.EnglishSmallWords));
    private static readonly WordSet Foreign = new(string.Join(' ', HeaderWords.ForeignSmallWords));

    public static HeaderLine[] Find(HeaderLine[] lines)
    {
        var passages = Passages(
            lines
                .TakeWhile(line => line.Line.Page <= lines[0].Line.Page + 1)
                .Take(200)
                .Where(line => !line.Line.IsRotated && !(line.Heading == Heading.Genre && line.Profile.IsOnlyHeading))
        );
        var usual = UsualSize(lines);
        if (passages.MaxBy(Score) is not { } best || Score(best) < 0.05)
        {
            return [];
        }

        // The model, which learnt from English, prefers the translation under a title.
        best = passages.Find(above =>
            above[^1].Index + 1 == best[0].Index
            && above[0].SameSize(best[0])
            && Prominence(best[0]) > 1.15
            && above.Max(Chance) > 0.1
            && above.Sum(line => line.Profile.Letters.Length) >= 4
            && IsTranslation(above, best)
        ) ?? best;

        // In type no larger than the text's, only the model can tell where the title ends.
        var likeliest = best.Max(Chance);
        List<HeaderLine> title =
        [
            .. best.Where(line =>
                Chance(line) >= likeliest / 2 || (Prominence(line) > 1.15 && line.Chances[HeaderLabels.Author] < 0.5)
            ),
        ];
        foreach (
            var next in passages
                .SkipWhile(passage => passage != best)
                .Skip(1)
                .TakeWhile(next => next[0].Index == title[^1].Index + 1 && Continues(title, next))
        )
        {
            title.AddRange(next.TakeWhile(line => line.Label == HeaderLabels.Title));
        }

        if (
            passages.Find(next => next[0].Index == title[^1].Index + 1) is { } under
            && (IsBetweenColonAndAuthors(under) || IsSubtitle(under, title, usual))
        )
        {
            title.AddRange(under);
        }

        var start = passages
            .TakeWhile(passage => passage != best)
            .LastOrDefault(before =>
                before[^1].Index + 1 == title[0].Index
                && before[^1].SameSize(title[0])
                && before.All(line => line.Label == HeaderLabels.Title)
                && !IsTranslation(before, title)
            );
        return WithoutTranslation([.. start ?? [], .. title]);

        // That is a subtitle, whatever it looks like.
        bool IsBetweenColonAndAuthors(HeaderLine[] passage) =>
            title[^1].Profile.Ending == ":"
            && lines.ElementAtOrDefault(passage[^1].Index + 1) is { Label: HeaderLabels.Author } names
            && names.Line.FontSize < passage[0].Line.FontSize;

        double Prominence(HeaderLine line) =>
            usual > 0 && line.Line.FontSize > 0 ? Math.Min(line.Line.FontSize / usual, 2.5) : 1;

        // Of two titles, such as an original and its translation, the earlier wins. Authors follow a title, but never in much larger type.
        double Score(HeaderLine[] passage)
        {
            var standsOut = Prominence(passage[0]) > 1.3 && passage.Sum(line => line.Profile.Letters.Length) >= 4;
            var authors = lines
                .Skip(passage[^1].Index + 1)
                .Take(2)
                .FirstOrDefault(line => line.Label == HeaderLabels.Author);
            var byline =
                authors is null ? 1
                : authors.Line.FontSize > 1.3 * passage[0].Line.FontSize ? 0.3
                : 1.5;
            var isSecond = passage[0].Index > 0 && Chance(lines[passage[0].Index - 1]) > 0.5 && passages[0] != passage;
            return (passage.Max(Chance) + (standsOut ? 0.05 : 0))
                * Math.Pow(Prominence(passage[0]), 1.5)
                * (isSecond ? 0.8 : byline)
                * (passage[0].Line.Page == lines[0].Line.Page ? 1 : 0.3);
        }
    }

    public static string? Text(HeaderLine[] title, Prose prose) =>
        prose
            .Join(
                title.Select(
                    (line, i) => i == 0 ? WithoutLabel(Markers.Unmarked(line.Line)) : Markers.Unmarked(line.Line)
                )
            )
            ?.TrimEnd(" *∗⁎⋆†‡☆✩★".ToCharArray());

    /// <summary>The median.</summary>
    public static double UsualSize(HeaderLine[] lines) =>
        lines.Select(line => line.Line.FontSize).Order().ElementAtOrDefault(lines.Length / 2);

    private static double Chance(HeaderLine line) => line.Chances[HeaderLabels.Title];

    /// <summary>The runs of lines in one block and one size of type.</summary>
    private static List<HeaderLine[]> Passages(IEnumerable<HeaderLine> lines) =>
        HeaderLine.Split(lines, (before, line) =>
            line.Index != before.Index + 1 || line.Line.StartsBlock || !line.SameSize(before)
        );

    /// <summary>The rest of a title whose lines are spaced out, or a subtitle.</summary>
    private static bool Continues(List<HeaderLine> title, HeaderLine[] next) =>
        next[0].Label == HeaderLabels.Title
        && !IsTranslation(title, next)
        && (Chance(next[0]) > 0.8 || next[0].SameSize(title[^1]) || title[^1].Profile.Ending is ":" or "-");

    /// <summary>Type between the title's and the text's, and small words that no list of names has.</summary>
    private static bool IsSubtitle(HeaderLine[] next, List<HeaderLine> title, double usual) =>
        next.Length <= 2
        && next[0].Line.FontSize > 1.12 * usual
        && next[0].Line.FontSize < title[^1].Line.FontSize
        && !IsTranslation(title, next)
        && next.All(line =>
            line
                is {
                    Heading: Heading.None,
                    Line.Superscripts: [],
                    Label: not (HeaderLabels.Citation or HeaderLabels.Date or HeaderLabels.Contact)
                }
            && !line.Profile.Classes.Any(kind => kind is not (WordClass.And or WordClass.Particle or WordClass.Country))
            && !AbstractFinder.EndsSentence(line)
        )
        && next.SelectMany(line => line.Profile.Letters)
            .Any(word => word.IsLowerCase && WordClasses.Of(word) == WordClass.None);

    /// <summary>Where no gap parts the two, a translation is told by its capital and its like length too.</summary>
    private static HeaderLine[] WithoutTranslation(HeaderLine[] title) =>
        title[
            ..Enumerable
                .Range(1, title.Length - 1)
                .FirstOrDefault(
                    cut =>
                        char.IsUpper(title[cut].Text[0])
                        && title[cut - 1].Profile.Words[^1] is { Text.Length: > 4 }
                        && IsTranslation(title[..cut], title[cut..])
                        && (double)title[..cut].Sum(line => line.Profile.Width)
                            / title[cut..].Sum(line => line.Profile.Width)
                            is > 0.75
                                and < 1.33
                        && title.SelectMany(line => line.Profile.Words).Count(word => Foreign.Has(word.Token)) > 1,
                    title.Length
                )
        ];

    private static bool IsTranslation(IReadOnlyList<HeaderLine> first, IReadOnlyList<HeaderLine> second)
    {
        return first[^1].Profile.Ending is not (":" or "-") && Language(first) * Language(second) < 0;

        // Positive for English and negative for any other, by the small words and the letters. A long title with no sign is English.
        static int Language(IReadOnlyList<HeaderLine> lines) =>
            lines.SelectMany(line => line.Profile.Words).Sum(Vote) is var votes and not 0
                ? votes
                : lines.Sum(line => line.Profile.Letters.Length) / 6;

        static int Vote(Word word) =>
            English.Has(word.Token) ? 2
            : Foreign.Has(word.Token) || (word.Text.Length > 2 && word.IsLetters && !word.Text.All(char.IsAscii)) ? -1
            : 0;
    }

    /// <summary>Drops "Title:", the "#" of a heading in plain text, and a badge in capitals before a title that is not.</summary>
    private static string WithoutLabel(string text) =>
        Headings.Opening(text) switch
        {
            (Heading.Title, var after) when after.TrimStart() is [':', ..] or [] => after.TrimStart(' ', ':'),
            (Heading.Genre, [' ', var first, ..] after)
                when char.IsUpper(first) && after.Any(char.IsLower) && !text[..^after.Length].Any(char.IsLower) =>
                after,
            _ => text is ['#', ..] && text.TrimStart('#') is [' ' or '\u00A0', ..] rest ? rest : text,
        };
}
