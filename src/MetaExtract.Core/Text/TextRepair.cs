using System.Text;

namespace MetaExtract.Text;

/// <summary>Undoes what PDFs and editors do to characters.</summary>
internal static class TextRepair
{
    /// <summary>The combining form of each of <see cref="Characters.DetachedAccents"/>.</summary>
    private const string CombiningAccents = "\u0308\u0301\u0302\u0303\u030C\u0327\u0306\u0307\u030A\u030B\u0304\u0328";

    /// <summary>The letters that take each of those accents in the languages of scholarship.</summary>
    private static readonly string[] Bearers =
    [
        "aeiouy",
        "aeiouycnsz",
        "aeiou",
        "ano",
        "cdenrstz",
        "cst",
        "ag",
        "zei",
        "au",
        "ou",
        "aeiou",
        "ae",
    ];

    /// <summary>Composes accents, spells out ligatures, drops invisible characters and leaves single plain spaces.</summary>
    public static string Clean(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (!text.ContainsAnyExceptInRange(' ', '~') && !text.Contains("  ", StringComparison.Ordinal))
        {
            return text.ToString();
        }

        var clean = new StringBuilder(text.Length);
        var compose = false;
        for (var at = 0; at < text.Length; at++)
        {
            var c = text[at];
            compose |= Characters.IsMark(c) || Characters.IsDetachedAccent(c) || c is >= '\u1100' and <= '\u11FF';
            if (Characters.IsSpace(c))
            {
                clean.Append(' ', clean.Length > 0 && clean[^1] != ' ' ? 1 : 0);
            }
            else if (c is >= 'ﬀ' and <= 'ﬆ')
            {
                clean.Append(Folding.Fold(c));
            }
            else if (Characters.IsDetachedAccent(c))
            {
                at += Attach(clean, c, text[(at + 1)..]);
            }
            else if (!Characters.IsInvisible(c))
            {
                clean.Append(c);
            }
        }

        var result = clean.ToString().TrimEnd(' ');
        return compose ? Compose(result) : result;
    }

    /// <summary>TeX sets an accent before its letter and a cedilla after it. Returns how many more characters were used.</summary>
    private static int Attach(StringBuilder clean, char accent, ReadOnlySpan<char> rest)
    {
        var next = rest.IsEmpty ? ' ' : rest[0];
        var index = Characters.DetachedAccents.IndexOf(accent);
        var previous = clean.Length > 0 ? clean[^1] : ' ';
        var isApostrophe =
            accent == '´'
            && (
                char.IsUpper(next)
                    ? char.IsLetter(previous)
                    : next == 's' && (rest.Length == 1 || !char.IsLetter(rest[1]))
            );
        if (!isApostrophe && Bears(next) && !(accent is '¸' or '˛' && Bears(previous)))
        {
            clean.Append(Dotted(next)).Append(CombiningAccents[index]);
            return 1;
        }

        if (!isApostrophe && Bears(previous))
        {
            clean[^1] = Dotted(previous);
            clean.Append(CombiningAccents[index]);
        }
        else
        {
            clean.Append(accent);
        }

        return 0;

        bool Bears(char letter) => Bearers[index].Contains(char.ToLowerInvariant(Dotted(letter)));
        static char Dotted(char letter) => letter == 'ı' ? 'i' : letter;
    }

    private static string Compose(string text)
    {
        try
        {
            return text.Replace("ı\u0301", "í").Replace("ı\u0308", "ï").Replace("ı\u0302", "î").Normalize();
        }
        catch (ArgumentException)
        {
            // Half a surrogate pair cannot be normalised, and is kept as it came.
            return text;
        }
    }
}
