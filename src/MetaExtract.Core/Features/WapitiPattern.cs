namespace MetaExtract.Features;

/// <summary>
/// The regular expressions of Wapiti's templates: <c>^ $ . * ?</c> and the classes <c>\a \d \l \p \s \u \w</c>,
/// negated in capitals. They run on bytes, their classes are ASCII and <c>*</c> is lazy, so .NET's own would give
/// other features.
/// </summary>
internal sealed class WapitiPattern
{
    private readonly bool fromStart;
    private readonly bool toEnd;
    private readonly List<(Func<char, bool> Accepts, byte Repeat)> atoms = [];

    /// <exception cref="FormatException">A <c>*</c> or <c>?</c> has nothing to repeat.</exception>
    public WapitiPattern(ReadOnlySpan<byte> pattern)
    {
        fromStart = pattern is [(byte)'^', ..];
        for (var rest = pattern[(fromStart ? 1 : 0)..]; !rest.IsEmpty; )
        {
            if (rest is [(byte)'$'])
            {
                toEnd = true;
                break;
            }

            var first = (char)rest[0];
            var escaped = first == '\\' && rest.Length > 1;
            var accepts =
                escaped ? Class((char)rest[1])
                : first is '*' or '?' ? throw new FormatException($"'{first}' has nothing to repeat.")
                : c => first == '.' || c == first;
            rest = rest[(escaped ? 2 : 1)..];
            var repeat = rest is [(byte)'*' or (byte)'?', ..] ? rest[0] : default;
            rest = rest[(repeat == 0 ? 0 : 1)..];
            atoms.Add((accepts, repeat));
        }
    }

    /// <summary>The leftmost match, or null.</summary>
    public Range? Match(ReadOnlySpan<byte> text)
    {
        // A place in the pattern and the text that failed once fails again; remembering it bounds the backtracking.
        var failed = new bool[(atoms.Count + 1) * (text.Length + 1)];
        for (var start = 0; start <= (fromStart ? 0 : text.Length); start++)
        {
            if (End(text, 0, start, failed) is >= 0 and var end)
            {
                return start..end;
            }
        }

        return null;
    }

    private static Func<char, bool> Class(char name)
    {
        Func<char, bool>? member = char.IsAscii(name)
            ? char.ToLowerInvariant(name) switch
            {
                'a' => char.IsAsciiLetter,
                'd' => char.IsAsciiDigit,
                'l' => char.IsAsciiLetterLower,
                'p' => c => c is > ' ' and <= '~' && !char.IsAsciiLetterOrDigit(c),
                's' => c => c is ' ' or (>= '\t' and <= '\r'),
                'u' => char.IsAsciiLetterUpper,
                'w' => char.IsAsciiLetterOrDigit,
                _ => null,
            }
            : null;
        return c => member is null ? c == name : member(c) == char.IsLower(name);
    }

    private int End(ReadOnlySpan<byte> text, int atom, int at, bool[] failed)
    {
        if (atom == atoms.Count)
        {
            return !toEnd || at == text.Length ? at : -1;
        }

        var (accepts, repeat) = atoms[atom];
        for (; !failed[(at * atoms.Count) + atom]; at++)
        {
            failed[(at * atoms.Count) + atom] = true;
            var takes = at < text.Length && accepts((char)text[at]);
            var end = takes && repeat != '*' ? End(text, atom + 1, at + 1, failed) : -1;
            end = end < 0 && repeat != 0 ? End(text, atom + 1, at, failed) : end;
            if (end >= 0 || repeat != '*' || !takes)
            {
                return end;
            }
        }

        return -1;
    }
}
