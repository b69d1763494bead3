using System.Text;
using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.Linking;

/// <summary>Reduces fields to what styles do not change.</summary>
internal static class Wording
{
    /// <summary>The folded runs of letters and digits. Each ideograph is a word.</summary>
    public static string[] Words(string? text) => Keep(text, " ").Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The folded letters and digits; null if there are none.</summary>
    public static string? Letters(string? text) => Keep(text, "") is { Length: > 0 } letters ? letters : null;

    /// <summary>The first number in a text.</summary>
    public static long? Number(ReadOnlySpan<char> text)
    {
        var start = text.IndexOfAnyInRange('0', '9');
        var rest = start < 0 ? [] : text[start..];
        var end = rest.IndexOfAnyExceptInRange('0', '9');
        return long.TryParse(end < 0 ? rest : rest[..end], out var number) ? number : null;
    }

    /// <summary>A list of words, to look up what <see cref="Words"/> gives.</summary>
    public static HashSet<string> Set(WordList list) => [.. Vocabulary.All.Entries(list).SelectMany(Words)];

    private static string Keep(string? text, string gap)
    {
        var kept = new StringBuilder(text?.Length ?? 0);
        foreach (var character in text ?? "")
        {
            if (char.IsAsciiLetterOrDigit(character))
            {
                kept.Append(char.ToLowerInvariant(character));
                continue;
            }

            foreach (var folded in Folding.Fold(character))
            {
                if (Characters.IsIdeograph(folded))
                {
                    kept.Append(gap).Append(folded).Append(gap);
                }
                else if (char.IsLetterOrDigit(folded) || char.IsSurrogate(folded))
                {
                    kept.Append(folded);
                }
                else
                {
                    kept.Append(gap);
                }
            }
        }

        return kept.ToString();
    }
}
