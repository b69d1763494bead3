using MetaExtract.References;

namespace MetaExtract.Headers;

/// <summary>Makes a person of the tokens that the author model took for one name.</summary>
internal sealed class AuthorNames(HeaderLine[] pages)
{
    /// <summary>"JAB" in "Carter JAB".</summary>
    private const int MostJoinedInitials = 3;

    /// <summary>Shorter words for an institute, such as "Lab" and "Dep", are people's names too.</summary>
    private const int ShortestInstituteWord = 6;

    private readonly FamilyNameStart familyStart = new(pages);

    /// <summary>Null for tokens that are no name.</summary>
    public Contributor? Of(HeaderToken[] given, HeaderToken[] family, HeaderToken[] suffix)
    {
        HeaderToken[] all = [.. given.Concat(family).OrderBy(token => (token.LineIndex, token.Token.Start))];
        if (all is [{ IsIdeographs: true }, ..])
        {
            return NameParser.Parse(HeaderTokenizer.Join(all))?[0];
        }

        if (all.Any(NamesInstitute) || !all.Any(token => token.IsLetters && token.Text.Length > 1))
        {
            return null;
        }

        if (!IsFamilyFirst(given, family, all[0]))
        {
            var words = BylineWord.Split(all);
            var start = familyStart.In(words, proposed: BylineWord.Split(given).Count);
            given = BylineWord.TokensOf(words[..start]);
            family = BylineWord.TokensOf(words[start..]);
        }

        var particles = BylineWord.Split(family).SkipLast(1).TakeWhile(word => word.IsLowerCaseParticle).Count();
        return new()
        {
            Family = WithoutOrcidBadge(Text(family[particles..])?.TrimEnd('.')),
            Given = Text(given),
            Particle = Text(family[..particles]),
            Suffix = Text(suffix),
        };
    }

    private static bool NamesInstitute(HeaderToken token) =>
        token.NamesInstitute && token.Text.Length >= ShortestInstituteWord;

    /// <summary>The model's word for it is not enough. It takes "Zhang W", "ZHANG Wei" or "Zhang, Wei".</summary>
    private static bool IsFamilyFirst(HeaderToken[] given, HeaderToken[] family, HeaderToken first)
    {
        if (given.Length == 0 || family.Length == 0 || first != family[0])
        {
            return false;
        }

        var givenIsInitials = given.All(token => token.Text.Length <= MostJoinedInitials && !token.HasLowerCase);
        var onlyFamilyIsCapitals = new BylineWord(family).IsInCapitals && !new BylineWord(given).IsInCapitals;
        var hasCommaBetween = given[0].Token.Start > family[^1].Token.End + 1;
        return givenIsInitials || onlyFamilyIsCapitals || hasCommaBetween;
    }

    private static string? Text(HeaderToken[] tokens) =>
        HeaderTokenizer.Join(tokens).Trim(',', ';', ' ') is { Length: > 0 } text ? text : null;

    /// <summary>The ORCID badge after a name is often set as letters: "LindqvistID".</summary>
    private static string? WithoutOrcidBadge(string? name) =>
        name is [.., var last, 'I' or 'i', 'D'] && char.IsLower(last) ? name[..^2] : name;
}
