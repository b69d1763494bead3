using System.Runtime.CompilerServices;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>
/// Neighbouring tokens of one field: from <paramref name="First"/> up to but not including <paramref name="End"/>.
/// </summary>
internal readonly record struct Run(Field Field, int First, int End);

/// <summary>A reference with a field for each token.</summary>
internal sealed class LabelledText(string text, Token[] tokens, Field[] fields)
{
    private const int MostRunsOnStack = 256;

    public string Text => text;

    public Token[] Tokens => tokens;

    public Field[] Fields => fields;

    /// <summary>The runs of every field but <see cref="Field.Other"/>, in order.</summary>
    public Run[] Runs()
    {
        var runs = fields.Length <= MostRunsOnStack ? stackalloc Run[fields.Length] : new Run[fields.Length];
        var count = 0;
        for (int first = 0, end = 1; first < fields.Length; first = end++)
        {
            while (end < fields.Length && fields[end] == fields[first])
            {
                end++;
            }

            if (fields[first] != Field.Other)
            {
                runs[count++] = new(fields[first], first, end);
            }
        }

        return runs[..count].ToArray();
    }

    public ReadOnlySpan<char> Slice(int first, int end) =>
        text.AsSpan(tokens[first].Start, tokens[end - 1].End - tokens[first].Start);

    public FieldSpan SpanOf(Run run, double confidence)
    {
        var start = tokens[run.First].Start;
        return new(References.Fields.LabelOf(run.Field), start, tokens[run.End - 1].End - start, confidence);
    }

    public string Value(Run run) => TextRepair.Clean(Slice(run.First, run.End));

    /// <summary>The value with the full stop that follows it.</summary>
    public string ValueWithStop(Run run) => Value(Mark(run.End) == '.' ? run with { End = run.End + 1 } : run);

    /// <summary>The token's mark of punctuation in its plain form; 0 for a word, and beyond the ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public char Mark(int t)
    {
        if (t < 0 || t >= tokens.Length || tokens[t].Kind != TokenKind.Punctuation)
        {
            return '\0';
        }

        var mark = text[tokens[t].Start];
        return char.IsAscii(mark) ? mark : PlainForm(mark);
    }

    /// <summary>Whether a token is there and is no mark of punctuation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsWord(int t) => t >= 0 && t < tokens.Length && tokens[t].Kind != TokenKind.Punctuation;

    public bool HasWord(int first, int end)
    {
        while (first < end && !IsWord(first))
        {
            first++;
        }

        return first < end;
    }

    public bool Has(Field field) => Array.IndexOf(fields, field) >= 0;

    /// <summary>The tokens of the first run of a field. Empty if there is none.</summary>
    public ReadOnlySpan<Token> TokensOf(Field field)
    {
        var first = Array.IndexOf(fields, field);
        var end = first + 1;
        while (first >= 0 && end < fields.Length && fields[end] == field)
        {
            end++;
        }

        return first < 0 ? [] : tokens.AsSpan(first..end);
    }

    /// <summary>Whether a field holds one of the words.</summary>
    public bool Mentions(Field field, WordSet words)
    {
        for (var t = Array.IndexOf(fields, field); t >= 0 && t < fields.Length; t++)
        {
            if (fields[t] == field && words.Has(tokens[t]))
            {
                return true;
            }
        }

        return false;
    }

    public bool HasDigits(int t) =>
        t >= 0 && t < tokens.Length && tokens[t].Kind is TokenKind.Number or TokenKind.Mixed;

    public bool IsYear(int t) => HasDigits(t) && Years.IsYear(Digits(t));

    /// <summary>A number without the letters of <c>2004a</c> or <c>c2007</c>.</summary>
    public ReadOnlySpan<char> Digits(int t)
    {
        var word = tokens[t].In(text);
        var first = word.IndexOfAnyInRange('0', '9');
        return first >= 0 ? word[first..(word.LastIndexOfAnyInRange('0', '9') + 1)]
            : HasDigits(t) ? WesternDigits(word.ToString())
            : [];
    }

    public void Relabel(int first, int end, Field field) => fields.AsSpan(first..end).Fill(field);

    private static char PlainForm(char mark) => Folding.Fold(mark) is [var plain] ? plain : mark;

    /// <summary>Arabic and other scripts have digits of their own: ٢٠١٦ is 2016.</summary>
    private static string WesternDigits(string number) =>
        string.Concat(number.Where(char.IsDigit).Select(digit => (char)('0' + char.GetNumericValue(digit))));
}
