using System.Text;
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
        var rest = text.IndexOfAnyInRange('0', '9') is var start and >= 0 ? text[start..] : [];
        return long.TryParse(
            rest.IndexOfAnyExceptInRange('0', '9') is var end and >= 0 ? rest[..end] : rest,
            out var number
        )
            ? number
            : null;
    }

    private static string Keep(string? text, string gap)
    {
        var kept = new StringBuilder(text?.Length ?? 0);
        foreach (var character in text ?? "")
        {
            if (char.IsAsciiLetterOrDigit(character))
            {
                kept.Append((char)(character | 0x20));
                continue;
            }

            foreach (var folded in Folding.Fold(character))
            {
                _ =
                    Characters.IsIdeograph(folded) ? kept.Append(gap).Append(folded).Append(gap)
                    : char.IsLetterOrDigit(folded) || char.IsSurrogate(folded) ? kept.Append(folded)
                    : kept.Append(gap);
            }
        }

        return kept.ToString();
    }
}
