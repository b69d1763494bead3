using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.RegularExpressions;
using MetaExtract.Text;

namespace MetaExtract.Formats.BibTeX;

/// <summary>Turns text into the value of a BibTeX field that prints as that text.</summary>
/// <param name="KeepsUnicode">Leaves every character outside ASCII as it is.</param>
/// <param name="KeepsScript">Leaves Greek letters and East Asian punctuation, as parts of a language.</param>
internal readonly partial record struct Latex(bool KeepsUnicode, bool KeepsScript = false)
{
    private const string Capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private const string OtherOrdinary = "abcdefghijklmnopqrstuvwxyz0123456789 .,:;!?'\"`()[]/@*+=";

    private static readonly SearchValues<char> Ordinary = SearchValues.Create(Capitals + OtherOrdinary);
    private static readonly SearchValues<char> OrdinaryInTitle = SearchValues.Create(OtherOrdinary);

    private enum Use
    {
        Text,
        Title,
        Name,
    }

    /// <summary>For a URL or DOI, in which styles expand no commands. What could end the field is encoded.</summary>
    public static string? Verbatim(string? text) => text is null ? null : FilePath(text).Replace(@"\", "%5C");

    /// <summary>As <see cref="Verbatim"/>, but with the backslashes of Windows.</summary>
    public static string FilePath(string text) => SafeText.OneLine(text).Replace("{", "%7B").Replace("}", "%7D");

    /// <summary>For a piece of <paramref name="whole"/>: the initial Γ is a letter if the name is Greek.</summary>
    public Latex Within(string whole) =>
        KeepsScript || Ascii.IsValid(whole) ? this : this with { KeepsScript = WordOfAnotherScript().IsMatch(whole) };

    [return: NotNullIfNotNull(nameof(text))]
    public string? Text(string? text) => text is null || IsOrdinary(text) ? text : Within(text).Write(text, Use.Text);

    /// <summary>Puts braces round each word with a capital after the first letter, or styles would lower it.</summary>
    public string? Title(string? text) => text is null ? null : Within(text).Write(text, Use.Title);

    /// <summary>Puts braces round each command, since styles cut names short and must not cut a command.</summary>
    public string Name(string text) => IsOrdinary(text) ? text : Within(text).Write(text, Use.Name);

    /// <summary>Greek with an accent or of four letters, as αβγ is still a formula; or East Asian writing.</summary>
    [GeneratedRegex(@"[ά-ΰΆ-ΐϊ-ώ\p{IsGreekExtended}]|\p{IsGreek}{4}|[\u3040-\u9FFF\uAC00-\uD7AF]")]
    private static partial Regex WordOfAnotherScript();

    /// <summary>Whether the text is the same in LaTeX.</summary>
    private static bool IsOrdinary(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(Ordinary);

    private static bool IsOfAnotherScript(char c) => c is (>= '\u0370' and <= '\u03FF') or (>= '\u3000' and < '\uFFFD');

    private static bool IsInWord(char c) => char.IsLetterOrDigit(c) || Characters.IsMark(c);

    private static string? AsciiCommand(string text, int at, bool bracesPair) =>
        text[at] switch
        {
            '\\' => @"\textbackslash{}",

            // BibTeX counts even an escaped brace, so one without a partner gets an invisible one.
            '{' => bracesPair ? @"\{" : @"\{\vphantom{\}}",
            '}' => bracesPair ? @"\}" : @"\vphantom{\{}\}",
            '%' or '&' or '$' or '#' or '_' => $@"\{text[at]}",
            '~' => @"\textasciitilde{}",
            '^' => @"\textasciicircum{}",
            '<' => @"\textless{}",
            '>' => @"\textgreater{}",
            '|' => @"\textbar{}",
            '-' when at > 0 && Characters.IsDash(text[at - 1]) => "{}-",
            _ => null,
        };

    public static bool BracesPair(ReadOnlySpan<char> text)
    {
        var depth = 0;
        foreach (var c in text)
        {
            if (c == '{')
            {
                depth++;
            }
            else if (c == '}' && --depth < 0)
            {
                return false;
            }
        }

        return depth == 0;
    }

    private string Write(string text, Use use)
    {
        text = SafeText.OneLine(text);
        var latex = new StringBuilder(text.Length + 32);
        var bracesPair = use != Use.Name && BracesPair(text);
        var special = -1;
        for (var start = 0; start < text.Length; )
        {
            if (start > special)
            {
                (var plainEnd, special) = PlainStretch(text, start, use);
                latex.Append(text, start, plainEnd - start);
                start = plainEnd;
                continue;
            }

            var end = start + 1;
            var isWord = IsInWord(text[start]);
            while (end < text.Length && (isWord ? IsInWord(text[end]) : ContinuesCharacter(text[end])))
            {
                end++;
            }

            if (AsciiCommand(text, start, bracesPair) is { } command)
            {
                latex.Append(use == Use.Name ? $"{{{command}}}" : command);
                end = start + 1;
            }
            else if (use == Use.Title && HasCapital(text.AsSpan(Math.Max(start, 1)..end)))
            {
                AppendCharacters(latex.Append('{'), text.AsSpan(start..end)).Append('}');
            }
            else
            {
                AppendCharacters(latex, text.AsSpan(start..end));
            }

            start = end;
        }

        return latex.ToString();
    }

    /// <summary>
    /// The next character that may need more than copying, and the end of what lies safely before its word.
    /// </summary>
    private static (int PlainEnd, int Special) PlainStretch(string text, int start, Use use)
    {
        var rest = text.AsSpan(start);
        var length = rest.IndexOfAnyExcept(use == Use.Title ? OrdinaryInTitle : Ordinary);
        return length < 0
            ? (text.Length, text.Length)
            : (start + Math.Max(0, rest[..length].LastIndexOf(' ')), start + length);
    }

    private static bool ContinuesCharacter(char c) => Characters.IsMark(c) || char.IsLowSurrogate(c);

    private static bool HasCapital(ReadOnlySpan<char> word)
    {
        foreach (var c in word)
        {
            if (char.IsUpper(c))
            {
                return true;
            }
        }

        return false;
    }

    private StringBuilder AppendCharacters(StringBuilder latex, ReadOnlySpan<char> text)
    {
        if (KeepsUnicode || Ascii.IsValid(text))
        {
            return latex.Append(text);
        }

        while (!text.IsEmpty)
        {
            var length = 1;
            while (length < text.Length && ContinuesCharacter(text[length]))
            {
                length++;
            }

            latex.Append(Character(text[..length].ToString()));
            text = text[length..];
        }

        return latex;
    }

    /// <param name="character">With its combining marks. It is given back if LaTeX has nothing for it.</param>
    private string Character(string character)
    {
        if (Ascii.IsValid(character) || (KeepsScript && IsOfAnotherScript(character[0])))
        {
            return character;
        }

        if (Characters.IsInvisible(character[0]))
        {
            return character.Length == 1 ? "" : Character(character[1..]);
        }

        if (character.Normalize() is [var composed] && LatexSymbols.Commands.TryGetValue(composed, out var command))
        {
            return command;
        }

        // A mark with no letter before it is printed over nothing.
        var based = Characters.IsMark(character[0]) ? $" {character}" : character;
        if (LatexAccents.Write(based) is { } accented)
        {
            return accented;
        }

        // Ligatures, wide letters and odd spaces have plain forms: ﬁ is fi.
        var plain = character.Normalize(NormalizationForm.FormKC);
        return plain == character ? character : Write(plain, Use.Name);
    }
}
