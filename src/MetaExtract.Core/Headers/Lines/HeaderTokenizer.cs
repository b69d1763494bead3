using System.Text;
using MetaExtract.Dictionaries;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>Turns lines into tokens, and tokens back into text.</summary>
internal static class HeaderTokenizer
{
    /// <summary>The tokens of the lines in order. A superscript never shares a token with the text beside it.</summary>
    public static HeaderToken[] Split(IEnumerable<Line> lines, Lexicon lexicon)
    {
        HeaderToken[] tokens = [.. lines.SelectMany(SplitLine)];
        var matches = new DictionaryMatch[tokens.Length];
        lexicon.Match(Array.ConvertAll(tokens, token => token.Token), matches);
        for (var i = 0; i < tokens.Length; i++)
        {
            tokens[i].Match = matches[i];
        }

        return tokens;
    }

    /// <summary>The tokens as they were spaced. A word that a hyphen broke over two lines is whole again.</summary>
    public static string Join(IEnumerable<HeaderToken> tokens)
    {
        var text = new StringBuilder();
        HeaderToken? previous = null;
        foreach (var token in tokens)
        {
            var followsHyphen = token.StartsLine && previous is { Folded: "-", FollowsSpace: false };
            if (followsHyphen && token.IsLowerCase)
            {
                text.Length--;
            }

            if (token.FollowsSpace && !followsHyphen)
            {
                text.Append(' ');
            }

            text.Append(token.Text);
            previous = token;
        }

        return TextRepair.Clean(text.ToString());
    }

    private static IEnumerable<HeaderToken> SplitLine(Line line, int lineIndex)
    {
        var text = line.Text;
        var raised = RaisedCharacters(line);
        var previousEnd = -1;
        for (int start = 0, end; start < text.Length; start = end)
        {
            var change = Array.IndexOf(raised, !raised[start], start);
            end = change < 0 ? text.Length : change;
            var piece = raised[start] ? string.Concat(text[start..end].Select(Lowered)) : text[start..end];
            foreach (var token in Tokenizer.Split(piece))
            {
                yield return new(token.In(piece).ToString(), lineIndex, token with { Start = start + token.Start })
                {
                    IsRaised = raised[start],
                    StartsLine = previousEnd < 0,
                    FollowsSpace = start + token.Start > previousEnd,
                };
                previousEnd = start + token.End;
            }
        }
    }

    /// <summary>For each character, whether the layout raises it or it is a superscript of Unicode.</summary>
    private static bool[] RaisedCharacters(Line line)
    {
        var raised = line.Text.Select(IsSuperscript).ToArray();
        foreach (var range in line.Superscripts)
        {
            raised.AsSpan(range).Fill(true);
        }

        return raised;
    }

    private static bool IsSuperscript(char character) =>
        character is '¹' or '²' or '³' or (>= '⁰' and <= 'ⁿ') or (>= 'ᵃ' and <= 'ᵛ') or 'ᶜ' or 'ᶠ';

    /// <summary>"²" becomes "2".</summary>
    private static char Lowered(char character) =>
        !char.IsAscii(character) && Folding.Fold(character) is [var plain] ? plain : character;
}
