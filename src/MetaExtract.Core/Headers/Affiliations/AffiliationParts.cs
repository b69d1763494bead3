using MetaExtract.References;
using MetaExtract.Text;
using static MetaExtract.Headers.AffiliationLabels;

namespace MetaExtract.Headers;

/// <summary>Makes one affiliation, with its department, city and other parts, from its labelled tokens.</summary>
internal static class AffiliationParts
{
    /// <summary>"E-mail" is three tokens.</summary>
    private const int MostTokensInHeading = 3;

    private static readonly WordSet JobTitles = new(string.Join(' ', HeaderWords.JobTitles));

    /// <summary>Null if the tokens name no institute and no place.</summary>
    public static Affiliation? Of(HeaderToken[] tokens, string[] labels)
    {
        var wanted = labels[..ContactStart(tokens)];
        var start = Array.FindIndex(wanted, IsPart);
        var end = Array.FindLastIndex(wanted, IsPart) + 1;
        if (start < 0 || !tokens[start..end].Any(token => token.IsLetters) || IsJobTitle(tokens[start..end]))
        {
            return null;
        }

        var closesBracket = end < tokens.Length && tokens[end].Text == ")";
        return new(HeaderTokenizer.Join(tokens[start..(closesBracket ? end + 1 : end)]))
        {
            Department = Part(Department, tokens, wanted),
            Institution = Part(Institution, tokens, wanted),
            City = Part(City, tokens, wanted),
            Region = Part(Region, tokens, wanted),
            PostCode = Part(PostCode, tokens, wanted),
            Country = Part(Country, tokens, wanted),
        };
    }

    /// <summary>
    /// Where an e-mail address or a word such as "Fax" ends the affiliation; else after the last token.
    /// </summary>
    private static int ContactStart(HeaderToken[] tokens) =>
        Enumerable.Range(0, tokens.Length).FirstOrDefault(at => StartsContact(tokens, at), tokens.Length);

    private static bool StartsContact(HeaderToken[] tokens, int at) =>
        tokens[at].FollowsSpace && (StartsEmailAddress(tokens, at) || StartsContactHeading(tokens, at));

    private static bool StartsEmailAddress(HeaderToken[] tokens, int at) =>
        tokens.Skip(at + 1).TakeWhile(token => !token.FollowsSpace).Any(token => token.Text == "@");

    private static bool StartsContactHeading(HeaderToken[] tokens, int at)
    {
        var text = HeaderTokenizer.Join(tokens.Skip(at).Take(MostTokensInHeading));
        return HeaderHeadings.All.Opening(text).Kind == Heading.Contact
            && !tokens[at].IsOneOf(HeaderWords.ContactHeadingsInPlaces);
    }

    /// <summary>"Associate Professor and Head".</summary>
    private static bool IsJobTitle(HeaderToken[] tokens) =>
        tokens[0].IsCapitalised && tokens.All(token => !token.IsCapitalised || JobTitles.Has(token.Token));

    /// <summary>The runs of tokens with one label, with commas between them. Null if there are none.</summary>
    private static string? Part(string label, HeaderToken[] tokens, string[] labels)
    {
        var runs = Enumerable
            .Range(0, labels.Length)
            .Where(i => labels[i] == label)
            .SplitWhere((before, i) => i != before + 1);
        var texts = runs.Select(run => HeaderTokenizer.Join(run.Select(i => tokens[i])).Trim(',', ';', ' '));
        return string.Join(", ", texts) is { Length: > 0 } text ? text : null;
    }
}
