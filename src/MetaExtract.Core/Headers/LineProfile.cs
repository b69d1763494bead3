using MetaExtract.Dictionaries;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>What can be told from one line alone.</summary>
internal sealed class LineProfile
{
    public LineProfile(Line line, Lexicon lexicon)
    {
        Line = line;
        Words = Word.Split([line], lexicon);
        Letters = Array.FindAll(Words, word => word.IsLetters && word.Text.Length > 1);
        (Heading, var after) = Headings.Leading(line.Text);
        IsOnlyHeading = Heading != Heading.None && !after.Any(char.IsLetterOrDigit);
        Classes = [.. Words.Select(WordClasses.Of).Where(kind => kind != WordClass.None).Distinct()];
        Width = line.Text.Sum(c =>
            Characters.IsSpace(c) ? 0
            : Characters.IsIdeograph(c) ? 2
            : 1
        );
        IsProse =
            Width >= 30
            && (
                Share(word => word.IsLowerCase) >= 3
                || (Share(word => word.Token.Kind == TokenKind.Ideographs) >= 3 && Width >= 45)
            );
        Kind =
            line.Text.Contains('@') ? "mail"
            : IsProse ? "prose"
            : Classes.Contains(WordClass.Institution) || Classes.Contains(WordClass.Department) ? "institution"
            : Letters.Length == 0 ? "signs"
            : Letters.All(word => word.Shape == "short ideographs") ? "names"
            : Share(word => word.IsCapitalised) < 3 ? "lower"
            : Share(IsName) >= 2 || Count(IsInitial) > 0 ? "names"
            : "capitals";
    }

    public Line Line { get; }

    public Word[] Words { get; }

    /// <summary>The words of two letters or more.</summary>
    public Word[] Letters { get; }

    public Heading Heading { get; }

    public bool IsOnlyHeading { get; }

    public WordClass[] Classes { get; }

    /// <summary>In characters, without spaces, since readers differ in those.</summary>
    public int Width { get; }

    public bool IsProse { get; }

    /// <summary>The line in one word.</summary>
    public string Kind { get; }

    public string Ending => Words[^1].Shape;

    /// <summary>0, 1, 2, then one step for each doubling.</summary>
    public static int Scale(int count) => count <= 2 ? count : int.Log2(count - 1) + 2;

    /// <summary>The features that the line's neighbours see too.</summary>
    public IEnumerable<string> Outline() =>
        [
            $"kind={Kind}",
            $"heading={Heading} {IsOnlyHeading}",
            $"opens={Words[0].Shape}",
            $"ends={Ending}",
            $"length={Scale(Width / 6)}",
            $"block={Line.StartsBlock}",
            .. Classes.Select(kind => $"class={kind}"),
        ];

    public IEnumerable<string> Details() =>
        [
            $"w1={Words[0].Folded}",
            $"w12={string.Join(' ', Words.Take(2).Select(word => word.Folded))}",
            $"wlast={Words[^1].Folded}",
            .. Letters.Select(word => $"w={word.Folded}").Distinct(),
            .. Words.Select(word => $"has={word.Shape}").Distinct(),
            .. Words.Zip(Words.Skip(1), (first, second) => $"pair={first.Shape} {second.Shape}").Distinct(),
            $"shape={string.Join(' ', Words.Take(4).Select(word => word.Shape))}{(Words.Length > 4 ? "…" : "")}",
            $"capitalised={Share(word => word.IsCapitalised)} {Scale(Letters.Length)}",
            $"capitals={Share(word => word.Shape is "XX" or "XXXX")}",
            $"names={Share(IsName)} {Math.Min(Scale(Letters.Length), 3)}",
            $"given={Share(word => word.IsCapitalised && word.Match.Has(DictionaryKind.GivenName))}",
            $"stop={Share(word => word.Match.Has(DictionaryKind.StopWord))}",
            $"long={Share(word => word.Text.Length > 8)}",
            $"initials={Scale(Count(IsInitial))}",
            $"commas={Math.Min(4, 6 * Count(word => word.Text is "," or ";" or "·" or "•") / (Letters.Length + 1))}",
            $"numbers={Scale(Count(word => word.Token.Kind == TokenKind.Number))}",
            .. new[]
            {
                DictionaryKind.Month,
                DictionaryKind.Place,
                DictionaryKind.State,
                DictionaryKind.Institute,
                DictionaryKind.Journal,
            }.Select(kind => $"{kind}={Share(word => word.IsCapitalised && word.Match.Has(kind))}"),
            $"ends place={Letters.Length > 0 && Letters[^1].IsCapitalised && Letters[^1].Match.Has(DictionaryKind.Place)}",
        ];

    private static bool IsName(Word word) =>
        word.IsCapitalised && (word.Match.Has(DictionaryKind.GivenName) || word.Match.Has(DictionaryKind.FamilyName));

    private static bool IsInitial(Word word) => word.Shape == "X";

    private int Count(Func<Word, bool> test) => Words.Count(test);

    /// <summary>In quarters of the line's words, rounded up.</summary>
    private int Share(Func<Word, bool> test) =>
        Letters.Length == 0 ? 0 : ((4 * Letters.Count(test)) + Letters.Length - 1) / Letters.Length;
}
