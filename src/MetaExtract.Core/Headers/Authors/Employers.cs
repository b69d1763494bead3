using System.Text.RegularExpressions;

namespace MetaExtract.Headers;

/// <summary>Relabels the name of a company under the authors, which the model takes for one more person.</summary>
internal static partial class Employers
{
    /// <summary>A longer line may hold a person's name as well.</summary>
    private const int MostWords = 3;

    /// <summary>One address alone may be at a person's own domain: "anna@holm.example".</summary>
    private const int FewestAddresses = 2;

    /// <summary>A shorter part of a domain is a country or a kind of site, as in "ac.uk".</summary>
    private const int ShortestDomainWord = 3;

    /// <summary>The first line is left alone, since a company may be the paper's only author.</summary>
    public static HeaderLine[] Relabel(HeaderLine[] byline)
    {
        string[] domains = [.. byline.SelectMany(line => MailDomain().Matches(line.Text)).Select(match => match.Value)];
        return [byline[0], .. byline[1..].Select(line => Relabel(line, domains))];
    }

    private static HeaderLine Relabel(HeaderLine line, string[] domains) =>
        !MayBeCompany(line) ? line
        : EndsLikeCompany(line) ? line.AsAffiliation("it ends like the name of a company")
        : IsInDomains(line, domains) ? line.AsAffiliation("the authors' e-mail addresses are named after it")
        : line;

    private static bool MayBeCompany(HeaderLine line) =>
        line is { Label: HeaderLabels.Author, Profile.Words.Length: > 0 and <= MostWords }
        && line.Profile.Kind != HeaderLineKinds.Mail
        && !line.Text.Contains(',')
        && !line.Profile.Words[^1].IsOneOf(HeaderWords.CollaborationWords);

    /// <summary>"Halden Robotics", "Nordkraft Labs".</summary>
    private static bool EndsLikeCompany(HeaderLine line) => line.Profile.Words[^1].IsOneOf(HeaderWords.CompanyWords);

    /// <summary>
    /// "Nordkraft Group", where the authors write from "nordkraft-inc.example".
    /// A given name does not count, since Victoria Holm may work at "victoria.example".
    /// </summary>
    private static bool IsInDomains(HeaderLine line, string[] domains)
    {
        var word = line.Profile.Words[0];
        return word is { IsGivenName: false, Text.Length: >= ShortestDomainWord }
            && domains.Count(HasWord) >= FewestAddresses;

        bool HasWord(string domain) => domain.Split('.', '-').Contains(word.Folded, StringComparer.OrdinalIgnoreCase);
    }

    [GeneratedRegex(@"(?<=@)[\w.-]{1,100}")]
    private static partial Regex MailDomain();
}
