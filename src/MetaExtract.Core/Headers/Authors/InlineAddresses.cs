using MetaExtract.Dictionaries;

namespace MetaExtract.Headers;

/// <summary>Cuts a line such as "ANNA HOLM, Uppsala University, Sweden" into its names and its address.</summary>
internal static class InlineAddresses
{
    private const string Reason = "it has names and then an address, and was cut at the comma between them";

    /// <summary>Right under the title, this small a chance of names is enough to look for them.</summary>
    private const double LeastAuthorChance = 0.02;

    /// <summary>A comma and two words, as in ", New Zealand".</summary>
    private const int MostTokensInCountry = 3;

    /// <summary>A given name and a family name.</summary>
    private const int FewestWordsInName = 2;

    /// <summary>A line that the model calls an affiliation is cut only under the title or another such line.</summary>
    public static HeaderLine[] CutOff(HeaderLine[] byline, Lexicon lexicon)
    {
        List<HeaderLine> lines = [];
        var expectsNames = byline[0].Chance(HeaderLabels.Author) > LeastAuthorChance;
        foreach (var line in byline)
        {
            var mayHaveNames =
                line.Label == HeaderLabels.Author || (expectsNames && line.Label == HeaderLabels.Affiliation);
            var comma = mayHaveNames ? CommaBeforeAddress(line) : null;
            expectsNames = comma is not null;
            if (comma is null)
            {
                lines.Add(line);
            }
            else
            {
                lines.Add(Piece(line, 0, comma.Token.Start, lexicon).AsAuthor(Reason));
                lines.Add(Piece(line, comma.Token.End, line.Text.Length, lexicon).AsAffiliation(Reason));
            }
        }

        return [.. lines];
    }

    private static HeaderLine Piece(HeaderLine line, int start, int end, Lexicon lexicon)
    {
        var profile = new LineProfile(line.Line.Slice(start, end), lexicon);
        return line with { Profile = profile };
    }

    private static HeaderToken? CommaBeforeAddress(HeaderLine line)
    {
        // Each part but the first starts with its comma.
        var parts = line.Profile.Tokens.SplitWhere((_, token) => token is { Text: ",", IsRaised: false });
        var start = AddressStart(parts);
        var isCut = start > 0 && parts[..start].TrueForAll(IsNames) && !HasMarker(parts[start]);
        return isCut ? parts[start][0] : null;
    }

    /// <summary>The part that names an institute, or else the one before a country. 0 if there is neither.</summary>
    private static int AddressStart(List<HeaderToken[]> parts)
    {
        var institute = parts.FindIndex(part => part.Any(token => token.NamesInstitute));
        var start =
            institute >= 0 ? institute
            : EndsWithCountry(parts) ? parts.Count - 2
            : 0;

        // Names in capitals end where the capitals do: "ANNA HOLM, Marine Geology, Uppsala University".
        var firstInMixedCase = parts.FindIndex(part => !IsInCapitals(part));
        return firstInMixedCase > 0 ? Math.Min(start, firstInMixedCase) : start;
    }

    /// <summary>"Jean Martin, Ifremer, France", but not "Jean Martin, Wei Zhang, Anna France".</summary>
    private static bool EndsWithCountry(List<HeaderToken[]> parts) =>
        parts is [_, _, .., var last]
        && last.Length <= MostTokensInCountry
        && last[^1].Class == WordClass.Country
        && !last.Any(token => token.IsGivenName && token.Class != WordClass.Country);

    private static bool IsInCapitals(HeaderToken[] part) =>
        part.All(token => token.IsRaised || !token.HasLowerCase || token.IsOneOf(HeaderWords.ListAnd));

    /// <summary>An address with a marker is left to the author model, which knows those.</summary>
    private static bool HasMarker(HeaderToken[] part) => part.Any(token => token.IsRaised);

    private static bool IsNames(HeaderToken[] part) =>
        part.Count(token => token.IsCapitalised) >= FewestWordsInName && part.All(MayBeAmongNames);

    private static bool MayBeAmongNames(HeaderToken token) =>
        token.IsRaised || token.Class is WordClass.And or WordClass.Particle || !(token.IsNumber || token.IsLowerCase);
}
