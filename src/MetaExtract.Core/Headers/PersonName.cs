using MetaExtract.Dictionaries;
using MetaExtract.References;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>Decides where a family name starts. One of several words is rare, so the model's choice of one needs support from the page.</summary>
internal sealed class PersonName(HeaderLine[] pages)
{
    private static readonly WordSet Hispanic = new(string.Join(' ', HeaderWords.HispanicPlaces));

    /// <summary>The words of the lines that may cite the paper, as in "Rios Rodriguez D" or "Rios Rodriguez et al".</summary>
    private readonly string cited = Letters(
        pages
            .Where(line => line.Label is not (HeaderLabels.Author or HeaderLabels.Body))
            .SelectMany(line => line.Profile.Words)
    );

    /// <summary>Only its umlaut tells the German for a university from the Catalan.</summary>
    private readonly bool isHispanic = pages.Any(line =>
        line.Label == HeaderLabels.Affiliation
        && line.Profile.Letters.Any(word => Hispanic.Has(word.Token) && !word.Text.AsSpan().ContainsAny("äÄ¨\u0308"))
    );

    /// <summary>Null for words that are no name.</summary>
    public Contributor? Of(Word[] given, Word[] family, Word[] suffix)
    {
        Word[] all = [.. given.Concat(family).OrderBy(word => (word.Line, word.Token.Start))];
        if (all is [{ Token.Kind: TokenKind.Ideographs }, ..])
        {
            return NameParser.Parse(Word.Join(all))?[0];
        }

        if (!IsInverted(given, family, all))
        {
            var names = Names(all);
            var start = names.Count == 0 ? 0 : FamilyStart(names, Names(given).Count);
            (given, family) = (
                [.. names[..start].SelectMany(name => name)],
                [.. names[start..].SelectMany(name => name)]
            );
        }

        Word[][] particles = [.. Names(family).SkipLast(1).TakeWhile(name => IsParticle(name) && name[0].IsLowerCase)];
        var isInstitute = all.Any(word =>
            word.Text.Length > 5 && WordClasses.Of(word) is WordClass.Institution or WordClass.Department
        );
        return isInstitute || !all.Any(word => word.IsLetters && word.Text.Length > 1)
            ? null
            : new()
            {
                Family = WithoutBadge(Text(family[particles.Length..])?.TrimEnd('.')),
                Given = Text(given),
                Particle = Text(family[..particles.Length]),
                Suffix = Text(suffix),
            };
    }

    /// <summary>The model's word for it is not enough: it takes initials, capitals or a comma too.</summary>
    private static bool IsInverted(Word[] given, Word[] family, Word[] all) =>
        given.Length > 0
        && family.Length > 0
        && all[0] == family[0]
        && (
            given.All(word => word.Text.Length <= 3 && !word.Text.Any(char.IsLower))
            || (IsCapitals(family) && !IsCapitals(given))
            || given[0].Token.Start > family[^1].Token.End + 1
        );

    /// <summary>What stands between spaces: "J.-P.", "O'Neil".</summary>
    private static List<Word[]> Names(Word[] words)
    {
        var names = HeaderLine.Split(words, (before, word) =>
            word.IsLetters && before.Folded is not ("-" or "'") && (word.FollowsSpace || before.Text == ".")
        );
        return names.FindAll(name => name.Any(word => word.IsLetters));
    }

    private static bool IsParticle(Word[] name) => name is [var word] && WordClasses.Of(word) == WordClass.Particle;

    private static bool IsLink(Word[] name) => name is [var word] && HeaderWords.FamilyNameLinks.Contains(word.Text);

    private static bool HasHispanicEnding(Word word) =>
        HeaderWords.HispanicEndings.Any(ending => word.Folded.EndsWith(ending, StringComparison.Ordinal));

    private static bool IsInitials(Word[] name) => name.All(word => !word.IsLetters || word.Text.Length == 1);

    private static bool IsCapitals(Word[] name) => !IsInitials(name) && !name.Any(word => word.Text.Any(char.IsLower));

    private static string Letters(IEnumerable<Word> words) =>
        $" {string.Join(' ', words.Where(word => word.IsLetters).Select(word => word.Folded))} ";

    private static string? Text(IEnumerable<Word> words) =>
        Word.Join(words).Trim(',', ';', ' ') is { Length: > 0 } text ? text : null;

    /// <summary>The ORCID badge after a name is often set as the letters "ID".</summary>
    private static string? WithoutBadge(string? name) =>
        name is [.., var last, 'I' or 'i', 'D'] && char.IsLower(last) ? name[..^2] : name;

    /// <param name="proposed">Where the model starts it.</param>
    private int FamilyStart(List<Word[]> names, int proposed)
    {
        var start = names.Count - 1;
        if (IsCapitals(names[start]) && names.Exists(name => name.Any(word => word.Text.Any(char.IsLower))))
        {
            start = names.FindLastIndex(name => !IsCapitals(name)) + 1;
        }
        else if (
            start >= 2
            && !IsInitials(names[start - 1])
            && !IsParticle(names[start - 1])
            && IsCompound(names, proposed < start)
        )
        {
            start--;
        }

        while (
            start > 1
            && (
                IsParticle(names[start - 1]) && (names[start - 1][0].IsLowerCase || proposed < start)
                || IsLink(names[start - 1])
                || IsLink(names[start])
            )
        )
        {
            start--;
        }

        return start;
    }

    private bool IsCompound(List<Word[]> names, bool proposed)
    {
        var (initial, middle, last) = (names[0][0].Folded[..1], names[^2][0], Letters(names[^1]));
        var both = Letters([.. names[^2], .. names[^1]]);
        if (
            Cites($"{both}{initial} ")
            || HeaderWords.EtAl.Any(others => Cites($"{both}{others} "))
                && !Cites(Letters(names[^3..].SelectMany(name => name)))
        )
        {
            return true;
        }

        var isFamilyName =
            proposed
            || (middle.Match.Has(DictionaryKind.FamilyName) && !middle.Match.Has(DictionaryKind.GivenName))
            || (names.Count > 3 && !IsInitials(names[1]));
        return isFamilyName
            && (isHispanic || HasHispanicEnding(middle) || HasHispanicEnding(names[^1][0]))
            && !Cites($"{last}{initial}{middle.Folded[0]} ");

        bool Cites(string text) => cited.Contains(text, StringComparison.Ordinal);
    }
}
