using System.Text;
using MetaExtract.Dictionaries;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.Pages;

/// <summary>What references are made of.</summary>
[Flags]
internal enum Signs
{
    None = 0,
    Year = 1,
    YearInBrackets = 2,
    Range = 4,
    Volume = 8,
    Initials = 16,
    NameAndInitials = 32,
    EtAl = 64,
    Link = 128,
    Label = 256,
}

/// <summary>What the text of one line shows, for the models of zones and of entries. A feature's name starts with its group.</summary>
internal sealed class LineTraits
{
    /// <summary>No printed line is longer; of a paragraph, the two ends are enough.</summary>
    private const int Longest = 400;

    private static readonly DictionaryKind[] Kinds = Enum.GetValues<DictionaryKind>();
    private static readonly string[] KindNames = Array.ConvertAll(Kinds, kind => $"dictionary:{kind}");

    private readonly Token[] tokens;
    private readonly DictionaryMatch[] matches;

    public LineTraits(string line, Lexicon lexicon)
    {
        Text = line.Length > Longest ? $"{line[..(Longest / 2)]} {line[^(Longest / 2)..]}" : line;
        tokens = Tokenizer.Split(Text);
        lexicon.Match(tokens, matches = new DictionaryMatch[tokens.Length]);
        Signs =
            ListLabel.Of(Text) is { } label && label.End < Text.Length && char.IsUpper(Text[label.End])
            || ListLabel.IsKey(Text)
                ? Signs.Label
                : Signs.None;
        for (var i = 0; i < tokens.Length; i++)
        {
            Signs |= SignAt(i);
        }
    }

    public static Signs[] AllSigns { get; } = Enum.GetValues<Signs>()[1..];

    public string Text { get; }

    public Signs Signs { get; }

    /// <summary>Folded; a number is its shape. From the end if negative.</summary>
    public string Word(int index) =>
        (index < 0 ? index + tokens.Length : index) is var i && (uint)i >= tokens.Length ? ""
        : tokens[i].Kind == TokenKind.Word ? Folding.Fold(tokens[i].In(Text))
        : Shape(i).ToString();

    /// <summary>A character for each of the first tokens, or of the last if the count is negative: "W,I.I" for "Smith, J. K.".</summary>
    public string Outline(int count)
    {
        var outline = new StringBuilder();
        for (
            var i = count < 0 ? Math.Max(0, tokens.Length + count) : 0;
            i < tokens.Length && outline.Length < Math.Abs(count);
            i++
        )
        {
            outline.Append(Shape(i));
        }

        return outline.ToString();
    }

    /// <summary>The dictionaries that hold the first word.</summary>
    public IEnumerable<DictionaryKind> FirstWordKinds() =>
        Kinds.Where(kind => matches.Length > 0 && matches[0].Has(kind));

    /// <summary>The words after the first two.</summary>
    public IEnumerable<string> LaterWords() =>
        Enumerable
            .Range(0, tokens.Length)
            .Skip(2)
            .Where(i => tokens[i].Kind == TokenKind.Word && tokens[i].Length > 1)
            .Select(Word);

    /// <summary>The share of the line that each class of character and each dictionary has.</summary>
    public void AddShares(List<Feature> features)
    {
        Span<int> counts = stackalloc int[8];
        foreach (var c in Text)
        {
            counts[
                char.IsLower(c) ? 0
                : char.IsUpper(c) ? 1
                : char.IsDigit(c) ? 2
                : c is '.' ? 3
                : c is ',' or ';' or ':' ? 4
                : c is ' ' ? 5
                : char.IsSymbol(c) ? 6
                : 7
            ]++;
        }

        ReadOnlySpan<string> names =
        [
            "class:lower",
            "class:upper",
            "class:digit",
            "class:stop",
            "class:comma",
            "class:space",
            "class:symbol",
        ];
        for (var i = 0; i < names.Length; i++)
        {
            AddShare(names[i], counts[i], Text.Length);
        }

        for (var kind = 0; kind < Kinds.Length; kind++)
        {
            var count = 0;
            for (var i = 0; i < tokens.Length; i++)
            {
                count +=
                    tokens[i].Length > 1
                    && matches[i].Has(Kinds[kind])
                    && char.IsLower(Text[tokens[i].Start]) == (Kinds[kind] == DictionaryKind.StopWord)
                        ? 1
                        : 0;
            }

            AddShare(KindNames[kind], count, tokens.Length);
        }

        // The root gives small shares, where the differences lie, more room.
        void AddShare(string name, int count, int total)
        {
            if (count > 0)
            {
                features.Add(new(name, Math.Sqrt((double)count / total)));
            }
        }
    }

    /// <summary>
    /// I an initial, C a few capitals, U a word in capitals, W a capitalised word, w another;
    /// Y a year, 9 a number, x a mixture, L a link, Z ideographs.
    /// </summary>
    private char Shape(int i)
    {
        if ((uint)i >= tokens.Length)
        {
            return '$';
        }

        var word = tokens[i].In(Text);
        return tokens[i].Kind switch
        {
            TokenKind.Word => !char.IsUpper(word[0]) ? 'w'
            : word.Length == 1 ? 'I'
            : !char.IsUpper(word[^1]) ? 'W'
            : word.Length <= 3 ? 'C'
            : 'U',
            TokenKind.Number
            or TokenKind.Mixed
                when word is ['1', >= '6' and <= '9', _, _, ..] or ['2', '0', < '4', _, ..]
                    && char.IsDigit(word[3])
                    && (word.Length == 4 || (word.Length == 5 && char.IsLower(word[4]))) => 'Y',
            TokenKind.Number => '9',
            TokenKind.Mixed => 'x',
            TokenKind.Link => 'L',
            TokenKind.Ideographs => 'Z',
            _ => word[0] switch
            {
                '“' or '”' or '„' or '«' or '»' or '‘' or '’' or '\'' => '"',
                '．' or '。' => '.',
                '，' or '、' => ',',
                var c => Characters.IsDash(c) || c == '_' ? '-'
                : char.IsAscii(c) ? c
                : '*',
            },
        };
    }

    private Signs SignAt(int i) =>
        Shape(i) switch
        {
            'Y' => Shape(i - 1) == '(' && Shape(i + 1) == ')' ? Signs.Year | Signs.YearInBrackets : Signs.Year,
            '9' => (Shape(i + 1), Shape(i + 2)) switch
            {
                ('-', '9' or 'Y') => Signs.Range,
                ('(' or ':', '9' or 'Y') => Signs.Volume,
                _ => Signs.None,
            },
            'I' => Shape(i + 1) == '.' && Shape(i + 2) is 'W' or 'I' or 'U' ? Signs.Initials : Signs.None,
            'W' or 'U' => (Shape(i + 1), Shape(i + 2), Shape(i + 3))
                is
                    (',', 'I', '.' or ',')
                    or
                    ('I' or 'C', ',' or '.' or ':' or '(', _)
                ? Signs.NameAndInitials
                : Signs.None,
            'w' => tokens[i].In(Text) is "al" ? Signs.EtAl : Signs.None,
            'L' => Signs.Link,
            _ => Signs.None,
        };
}
