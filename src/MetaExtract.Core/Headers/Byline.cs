using MetaExtract.Dictionaries;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>Mends the labels between the title and the text, where names and addresses take turns and the model mixes them up.</summary>
internal static class Byline
{
    /// <summary>The model is taken at its word above this probability.</summary>
    private const double Sure = 0.95;

    /// <summary>The same pages, in which a line that holds both names and an address has become two. The lines up to the title's end stay as they are.</summary>
    public static FrontPages Mend(FrontPages front, HeaderLine[] title, Lexicon lexicon)
    {
        var byline = front.IsThesis ? [] : Under(title, front.Lines);
        if (byline.Length == 0)
        {
            return front;
        }

        HeaderLine[] lines =
        [
            .. front.Lines[..byline[0].Index],
            .. ByBlocks([.. ByType([.. Parted(byline, lexicon)])]),
            .. front.Lines[(byline[^1].Index + 1)..],
        ];
        return new([.. lines.Select((line, index) => line with { Index = index })], front.Cover);
    }

    /// <summary>The lines after the title and on its page, up to the first heading or running text.</summary>
    private static HeaderLine[] Under(HeaderLine[] title, HeaderLine[] lines) =>
        title is [.., var last]
            ?
            [
                .. lines
                    .Skip(last.Index + 1)
                    .TakeWhile(line => line.Line.Page == last.Line.Page && !line.Line.IsRotated && !OpensText(line)),
            ]
            : [];

    /// <summary>The line as names or as an address, with the probability that the model divided among those two and its own choice.</summary>
    private static HeaderLine As(this HeaderLine line, string label)
    {
        string[] rivals = [line.Label, HeaderLabels.Author, HeaderLabels.Affiliation];
        var sum = rivals.Distinct().Sum(rival => line.Chances[rival]);
        return new(
            line.Index,
            line.Profile,
            line.Chances.ToDictionary(
                chance => chance.Key,
                chance =>
                    chance.Key == label ? sum
                    : rivals.Contains(chance.Key) ? 0
                    : chance.Value
            )
        );
    }

    private static bool OpensText(HeaderLine line) =>
        line.Heading is Heading.Abstract or Heading.Keywords or Heading.Introduction or Heading.Others
        || (line.Profile.IsProse && line.Label is HeaderLabels.Abstract or HeaderLabels.Body);

    /// <summary>Cuts "ANNA HOLM, Uppsala University, Sweden", if the model saw a name in it or it follows the title or another such line.</summary>
    private static IEnumerable<HeaderLine> Parted(HeaderLine[] byline, Lexicon lexicon)
    {
        var expectsNames = byline[0].Chances[HeaderLabels.Author] > 0.02;
        foreach (var line in byline)
        {
            var comma =
                line.Label == HeaderLabels.Author || (expectsNames && line.Label == HeaderLabels.Affiliation)
                    ? CommaBeforeAddress(line.Profile)
                    : null;
            expectsNames = comma is not null;
            if (comma is null)
            {
                yield return line;
                continue;
            }

            yield return Piece(0, comma.Token.Start).As(HeaderLabels.Author);
            yield return Piece(comma.Token.End, line.Text.Length).As(HeaderLabels.Affiliation);

            HeaderLine Piece(int start, int end) => line with { Profile = new(line.Line.Slice(start, end), lexicon) };
        }
    }

    /// <summary>An address starts at the name of an institute, or before a country, or sooner where names in capitals end. A marked one is the model's to find.</summary>
    private static Word? CommaBeforeAddress(LineProfile line)
    {
        var parts = HeaderLine.Split(line.Words, (_, word) => word is { Text: ",", Raised: false });
        var institute = parts.FindIndex(part =>
            part.Any(word => WordClasses.Of(word) is WordClass.Institution or WordClass.Department)
        );
        var hasCountry =
            parts.Count > 2
            && parts[^1].Length <= 3
            && WordClasses.Of(parts[^1][^1]) == WordClass.Country
            && !parts[^1]
                .Any(word => word.Match.Has(DictionaryKind.GivenName) && WordClasses.Of(word) != WordClass.Country);
        var start =
            institute >= 0 ? institute
            : hasCountry ? parts.Count - 2
            : 0;
        start =
            start > 0 && IsCapitals(parts[0]) && parts.FindIndex(part => !IsCapitals(part)) is > 0 and var mixed
                ? Math.Min(start, mixed)
                : start;
        return start > 0 && parts[..start].TrueForAll(IsNames) && !parts[start].Any(word => word.Raised)
            ? parts[start][0]
            : null;

        static bool IsCapitals(Word[] part) =>
            part.All(word => word.Raised || HeaderWords.ListAnd.Contains(word.Folded) || !word.Text.Any(char.IsLower));

        static bool IsNames(Word[] part) =>
            part.Count(word => word.IsCapitalised) >= 2
            && part.All(word =>
                word.Raised
                || word.Token.Kind != TokenKind.Number
                    && (!word.IsLowerCase || WordClasses.Of(word) is WordClass.And or WordClass.Particle)
            );
    }

    /// <summary>Where names and addresses are set in different sizes, the size of the surest name decides the doubtful lines.</summary>
    private static IEnumerable<HeaderLine> ByType(HeaderLine[] byline)
    {
        var surest = byline.MaxBy(line => line.Chances[HeaderLabels.Author])!;
        var isTelling =
            surest.Chances[HeaderLabels.Author] > 0.4
            && byline.Any(IsSmaller)
            && !byline.Any(line => line.SameSize(surest) && line.Chances[HeaderLabels.Affiliation] > Sure);
        return byline.Select(
            (line, i) =>
                line switch
                {
                    { Label: HeaderLabels.Note, Heading: Heading.None } when IsBeside(line) && IsName(line) => line.As(
                        HeaderLabels.Author
                    ),
                    { Label: HeaderLabels.Affiliation } when IsBetweenInstitutions(i) && IsPlainName(line) => line.As(
                        HeaderLabels.Author
                    ),
                    _ when !isTelling
                            || line.Heading != Heading.None
                            || line.Profile.Classes.Contains(WordClass.Group) => line,
                    { Label: HeaderLabels.Author }
                        when i > 0 && line.Line.Top > byline[i - 1].Line.Top && IsAddress(line) => line.As(
                        HeaderLabels.Affiliation
                    ),
                    { Label: HeaderLabels.Affiliation or HeaderLabels.Note } when IsName(line) => line.As(
                        HeaderLabels.Author
                    ),
                    _ => line,
                }
        );

        bool IsBeside(HeaderLine line) =>
            surest.Label == HeaderLabels.Author
            && line.Line.IsTypeset
            && Math.Abs(line.Line.Top - surest.Line.Top) < 0.002;

        bool IsBetweenInstitutions(int i) =>
            i > 0
            && i + 1 < byline.Length
            && byline[i - 1].Profile.Kind == "institution"
            && byline[i + 1].Profile.Kind == "institution";

        bool IsPlainName(HeaderLine line) =>
            surest.Label == HeaderLabels.Author
            && line.SameType(surest)
            && !line.Text.Contains(',')
            && line.Profile is { Kind: "names", Classes: [], Letters: [var first, _, ..] and { Length: <= 3 } }
            && first.Match.Has(DictionaryKind.GivenName);

        bool IsSmaller(HeaderLine line) => line.Line.FontSize < surest.Line.FontSize - 0.6;

        bool IsAddress(HeaderLine line) =>
            IsSmaller(line)
            && line.Chances[HeaderLabels.Affiliation] > (1 - line.Chances[line.Label]) / 2
            && (
                line.Chances[line.Label] < Sure
                || (surest.Line.Bold && line.Line is { Bold: false, StartsBlock: false })
            );

        bool IsName(HeaderLine line) =>
            line.SameType(surest)
            && line.Chances[HeaderLabels.Author] > 0.05
            && line.Profile.Kind is "names" or "capitals"
            && line.Profile.Classes.All(kind =>
                kind is WordClass.And or WordClass.Particle or WordClass.Degree or WordClass.Suffix
            );
    }

    /// <summary>Where one block is a name over its address, so are the others, unless a line of theirs starts as a name does.</summary>
    private static IEnumerable<HeaderLine> ByBlocks(HeaderLine[] byline)
    {
        var blocks = HeaderLine.Split(byline, (_, line) => line.Line.StartsBlock);
        var hasPattern = blocks.Exists(block =>
            block is [_, { Label: HeaderLabels.Affiliation }, ..] && IsOneName(block[0])
        );
        return blocks.SelectMany(block =>
            block.Select(
                (line, i) =>
                    hasPattern && i > 0 && IsOneName(block[0]) && IsDoubtful(line)
                        ? line.As(HeaderLabels.Affiliation)
                        : line
            )
        );

        static bool IsOneName(HeaderLine line) =>
            line is { Label: HeaderLabels.Author, Profile.Letters.Length: <= 3 } && !line.Text.Contains(',');

        static bool IsDoubtful(HeaderLine line) =>
            line
                is {
                    Label: HeaderLabels.Author,
                    Heading: Heading.None,
                    Profile.Letters: [{ IsCapitalised: true } first, _, _, ..]
                }
            && line.Chances[line.Label] < Sure
            && line.Profile.Words[0].Text.Length > 1
            && !first.Match.Has(DictionaryKind.GivenName);
    }
}
