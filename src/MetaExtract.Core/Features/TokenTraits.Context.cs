using MetaExtract.Text;
using static MetaExtract.Features.TokenShape;

namespace MetaExtract.Features;

// The traits that depend on everything before a token, or on everything after it.
internal sealed partial class TokenTraits
{
    private static readonly WordSet InWords = new("in en em dans");
    private static readonly WordSet EditorWords = new(
        "ed eds editor editors edited hrsg hg hgg hrg herausgeber herausgegeben dir org orgs coord coords editores cura red ред"
    );

    /// <summary>A stop that closes a phrase of several words, as a title's does and an abbreviation's seldom does.</summary>
    private bool EndsSentence(int t) =>
        ClassAt(t) is '.' or '?' or '!'
        && !Touches(t + 1)
        && (char)(Row(t)[(int)Trait.Phrase] >> 32) >= '3'
        && ClassAt(t - 1) is not (Initial or Initials);

    private void LookBack()
    {
        ulong word = 0;
        int round = 0,
            square = 0,
            prose = 0,
            sentences = 0;
        char quote = '-',
            year = '-',
            within = '-',
            editors = '-';
        for (var t = 0; t < tokens.Length; t++)
        {
            var row = Row(t);
            var kind = ClassAt(t);
            (round, square) = (round + (kind == '(' ? 1 : 0), square + (kind == '[' ? 1 : 0));
            row[(int)Trait.LastWord] = word;
            row[(int)Trait.Left] = ClassesFrom(t - 4);
            row[(int)Trait.Position] =
                t == 0 ? '^'
                : t == tokens.Length - 1 ? '$'
                : (ulong)('0' + (10 * t / tokens.Length));
            row[(int)Trait.Enclosure] = Pack(round > 0 ? '(' : '-', square > 0 ? '[' : '-', quote);
            row[(int)Trait.Behind] = Pack(year, '0' + Math.Min(prose, 2), within, editors);
            row[(int)Trait.Sentence] = (ulong)('0' + Math.Min(sentences, 3));
            if (tokens[t].Kind != TokenKind.Punctuation)
            {
                word = row[(int)Trait.Word];
                prose += IsProse(t) ? 1 : 0;
                year = kind == Year ? Year : year;
                within =
                    t > 0 && tokens[t - 1].Kind == TokenKind.Punctuation && !Touches(t) && InWords.Has(tokens[t])
                        ? 'i'
                        : within;
                editors = EditorWords.Has(tokens[t]) ? 'e' : editors;
                continue;
            }

            (round, square) = (Math.Max(0, round - (kind == ')' ? 1 : 0)), Math.Max(0, square - (kind == ']' ? 1 : 0)));
            sentences += EndsSentence(t) ? 1 : 0;
            quote = kind switch
            {
                '"' or '“' or '”' => quote == '"' ? 'q' : '"',
                '‘' or '\'' when quote != '"' && !Touches(t) => '\'',
                '\'' when quote == '\'' && !(Touches(t + 1) && tokens[t + 1].Kind == TokenKind.Word) => 'q',
                _ => quote,
            };
        }
    }

    private void LookAhead()
    {
        ulong word = 0;
        int prose = 0,
            sentences = 0,
            words = 0,
            stops = 0;
        char year = '-',
            editors = '-',
            range = '-',
            number = '-',
            afterNumber = '-';
        for (var t = tokens.Length - 1; t >= 0; t--)
        {
            var row = Row(t);
            var kind = ClassAt(t);
            row[(int)Trait.NextWord] = word;
            row[(int)Trait.Right] = ClassesFrom(t + 1);
            row[(int)Trait.Ahead] = Pack(year, '0' + Math.Min(prose, 2), editors, range);
            row[(int)Trait.ToNumber] = Pack(
                '0'
                    + (
                        words <= 3 ? words
                        : words <= 6 ? 4
                        : 5
                    ),
                '0' + Math.Min(stops, 2),
                number,
                afterNumber
            );
            row[(int)Trait.Sentence] = Pack((char)row[(int)Trait.Sentence], '0' + Math.Min(sentences, 3));
            if (tokens[t].Kind == TokenKind.Punctuation)
            {
                var endsSentence = EndsSentence(t) ? 1 : 0;
                (sentences, stops) = (sentences + endsSentence, stops + endsSentence);
                range =
                    kind == '-' && t > 0 && t + 1 < tokens.Length && IsNumeric(t - 1) && IsNumeric(t + 1) ? 'r' : range;
                continue;
            }

            word = row[(int)Trait.Word];
            prose += IsProse(t) ? 1 : 0;
            year = kind == Year ? Year : year;
            editors = EditorWords.Has(tokens[t]) ? 'e' : editors;
            (words, stops, number, afterNumber) = IsNumeric(t)
                ? (0, 0, kind, ClassAt(t + 1))
                : (words + 1, stops, number, afterNumber);
        }
    }
}
