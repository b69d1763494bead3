using MetaExtract.References;

namespace MetaExtract.Headers;

/// <summary>Finds when the paper was published. The dates of receipt and acceptance are not that.</summary>
internal static class OwnDate
{
    /// <summary>The date starts within this many tokens of "Published".</summary>
    private const int TokensToDate = 6;

    /// <summary>"5 de marzo de 2019" and a stop.</summary>
    private const int MostTokensInDate = 6;

    /// <summary>A word this short may stand inside a date, as "de" and "th" do.</summary>
    private const int LongestWordInDate = 2;

    private const int MostTokensInLineOfDate = 9;

    /// <summary>The year stands among this many tokens from the copyright sign on.</summary>
    private const int TokensInCopyright = 8;

    /// <summary>In order of trust.</summary>
    private static readonly (DateSource Source, string Reason)[] Sources =
    [
        (CalledPublished, "it has a date that is called published"),
        (InArXivStamp, "it has the date of the arXiv stamp"),
        (OnItsOwnLine, "it is a date on a line of its own"),
        (InOwnCitation, "it has the year of the paper's own citation"),
        (OfCopyright, "it has the year of the copyright"),
    ];

    /// <summary>Gives the tokens of a line that may be the date, or none.</summary>
    private delegate IEnumerable<HeaderToken> DateSource(HeaderLine line, HeaderLine[] lines);

    /// <summary>In ISO 8601.</summary>
    public static HeaderValue? Find(HeaderLine[] lines)
    {
        var candidates = Array.FindAll(lines, line => line.Line.IsRotated || IsFrontMatter(line, lines[0].Page));
        foreach (var (source, reason) in Sources)
        {
            foreach (var line in candidates)
            {
                if (Dates.Parse(HeaderTokenizer.Join(source(line, lines))) is var (_, iso))
                {
                    return new(iso, line.Because(reason));
                }
            }
        }

        return null;
    }

    private static bool IsFrontMatter(HeaderLine line, int firstPage) =>
        line.Page <= firstPage + 1 && !line.IsAbstractOrBody && line.Label != HeaderLabels.Title;

    /// <summary>
    /// "Accepted 9 January 2019; published online 14 February 2019". The date may be on the next line.
    /// </summary>
    private static IEnumerable<HeaderToken> CalledPublished(HeaderLine line, HeaderLine[] lines)
    {
        var at = Array.FindIndex(line.Profile.Tokens, token =>
            token.IsLetters && SaysPublished(line.Text[token.Token.Start..])
        );
        if (at < 0)
        {
            return [];
        }

        HeaderToken[] after = [.. line.Profile.Tokens[at..], .. lines.Next(line)?.Profile.Tokens ?? []];
        var start = Array.FindIndex(after, StartsDate);
        return start is >= 0 and <= TokensToDate ? after[start..].TakeWhile(MayBeInDate).Take(MostTokensInDate) : [];
    }

    /// <summary>"Published by" is followed by a publisher, and not by a date.</summary>
    private static bool SaysPublished(string text) =>
        HeaderHeadings.All.Opening(text) is (Heading.Published, var after)
        && !HeaderWords.PublishedBy.Any(by => after.StartsWith($" {by}", StringComparison.Ordinal));

    private static bool StartsDate(HeaderToken token) =>
        token.Shape == HeaderTokenShapes.OneOrTwoDigits || token.IsYear || IsMonth(token);

    private static bool MayBeInDate(HeaderToken token) => token.Text != ";" && !IsOtherWord(token);

    /// <summary>"arXiv:1901.00042v2 [physics.geo-ph] 7 Jan 2019".</summary>
    private static IEnumerable<HeaderToken> InArXivStamp(HeaderLine line, HeaderLine[] lines) =>
        line.Profile.Tokens[0].Folded == "arxiv" ? line.Profile.Tokens.SkipWhile(token => token.Text != "]") : [];

    private static IEnumerable<HeaderToken> OnItsOwnLine(HeaderLine line, HeaderLine[] lines) =>
        IsOnlyDate(line) && !IsDateOfReceipt(line, lines) ? line.Profile.Tokens.AsEnumerable() : [];

    /// <summary>A line that is labelled date may have one more word, such as a place: "Uppsala, 3 May 2019".</summary>
    private static bool IsOnlyDate(HeaderLine line)
    {
        var otherWords = line.Profile.Words.Count(IsOtherWord);
        return line.Profile.Tokens.Length <= MostTokensInLineOfDate
            && line.Label switch
            {
                HeaderLabels.Date => otherWords == 0 || (otherWords == 1 && line.Heading == Heading.None),
                HeaderLabels.Note => otherWords == 0 && line.Profile.Words.Any(IsMonth),
                _ => false,
            };
    }

    /// <summary>"Received" stands on the line above.</summary>
    private static bool IsDateOfReceipt(HeaderLine line, HeaderLine[] lines) =>
        !line.StartsBlock && lines.Previous(line)?.Heading == Heading.History;

    /// <summary>The first year that is no end of a range of pages, with any month before it.</summary>
    private static IEnumerable<HeaderToken> InOwnCitation(HeaderLine line, HeaderLine[] lines)
    {
        if (line.Label != HeaderLabels.Citation || TellsOfDownload(line))
        {
            yield break;
        }

        var tokens = line.Profile.Tokens;
        var year = Enumerable
            .Range(0, tokens.Length)
            .FirstOrDefault(at => tokens[at].IsYear && !IsInRange(tokens, at), -1);
        if (year > 0 && IsMonth(tokens[year - 1]))
        {
            yield return tokens[year - 1];
        }

        if (year >= 0)
        {
            yield return tokens[year];
        }
    }

    private static bool TellsOfDownload(HeaderLine line) => HeaderWords.DownloadStems.Any(line.Text.Contains);

    private static bool IsInRange(HeaderToken[] tokens, int at) =>
        tokens.ElementAtOrDefault(at - 1)?.Folded == "-" || tokens.ElementAtOrDefault(at + 1)?.Folded == "-";

    /// <summary>"© 2019 The Authors".</summary>
    private static IEnumerable<HeaderToken> OfCopyright(HeaderLine line, HeaderLine[] lines)
    {
        var notice = line.Profile.Tokens.SkipWhile(token =>
            token.Folded != "©" && !token.IsOneOf(HeaderWords.Copyright)
        );
        return notice.Take(TokensInCopyright).Where(token => token.IsYear);
    }

    private static bool IsOtherWord(HeaderToken token) =>
        token.IsLetters && token.Text.Length > LongestWordInDate && !IsMonth(token);

    private static bool IsMonth(HeaderToken token) => token.IsLetters && Dates.MonthOf(token.Text) > 0;
}
