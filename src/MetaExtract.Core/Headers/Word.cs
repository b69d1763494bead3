using System.Text;
using MetaExtract.Dictionaries;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>A token of a header, with its place and what the dictionaries say of it.</summary>
/// <param name="Line">The index of its line among those that were split.</param>
/// <param name="Token">Its offsets are in its own line.</param>
internal sealed record Word(string Text, int Line, Token Token)
{
    public string Folded { get; } = Folding.Fold(Text);

    public bool Raised { get; private init; }

    public bool StartsLine { get; private init; }

    public bool FollowsSpace { get; private init; }

    public DictionaryMatch Match { get; private set; }

    public bool IsLetters => Token.Kind is TokenKind.Word or TokenKind.Ideographs;

    public bool IsCapitalised => Token.Kind == TokenKind.Word && char.IsUpper(Text[0]);

    public bool IsLowerCase => Token.Kind == TokenKind.Word && char.IsLower(Text[0]);

    /// <summary>The case and length of a word or number, or the mark itself.</summary>
    public string Shape =>
        Token.Kind switch
        {
            TokenKind.Word when !IsCapitalised => Text.Length == 1 ? "x"
            : Text.Length <= 3 ? "xx"
            : "xxxx",
            TokenKind.Word when Text.Any(char.IsLower) => "Xx",
            TokenKind.Word => Text.Length == 1 ? "X"
            : Text.Length <= 3 ? "XX"
            : "XXXX",
            TokenKind.Number when Folded is ['1', '9', _, _] or ['2', '0', _, _] => "year",
            TokenKind.Number => Text.Length <= 2 ? "9"
            : Text.Length <= 4 ? "999"
            : "99999",
            TokenKind.Punctuation => IsFootnoteSign ? "*" : Folded,
            TokenKind.Ideographs when Text.Length <= 4 => "short ideographs",
            _ => Token.Kind.ToString(),
        };

    public bool IsFootnoteSign =>
        Text is "*" or "∗" or "⁎" or "⋆" or "†" or "‡" or "§" or "¶" or "‖" or "#" or "☯" or "✉" or "¤" or "☆";

    /// <summary>The words of the lines in order. A superscript never shares a word with what stands beside it.</summary>
    public static Word[] Split(IReadOnlyList<Line> lines, Lexicon lexicon)
    {
        Word[] words = [.. lines.SelectMany(Split)];
        var matches = new DictionaryMatch[words.Length];
        lexicon.Match(Array.ConvertAll(words, word => word.Token), matches);
        for (var i = 0; i < words.Length; i++)
        {
            words[i].Match = matches[i];
        }

        return words;
    }

    /// <summary>The words as they were spaced. One that a hyphen broke over two lines is whole again.</summary>
    public static string Join(IEnumerable<Word> words)
    {
        var text = new StringBuilder();
        Word? previous = null;
        foreach (var word in words)
        {
            var broken = word.StartsLine && previous is { Folded: "-", FollowsSpace: false };
            text.Length -= broken && word.IsLowerCase ? 1 : 0;
            text.Append(' ', word.FollowsSpace && !broken ? 1 : 0).Append(word.Text);
            previous = word;
        }

        return TextRepair.Clean(text.ToString());
    }

    private static IEnumerable<Word> Split(Line line, int index)
    {
        var text = line.Text;
        var raised = text.Select(c =>
                c is '¹' or '²' or '³' or (>= '⁰' and <= 'ⁿ') or (>= 'ᵃ' and <= 'ᵛ') or 'ᶜ' or 'ᶠ'
            )
            .ToArray();
        foreach (var range in line.Superscripts)
        {
            raised.AsSpan(range).Fill(true);
        }

        for (int start = 0, end, previousEnd = -1; start < text.Length; start = end)
        {
            end = Array.IndexOf(raised, !raised[start], start) is >= 0 and var change ? change : text.Length;
            var piece = raised[start] ? string.Concat(text[start..end].Select(Lowered)) : text[start..end];
            foreach (var token in Tokenizer.Split(piece))
            {
                yield return new(token.In(piece).ToString(), index, token with { Start = start + token.Start })
                {
                    Raised = raised[start],
                    StartsLine = previousEnd < 0,
                    FollowsSpace = start + token.Start > previousEnd,
                };
                previousEnd = start + token.End;
            }
        }

        static char Lowered(char c) => !char.IsAscii(c) && Folding.Fold(c) is [var plain] ? plain : c;
    }
}
