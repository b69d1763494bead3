using System.Text;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Pages;

/// <summary>Joins lines into one text. A broken word is mended; a compound, a range and a link stay right.</summary>
/// <param name="document">Its own spelling decides whether a hyphen belongs to a word.</param>
internal sealed class LineJoiner(IReadOnlyList<Line> document)
{
    /// <summary>A link may run over several lines, but is not followed past this many characters.</summary>
    private const int LongestWord = 2000;

    private const char SoftHyphen = '\u00AD';

    private readonly DocumentSpelling spelling = new(document);

    /// <summary>How the last word of a line meets the first word of the next.</summary>
    private enum Seam
    {
        Space,
        NoSpace,
        NoSpaceOrHyphen,
    }

    public string Join(IEnumerable<Line> lines)
    {
        var text = new StringBuilder();
        var lastWord = "";
        foreach (var printed in lines.Select(line => line.Text.Trim()).Where(line => line.Length > 0))
        {
            var line = BrokenLinks.CloseStretched(printed, lastWord);
            var space = line.IndexOf(' ');
            var isOneWord = space < 0;
            var firstWord = isOneWord ? line : line[..space];
            var seam = lastWord.Length == 0 ? Seam.NoSpace : SeamBetween(lastWord, firstWord, isOneWord);

            var cut = seam == Seam.NoSpaceOrHyphen ? 1 : 0;
            text.Length -= cut;
            text.Append(seam == Seam.Space ? " " : "").Append(line);

            var lengthensWord = isOneWord && seam != Seam.Space && lastWord.Length < LongestWord;
            lastWord = lengthensWord ? lastWord[..^cut] + line : line[(line.LastIndexOf(' ') + 1)..];
        }

        return AddedLabels.Remove(text.ToString());
    }

    private Seam SeamBetween(string last, string next, bool isWholeLine)
    {
        if (BrokenLinks.IsDoiBrokenAtItsStart(last, next))
        {
            return Seam.NoSpace;
        }

        if (BrokenLinks.HasLink(last))
        {
            return BrokenLinks.Continues(last, next, isWholeLine) ? Seam.NoSpace : Seam.Space;
        }

        if (last[^1] == SoftHyphen)
        {
            return Seam.NoSpaceOrHyphen;
        }

        if (BrokenLinks.IsBrokenArXivId(last, next))
        {
            return Seam.NoSpace;
        }

        if (IsHyphenBetweenLetters(last, next))
        {
            return SeamAtHyphen(last, next);
        }

        var isClosedUp =
            EndsInAttachedDash(last)
            || IsPunctuationOfWordAbove(last, next)
            || IsRestOfRange(last, next)
            || IsScriptWithoutSpaces(last, next);
        return isClosedUp ? Seam.NoSpace : Seam.Space;
    }

    private Seam SeamAtHyphen(string last, string next)
    {
        if (PageWords.AfterOpenHyphen.Contains(next))
        {
            return Seam.Space;
        }

        return spelling.IsOneWord(last[..^1], next) ? Seam.NoSpaceOrHyphen : Seam.NoSpace;
    }

    private static bool IsHyphenBetweenLetters(string last, string next) =>
        last is [.., var letter, '-' or '‐' or '‑'] && char.IsLetter(letter) && char.IsLetter(next[0]);

    /// <summary>"257-" above "286", unlike a dash that stands alone.</summary>
    private static bool EndsInAttachedDash(string last) =>
        last is [.., var before, var dash] && Characters.IsDash(dash) && !Characters.IsDash(before);

    /// <summary>"Berlin" above ": Springer".</summary>
    private static bool IsPunctuationOfWordAbove(string last, string next) =>
        (char.IsLetter(last[^1]) || last[^1] == '.') && next[0] is ':' or ';' or ',';

    /// <summary>"257" above "–286".</summary>
    private static bool IsRestOfRange(string last, string next) =>
        char.IsDigit(last[^1]) && next is ['-' or '–', >= '0' and <= '9', ..];

    /// <summary>Chinese and Japanese have no spaces between words. Korean has.</summary>
    private static bool IsScriptWithoutSpaces(string last, string next)
    {
        return IsUnspaced(last[^1]) && IsUnspaced(next[0]);

        static bool IsUnspaced(char c) => c is >= '\u3000' and not (>= '\uAC00' and <= '\uD7AF');
    }
}
