using System.Text.RegularExpressions;
using MetaExtract.Dictionaries;
using MetaExtract.Readers;
using MetaExtract.References;
using MetaExtract.Sequences;
using MetaExtract.Text;
using static MetaExtract.Headers.AuthorLabels;

namespace MetaExtract.Headers;

/// <summary>An author, with the markers after the name and the line on which it stands.</summary>
internal sealed record MarkedAuthor(Contributor Person, string[] Markers, HeaderLine Line, double Confidence);

/// <summary>Reads the people and the collaboration in the lines of authors.</summary>
internal static partial class AuthorList
{
    /// <summary>The run that follows the title, and those in its type that stand above the abstract. Later ones repeat names, or name other people.</summary>
    public static List<HeaderLine[]> Find(FrontPages front, HeaderLine[] title)
    {
        List<HeaderLine> lines = [];
        HeaderLine[] candidates =
        [
            .. front
                .Lines.Except(title)
                .Where(line => line.Heading is not (Heading.Contact or Heading.Others or Heading.Citation)),
        ];
        foreach (var line in candidates)
        {
            if (line.Label == HeaderLabels.Author || (lines is [.., var last] && RunsOn(last, line)))
            {
                lines.Add(line);
            }
        }

        var runs = HeaderLine.Runs(lines);
        if (runs.Count == 0)
        {
            var best = candidates
                .Where(line => line.Profile.Words.Length > 1 && !line.Profile.Words.Any(word => word.Shape == "year"))
                .MaxBy(Chance);
            return title.Length > 0 && best is not null && Chance(best) > 0.05
                ?
                [
                    [best],
                ]
                : [];
        }

        var titleEnd = title.LastOrDefault()?.Index ?? 0;
        var first = runs.Find(run => run[0].Index > titleEnd && run[0].Index <= titleEnd + 4 && run.Max(Chance) > 0.7)
            ?? runs.MaxBy(run => run.Sum(Chance))!;
        var end = front
            .Lines.Skip(first[^1].Index + 1)
            .FirstOrDefault(line =>
                line.Heading == Heading.Others
                || (line.Label is HeaderLabels.Abstract or HeaderLabels.Body && line.Profile.IsProse)
            );
        return front.IsThesis
            ? [first]
            : runs.FindAll(run =>
                run == first
                || (
                    run[0].Index > Math.Min(titleEnd, first[0].Index)
                    && run[0].SameSize(first[0])
                    && IsAbove(run[0], end)
                )
            );
    }

    /// <summary>A later run that only repeats names adds nobody.</summary>
    public static List<MarkedAuthor> Read(
        List<HeaderLine[]> runs,
        PersonName names,
        SequenceModel model,
        Lexicon lexicon
    )
    {
        List<MarkedAuthor> authors = [];
        foreach (var run in runs)
        {
            MarkedAuthor[] found = [.. Read(run, names, model, lexicon)];
            authors.AddRange(
                found.All(next => authors.Exists(author => author.Person == next.Person)) && found.Length < 10
                    ? []
                    : found
            );
        }

        return authors;
    }

    private static double Chance(HeaderLine line) => line.Chances[HeaderLabels.Author];

    private static bool RunsOn(HeaderLine last, HeaderLine line) =>
        line.Index == last.Index + 1
        && line.SameSize(last)
        && !line.Line.StartsBlock
        && Chance(line) > 0.02
        && line.Profile.Kind is "names" or "capitals"
        && last.Profile.Words[^1].Folded is var end
        && (end is "," or "&" or "-" || HeaderWords.ListAnd.Contains(end));

    private static bool IsAbove(HeaderLine line, HeaderLine? other) =>
        other is null
        || line.Index < other.Index
        || (
            line.Line.IsTypeset
            && line.Line.Page == other.Line.Page
            && line.Line.Top < other.Line.Top
            && Chance(line) > 0.8
        );

    private static IEnumerable<MarkedAuthor> Read(
        HeaderLine[] run,
        PersonName names,
        SequenceModel model,
        Lexicon lexicon
    )
    {
        var words = Word.Split(
            [
                .. run.Select(line =>
                    line.Line with
                    {
                        Text = Address().Replace(line.Text, match => new string(' ', match.Length)),
                    }
                ),
            ],
            lexicon
        );
        words = [.. words.Except(Collaboration.In(words))];
        if (words.Length == 0)
        {
            yield break;
        }

        var posterior = model.ForwardBackward(WordFeatures.Of(words));
        var labels = Mend(words, [.. posterior.Labels]);

        // Some journals put the markers before the names.
        var markersLead = words[0].Raised && words[0].Token.Kind != TokenKind.Punctuation && !words[^1].Raised;
        foreach (
            var person in HeaderLine.Split(Enumerable.Range(0, words.Length), (before, i) =>
                markersLead && labels[i] == Marker
                    ? labels[before] != Marker
                    : labels[i] is OpeningGiven or OpeningFamily && !(markersLead && labels[before] == Marker)
            )
        )
        {
            if (names.Of(With(OpeningGiven, Given), With(OpeningFamily, Family), With(Suffix)) is { } contributor)
            {
                yield return new(
                    contributor,
                    Markers.In(With(Marker)),
                    run[words[person[0]].Line],
                    person.Min(Sureness)
                );
            }

            Word[] With(params string[] wanted) =>
                [.. person.Where(i => wanted.Contains(labels[i])).Select(i => words[i])];
        }

        // Which words are a name and where it starts; how it divides is decided later.
        double Sureness(int i) =>
            words[i].Token.Kind != TokenKind.Word || words[i].Raised
                ? 1
                : labels[i] switch
                {
                    OpeningGiven or OpeningFamily => posterior.Marginals[i][OpeningGiven]
                        + posterior.Marginals[i][OpeningFamily],
                    Given or Family => posterior.Marginals[i][Given] + posterior.Marginals[i][Family],
                    var label => posterior.Marginals[i][label],
                };
    }

    /// <summary>A superscript is a marker, a short run of ideographs is a name, and a lone word belongs to the name beside it.</summary>
    private static string[] Mend(Word[] words, string[] labels)
    {
        var hasCommas = words.Any(word => !word.Raised && word.Folded is "," or "、" or ";");
        for (var i = 0; i < words.Length; i++)
        {
            var followsName = i > 0 && labels[i - 1] is OpeningGiven or OpeningFamily or Given or Family;
            var leavesOneWord =
                i > 0
                && (
                    labels[i - 1] is OpeningGiven or OpeningFamily || labels.ElementAtOrDefault(i + 1) is null or Marker
                );
            labels[i] = words[i] switch
            {
                { Raised: true } => Marker,
                { Token.Kind: TokenKind.Number, Text.Length: <= 2 } when followsName => Marker,
                { Token.Kind: TokenKind.Ideographs, Text.Length: <= 5 } => followsName
                && labels[i - 1] == OpeningFamily
                && !words[i].StartsLine
                && (hasCommas || words[i - 1].Text.Length == 1)
                    ? Given
                    : OpeningFamily,
                { Token.Kind: TokenKind.Punctuation }
                    when i > 0 && words[i - 1].Token.Kind == TokenKind.Ideographs && !words[i].IsFootnoteSign =>
                    TokenSequence.Other,
                _ when followsName && labels[i] is OpeningGiven or OpeningFamily && leavesOneWord => Family,
                _ => labels[i],
            };
        }

        return labels;
    }

    /// <summary>An e-mail address, a link, an ORCID, ORCID's badge after a marker, or a line in brackets.</summary>
    [GeneratedRegex(
        @"[\w.+-]{1,64}@[\w.-]{1,100}|https?://\S{1,200}|(ORCID:? ?)?\d{4}[-−–]\d{4}[-−–]\d{4}[-−–]\d{3}[\dX]|(?<=[\d*] ?)[Ii]D\b|^\([^()]*\)$"
    )]
    private static partial Regex Address();
}
