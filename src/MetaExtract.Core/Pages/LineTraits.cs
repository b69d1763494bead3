using System.Runtime.CompilerServices;
using MetaExtract.Dictionaries;
using MetaExtract.Features;
using MetaExtract.Text;
using static MetaExtract.Pages.Outlines;

namespace MetaExtract.Pages;

/// <summary>What the text of one line shows. The models of zones and of entries have learnt from it as it is.</summary>
internal sealed class LineTraits
{
    /// <summary>In characters. No printed line is longer; of a paragraph, the two ends are enough.</summary>
    public const int Longest = 400;

    private static readonly DictionaryKind[] Kinds = Enum.GetValues<DictionaryKind>();
    private static readonly FeatureName[] KindNames = [.. Kinds.Select(kind => new FeatureName($"dictionary:{kind}"))];

    /// <summary>In the order of <see cref="ClassOf"/>.</summary>
    private static readonly FeatureName[] ClassNames =
    [
        new("class:lower"),
        new("class:upper"),
        new("class:digit"),
        new("class:stop"),
        new("class:comma"),
        new("class:space"),
        new("class:symbol"),
    ];

    private readonly Token[] tokens;
    private readonly DictionaryMatch[] matches;

    public LineTraits(string line, Lexicon lexicon)
    {
        Text = line.Length > Longest ? $"{line[..(Longest / 2)]} {line[^(Longest / 2)..]}" : line;
        tokens = Tokenizer.Split(Text);
        matches = new DictionaryMatch[tokens.Length];
        lexicon.Match(tokens, matches);
        Outline = OutlineOfTokens();
        Signs = HasLabel(Text) ? Signs.Label : Signs.None;
        for (var i = 0; i < tokens.Length; i++)
        {
            Signs |= SignAt(i);
        }
    }

    public static Signs[] AllSigns { get; } = Enum.GetValues<Signs>()[1..];

    public string Text { get; }

    /// <summary>A character for each token: see <see cref="Outlines"/>.</summary>
    public string Outline { get; }

    public Signs Signs { get; }

    public bool HasAny(Signs signs) => (Signs & signs) != 0;

    /// <summary>The outline of the first tokens.</summary>
    public string Start(int count) => Outline[..Math.Min(count, Outline.Length)];

    /// <summary>The outline of the last tokens.</summary>
    public string End(int count) => Outline[^Math.Min(count, Outline.Length)..];

    /// <summary>A word folded, any other token as its outline, and nothing where the line has no such token.</summary>
    public string Word(Index index)
    {
        var i = index.GetOffset(tokens.Length);
        if (i < 0 || i >= tokens.Length)
        {
            return "";
        }

        return tokens[i].Kind == TokenKind.Word ? Folding.Fold(tokens[i].In(Text)) : Outline[i].ToString();
    }

    /// <summary>The dictionaries that hold the first word.</summary>
    public IEnumerable<DictionaryKind> FirstWordKinds() =>
        Kinds.Where(kind => matches.Length > 0 && matches[0].Has(kind));

    /// <summary>The words after the first two tokens, apart from single letters.</summary>
    public void AddLaterWords(FeatureWriter features)
    {
        for (var i = 2; i < tokens.Length; i++)
        {
            if (tokens[i] is { Kind: TokenKind.Word, Length: > 1 })
            {
                features.Add($"later:{Word(i)}");
            }
        }
    }

    /// <summary>The share of the line that each class of character and each dictionary has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddShares(FeatureWriter features)
    {
        Span<int> counts = stackalloc int[ClassNames.Length + 1];
        foreach (var c in Text)
        {
            counts[ClassOf(c)]++;
        }

        for (var i = 0; i < ClassNames.Length; i++)
        {
            AddShare(features, ClassNames[i], counts[i], Text.Length);
        }

        Span<int> listed = stackalloc int[Kinds.Length];
        for (var i = 0; i < tokens.Length; i++)
        {
            CountListings(i, listed);
        }

        for (var i = 0; i < Kinds.Length; i++)
        {
            AddShare(features, KindNames[i], listed[i], tokens.Length);
        }
    }

    /// <summary>The square root gives more room to small shares, where the differences lie.</summary>
    public static void AddShare(FeatureWriter features, FeatureName name, int count, int total)
    {
        if (count > 0)
        {
            features.Add(name, Math.Sqrt((double)count / total));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ClassOf(char c) =>
        char.IsLower(c) ? 0
        : char.IsUpper(c) ? 1
        : char.IsDigit(c) ? 2
        : c is '.' ? 3
        : c is ',' or ';' or ':' ? 4
        : c is ' ' ? 5
        : char.IsSymbol(c) ? 6
        : ClassNames.Length;

    private static bool HasLabel(string text) =>
        (ListLabel.Of(text) is { End: var end } && end < text.Length && char.IsUpper(text[end]))
        || ListLabel.IsKey(text);

    private string OutlineOfTokens()
    {
        Span<char> outline = stackalloc char[tokens.Length];
        for (var i = 0; i < tokens.Length; i++)
        {
            outline[i] = Outlines.Of(tokens[i].Kind, tokens[i].In(Text));
        }

        return new string(outline);
    }

    /// <summary>A stop word counts only in lower case, and a name or a journal only with a capital.</summary>
    /// <param name="counts">One for each of <see cref="Kinds"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountListings(int token, Span<int> counts)
    {
        if (tokens[token].Length <= 1)
        {
            return;
        }

        var isLowerCase = char.IsLower(Text[tokens[token].Start]);
        for (var i = 0; i < Kinds.Length; i++)
        {
            var hasRightCase = isLowerCase == (Kinds[i] == DictionaryKind.StopWord);
            counts[i] += hasRightCase && matches[token].Has(Kinds[i]) ? 1 : 0;
        }
    }

    private char At(int i) => i >= 0 && i < Outline.Length ? Outline[i] : Edge;

    private Signs SignAt(int i) =>
        (At(i), At(i + 1), At(i + 2)) switch
        {
            (Year, ')', _) when At(i - 1) == '(' => Signs.Year | Signs.YearInBrackets,
            (Year, _, _) => Signs.Year,
            (Number, Dash, Number or Year) => Signs.Range,
            (Number, '(' or ':', Number or Year) => Signs.Volume,
            (Initial, '.', CapitalisedWord or Initial or UpperCaseWord) => Signs.Initials,
            (CapitalisedWord or UpperCaseWord, ',', Initial) when At(i + 3) is '.' or ',' => Signs.NameAndInitials,
            (CapitalisedWord or UpperCaseWord, Initial or FewCapitals, ',' or '.' or ':' or '(') =>
                Signs.NameAndInitials,
            (LowerCaseWord, _, _) when tokens[i].In(Text) is "al" => Signs.EtAl,
            (Link, _, _) => Signs.Link,
            _ => Signs.None,
        };
}
