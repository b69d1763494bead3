using System.Text.RegularExpressions;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>Reads the DOIs that start on a line, whoever's they are.</summary>
internal static partial class PrintedDois
{
    /// <param name="next">The line after it, on which a DOI may end.</param>
    public static IEnumerable<HeaderValue> In(HeaderLine line, HeaderLine? next)
    {
        var text = TextRepair.Clean(line.Text);
        if (next is { StartsBlock: false })
        {
            var firstWord = next.Text.TrimStart().Split(' ')[0];
            var isWholeLine = firstWord.Length == next.Text.Trim().Length;
            var lastWord = text.AsSpan(text.LastIndexOf(' ') + 1);
            var isOtherWord = DoiEnds.Refuses(lastWord, firstWord.TrimEnd('.'));
            if (!isOtherWord && MayEndDoi(firstWord) && BreaksInDoi(text, firstWord, isWholeLine))
            {
                text += TextRepair.Clean(firstWord);
            }
        }

        return DoiStart()
            .Matches(text)
            .Select(start => DoiAt(start, text))
            .Where(IsOfOneWork)
            .Select(doi => new HeaderValue(doi, line));
    }

    /// <summary>It has a digit, and is no link of its own.</summary>
    private static bool MayEndDoi(string word) =>
        word.Any(char.IsDigit) && char.IsLetterOrDigit(word[0]) && !Links.IsDoi(word) && !Links.StartsAt(word);

    private static bool BreaksInDoi(string text, string nextWord, bool isWholeLine) =>
        DoiAtEnd().IsMatch(text)
        && text[^1] switch
        {
            '/' or '-' or '_' => true,
            '.' => !char.IsUpper(nextWord[0]),
            _ => isWholeLine,
        };

    private static string DoiAt(Match start, string text)
    {
        var link = start.Value.Replace(" ", "") + text[(start.Index + start.Length)..];
        return Links.WithPlainHyphens(link[..Links.Length(link)]);
    }

    /// <summary>Not one that was cut short, nor a whole journal's: "10.5555/est", "10.5555/(ISSN)1234-5678".</summary>
    private static bool IsOfOneWork(string doi)
    {
        var suffix = doi.AsSpan(doi.IndexOf('/') + 1);
        return doi[^1] != '/'
            && suffix.ContainsAnyInRange('0', '9')
            && !doi.Contains("ISSN)", StringComparison.Ordinal);
    }

    /// <summary>The registrant and its slash, around which type is sometimes spaced out: "10. 5555 / ".</summary>
    [GeneratedRegex(@"(?<![\d.])10\. ?\d{4,9} ?/ ?(?=\S)")]
    private static partial Regex DoiStart();

    /// <summary>A DOI, or the first characters of one, at the end of a line.</summary>
    [GeneratedRegex(@"\b10\.(\d{4,9}(/\S{0,200})?)?$")]
    private static partial Regex DoiAtEnd();
}
