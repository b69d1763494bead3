using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>
/// Brings labels of any scheme into that of <see cref="FieldLabels"/>, in which a field holds only its value. It reconciles the corpora
/// for training, and lets a model that was trained on Cora's or AnyStyle's labels give the same records as the built-in one.
/// </summary>
internal static class FieldTrimmer
{
    private const string Openers = "([{<“‘«„\"'`‹《「『",
        Closers = ")]}>”’»“\"'´›》」』";

    public static void Trim(LabelledText text)
    {
        foreach (var run in text.Runs())
        {
            if (run.Field is Field.Volume or Field.Issue && run.End - run.First > 1)
            {
                NumberSplitter.Split(text, run);
            }
            else if (run.End - run.First > 1 || text.Mark(run.First) != 0 || Markers.Before(run.Field) is not null)
            {
                var (first, end) = Value(text, run);
                text.Relabel(run.First, first, Field.Other);
                text.Relabel(end, run.End, Field.Other);
                Balance(text, new(run.Field, first, end));
            }
        }
    }

    private static (int First, int End) Value(LabelledText text, Run run)
    {
        var (first, end) = (run.First, run.End);

        // Dashes in place of the authors mean those of the reference before, and are the value.
        if (
            run.Field == Field.Author
            && text.Mark(first) is '-' or '_'
            && text.Tokens.AsSpan(first..end).IndexOfWord() < 0
        )
        {
            return (first, text.Mark(end - 1) is '.' or ',' or ':' ? end - 1 : end);
        }

        for (var length = -1; length != end - first; )
        {
            length = end - first;
            first += first < end && IsOutside(text, run.Field, first, first, end) ? 1 : 0;
            end -= first < end && IsOutside(text, run.Field, end - 1, first, end) ? 1 : 0;
            (first, end) =
                end - first > 2 && Partner(text, first, first, end) == end - 1 && !KeepsBrackets(text, run.Field, first)
                    ? (first + 1, end - 1)
                    : (first, end);
        }

        return (first, end);
    }

    /// <summary>Takes in the bracket just outside a value whose partner is inside, as in "(Re)thinking" and "Results (2019)".</summary>
    private static void Balance(LabelledText text, Run run)
    {
        var (field, first, end) = run;
        if (field is not (Field.Title or Field.BookTitle or Field.Journal or Field.Publisher) || end - first < 2)
        {
            return;
        }

        if (
            text.Mark(first - 1) is '(' or '['
            && text.Fields[first - 1] == Field.Other
            && Partner(text, first - 1, first - 1, end) >= 0
        )
        {
            text.Fields[first - 1] = field;
        }

        if (text.Mark(end) is ')' or ']' && text.Fields[end] == Field.Other && Partner(text, end, first, end + 1) >= 0)
        {
            text.Fields[end] = field;
        }
    }

    private static int IndexOfWord(this Span<Token> tokens)
    {
        for (var t = 0; t < tokens.Length; t++)
        {
            if (tokens[t].Kind != TokenKind.Punctuation)
            {
                return t;
            }
        }

        return -1;
    }

    private static bool KeepsBrackets(LabelledText text, Field field, int t) =>
        field == Field.Title && text.Mark(t) == '[';

    /// <summary>Whether the token at one end of first..end is no part of the value.</summary>
    private static bool IsOutside(LabelledText text, Field field, int t, int first, int end)
    {
        var mark = text.Mark(t);
        if (mark == 0)
        {
            return IsMarker(text, field, t, first, end);
        }

        if (Openers.Contains(mark) || Closers.Contains(mark))
        {
            // An apostrophe after a final s is a possessive; brackets with only a marker in them go with it.
            var partner = Partner(text, t, first, end);
            return partner < 0
                || (partner == t - 1 && t == end - 1)
                || (
                    field is not (Field.Title or Field.BookTitle or Field.Journal)
                    && HoldsOnlyMarkers(text, field, t, partner)
                );
        }

        var isText = field is Field.Title or Field.BookTitle or Field.Journal or Field.Note;
        return !(isText && t > first && mark is '?' or '!' or '+' or '%' or '*' or '™' or '®')
            && !(isText && t == first && mark is '¿' or '¡' or '#' or '@' or '√');
    }

    private static bool HoldsOnlyMarkers(LabelledText text, Field field, int one, int other)
    {
        for (var t = Math.Min(one, other) + 1; t < Math.Max(one, other); t++)
        {
            if (text.Mark(t) == 0 && Markers.After(field)?.Has(text.Tokens[t]) != true)
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsMarker(LabelledText text, Field field, int t, int first, int end)
    {
        var token = text.Tokens[t];
        if (
            !(
                (t == first && Markers.Before(field)?.Has(token) == true)
                || (t == end - 1 && Markers.After(field)?.Has(token) == true)
            )
        )
        {
            return false;
        }

        // Initials and particles can be spelt like markers: "ED", "A.", "von".
        var word = token.In(text.Text);
        var afterMarker =
            t > 0
            && text.Fields[t - 1] == field
            && t == first
            && text.Mark(t - 1) is '\0' or '.'
            && !word.Equals("a", StringComparison.OrdinalIgnoreCase);
        return field is not (Field.Editor or Field.Translator)
            || (
                word is "a" or "by" or "par"
                || (
                    (word.Length > 2 || !char.IsUpper(word[^1]))
                    && (
                        word is not ("von" or "de" or "di" or "la" or "De" or "Di" or "La" or "Von")
                        || (
                            afterMarker
                            && char.IsLower(word[0])
                            && !Markers.Before(Field.BookTitle)!.Has(text.Tokens[t - 1])
                        )
                    )
                )
            );
    }

    /// <summary>The bracket or quote that pairs with the one at an end of first..end, or −1.</summary>
    private static int Partner(LabelledText text, int t, int first, int end)
    {
        var forward = t == first && end - first > 1;
        var (mine, theirs) = forward ? (Openers, Closers) : (Closers, Openers);
        var mark = text.Mark(t);
        var kind = mark == 0 ? -1 : mine.IndexOf(mark);
        for (int at = t + (forward ? 1 : -1), depth = 0; kind >= 0 && at >= first && at < end; at += forward ? 1 : -1)
        {
            var other = text.Mark(at);
            var isQuote = kind > 3;
            if (
                isQuote
                    ? other != 0
                        && (Openers.IndexOf(other) > 3 || Closers.IndexOf(other) > 3)
                        && !IsApostrophe(text, at)
                        && (other == '\'') == (mark == '\'')
                    : other == theirs[kind] && depth-- == 0
            )
            {
                return at;
            }

            depth += !isQuote && other == mark ? 1 : 0;
        }

        return -1;
    }

    private static bool IsApostrophe(LabelledText text, int t) =>
        t > 0
        && t + 1 < text.Tokens.Length
        && text.Tokens[t - 1].End == text.Tokens[t].Start
        && text.Tokens[t].End == text.Tokens[t + 1].Start
        && text.Mark(t - 1) == 0
        && text.Mark(t + 1) == 0;
}
