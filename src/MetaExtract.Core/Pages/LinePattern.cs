using System.Text;
using System.Text.RegularExpressions;

namespace MetaExtract.Pages;

/// <summary>Compares lines that may be the same but for a page number.</summary>
internal static partial class LinePattern
{
    /// <summary>In characters. No running head is longer.</summary>
    public const int Longest = 150;

    /// <summary>The letters, with # for each number: "Page 12 of 30" gives "Page#of#".</summary>
    public static string Of(string text)
    {
        var pattern = new StringBuilder();
        for (var i = 0; i < Math.Min(text.Length, Longest); i++)
        {
            var c = StartsNumber(i) ? '#' : text[i];
            if (c == '#' || char.IsLetter(c))
            {
                pattern.Append(c);
            }
        }

        return pattern.ToString();

        bool StartsNumber(int i) => char.IsDigit(text[i]) && (i == 0 || !char.IsDigit(text[i - 1]));
    }

    /// <summary>By how much the numbers that differ have risen. 0 if none differs; null if they disagree.</summary>
    public static long? Rise(string first, string second)
    {
        if (first == second)
        {
            return 0;
        }

        var (before, after) = (Numbers(first), Numbers(second));
        List<long> rises = [.. before.Zip(after, (a, b) => b - a).Where(rise => rise != 0).Distinct()];
        return before.Count == after.Count && rises.Count <= 1 ? rises.SingleOrDefault() : null;
    }

    private static List<long> Numbers(string text)
    {
        List<long> numbers = [];
        foreach (var digits in Digits().EnumerateMatches(text))
        {
            if (long.TryParse(text.AsSpan(digits.Index, digits.Length), out var number))
            {
                numbers.Add(number);
            }
        }

        return numbers;
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
