using System.Text;

namespace MetaExtract.Text;

/// <summary>Undoes what PDFs and editors do to characters.</summary>
internal static class TextRepair
{
    /// <summary>For each of <see cref="Characters.DetachedAccents"/>, its combining form and its letters.</summary>
    private static readonly (char Combining, string Letters)[] Accents =
    [
        ('\u0308', "aeiouy"), // diaeresis
        ('\u0301', "aeiouycnsz"), // acute
        ('\u0302', "aeiou"), // circumflex
        ('\u0303', "ano"), // tilde
        ('\u030C', "cdenrstz"), // caron
        ('\u0327', "cst"), // cedilla
        ('\u0306', "ag"), // breve
        ('\u0307', "zei"), // dot
        ('\u030A', "au"), // ring
        ('\u030B', "ou"), // double acute
        ('\u0304', "aeiou"), // macron
        ('\u0328', "ae"), // ogonek
    ];

    /// <summary>
    /// Composes accents, spells out ligatures, drops invisible characters and leaves single plain spaces.
    /// </summary>
    public static string Clean(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (IsSurelyClean(text))
        {
            return text.ToString();
        }

        var clean = new StringBuilder(text.Length);
        var compose = false;
        for (var at = 0; at < text.Length; at++)
        {
            var c = text[at];
            compose |= Characters.IsMark(c) || Characters.IsDetachedAccent(c) || IsPartOfHangul(c);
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

    /// <summary>It has only single spaces, ASCII, accented Latin letters, and the usual dashes and quotes.</summary>
    private static bool IsSurelyClean(ReadOnlySpan<char> text)
    {
        for (var rest = text; rest.IndexOfAnyExceptInRange(' ', '~') is >= 0 and var at; rest = rest[(at + 1)..])
        {
            if (rest[at] is not ((>= 'À' and <= 'ž') or (>= '‐' and <= '”')))
            {
                return false;
            }
        }

        return !text.Contains("  ", StringComparison.Ordinal);
    }

    /// <summary>A Korean syllable may come as its letters, as macOS saves it.</summary>
    private static bool IsPartOfHangul(char c) => c is >= '\u1100' and <= '\u11FF';

    /// <summary>TeX sets an accent before its letter and a cedilla after it.</summary>
    /// <returns>How many more characters were used.</returns>
    private static int Attach(StringBuilder clean, char accent, ReadOnlySpan<char> rest)
    {
        var (combining, letters) = Accents[Characters.DetachedAccents.IndexOf(accent)];
        var previous = clean.Length > 0 ? clean[^1] : ' ';
        var next = rest.IsEmpty ? ' ' : rest[0];
        var isAccent = !(accent == '´' && IsApostrophe(previous, rest));
        var hangsBelowPrevious = accent is '¸' or '˛' && Bears(previous);
        if (isAccent && Bears(next) && !hangsBelowPrevious)
        {
            clean.Append(Dotted(next)).Append(combining);
            return 1;
        }

        if (isAccent && Bears(previous))
        {
            clean[^1] = Dotted(previous);
            clean.Append(combining);
        }
        else
        {
            clean.Append(accent);
        }

        return 0;

        bool Bears(char letter) => letters.Contains(char.ToLowerInvariant(Dotted(letter)));
        static char Dotted(char letter) => letter == 'ı' ? 'i' : letter;
    }

    /// <summary>People type an acute accent for an apostrophe: O´Neil, Kant´s.</summary>
    private static bool IsApostrophe(char previous, ReadOnlySpan<char> rest) =>
        rest switch
        {
            ['s'] => true,
            ['s', var after, ..] => !char.IsLetter(after),
            [var next, ..] => char.IsUpper(next) && char.IsLetter(previous),
            _ => false,
        };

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
