namespace MetaExtract.Headers;

/// <summary>Relabels the doubtful lines of a byline by comparing their font with that of its surest name.</summary>
internal sealed class BylineFonts
{
    /// <summary>Sizes are compared only with a line that is likelier than this to be names.</summary>
    private const double LeastChanceOfSurest = 0.4;

    /// <summary>The chance that a line needs to be relabelled as names.</summary>
    private const double LeastAuthorChance = 0.05;

    private const int MostWordsInName = 3;

    private readonly HeaderLine[] byline;
    private readonly HeaderLine surest;
    private readonly bool sizesTell;

    private BylineFonts(HeaderLine[] byline)
    {
        this.byline = byline;
        surest = byline.MaxBy(line => line.Chance(HeaderLabels.Author))!;
        sizesTell = NamesAreLargerThanAddresses();
    }

    public static HeaderLine[] Relabel(HeaderLine[] byline) => [.. byline.Select(new BylineFonts(byline).Relabel)];

    private static bool MayStandInNames(WordClass kind) =>
        kind is WordClass.And or WordClass.Particle or WordClass.Degree or WordClass.Suffix;

    private HeaderLine Relabel(HeaderLine line, int at) =>
        IsNameInSameRow(line) ? line.AsAuthor("it is a name beside another, in the same font")
        : IsNameBetweenInstitutions(line, at) ? line.AsAuthor("it is a name between two institutions")
        : !IsToldBySize(line) ? line
        : IsAddressInSmallerType(line, at) ? line.AsAffiliation("it is set smaller than the names above it")
        : IsNameInAuthorsFont(line) ? line.AsAuthor("it is a name in the font of the other names")
        : line;

    private bool NamesAreLargerThanAddresses() =>
        surest.Chance(HeaderLabels.Author) > LeastChanceOfSurest
        && byline.Any(line => IsSmaller(line) && line.Profile.Kind != HeaderLineKinds.Mail)
        && !byline.Any(line => line.SameSize(surest) && line.Chance(HeaderLabels.Affiliation) > Byline.Sure);

    /// <summary>A collaboration's name, or a line with a heading, may be in any size.</summary>
    private bool IsToldBySize(HeaderLine line) =>
        sizesTell && line.Heading == Heading.None && !line.Profile.Has(WordClass.Group);

    /// <summary>One of several names side by side, each of which the reader gave as a line of its own.</summary>
    private bool IsNameInSameRow(HeaderLine line) =>
        line is { Label: HeaderLabels.Note, Heading: Heading.None }
        && surest.Label == HeaderLabels.Author
        && line.IsBeside(surest)
        && LooksLikeNames(line);

    /// <summary>"University of Leeds", then "Hans-Peter Vogt", then "University of Kent".</summary>
    private bool IsNameBetweenInstitutions(HeaderLine line, int at) =>
        line.Label == HeaderLabels.Affiliation
        && surest.Label == HeaderLabels.Author
        && IsInstitution(at - 1)
        && IsInstitution(at + 1)
        && line.SameFont(surest)
        && IsOnePlainName(line.Profile);

    private static bool IsOnePlainName(LineProfile line) =>
        line is { Kind: HeaderLineKinds.Names, Classes: [], Words.Length: > 1 and <= MostWordsInName }
        && line.Words[0].IsGivenName
        && !line.Line.Text.Contains(',');

    /// <summary>"Bundesanstalt Wasserbau Karlsruhe" under a name, which the model took for more names.</summary>
    private bool IsAddressInSmallerType(HeaderLine line, int at)
    {
        var isUnderPrevious = at > 0 && line.Top > byline[at - 1].Top;
        var hasMostOfTheDoubt = line.Chance(HeaderLabels.Affiliation) > (1 - line.LabelChance) / 2;
        var isPlainUnderBold = surest.Line.Bold && !line.Line.Bold && !line.StartsBlock;
        return line.Label == HeaderLabels.Author
            && isUnderPrevious
            && IsSmaller(line)
            && hasMostOfTheDoubt
            && (line.LabelChance < Byline.Sure || isPlainUnderBold);
    }

    private bool IsNameInAuthorsFont(HeaderLine line) =>
        line.Label is HeaderLabels.Affiliation or HeaderLabels.Note && LooksLikeNames(line);

    private bool LooksLikeNames(HeaderLine line) =>
        line.SameFont(surest)
        && line.Chance(HeaderLabels.Author) > LeastAuthorChance
        && line.Profile.MayBeNames
        && line.Profile.Classes.All(MayStandInNames);

    private bool IsInstitution(int at) => byline.ElementAtOrDefault(at)?.Profile.Kind == HeaderLineKinds.Institution;

    private bool IsSmaller(HeaderLine line) => line.IsSmallerThan(surest);
}
