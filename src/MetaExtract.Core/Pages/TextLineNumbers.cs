using MetaExtract.Readers;

namespace MetaExtract.Pages;

/// <summary>
/// Finds the line numbers of a manuscript that was saved as text. They differ from the numbers of a list in that
/// nearly every line has one, even a line that starts in the middle of a sentence.
/// </summary>
internal static class TextLineNumbers
{
    private const int MostDigits = 5;
    private const double ShareNumbered = 0.8;
    private const double ShareInMidSentence = 1.0 / 8;
    private const int FewestOnOwnLines = 20;
    private const int FewestInFront = 8;

    private static readonly Verdict Counter = new(LineRole.LineNumber, "Counts the lines of the text");

    /// <summary>Marks the lines that are only a number, and takes the number off the front of the others.</summary>
    public static void Mark(List<MarkedLine> lines)
    {
        if (!lines.Exists(IsPlainText))
        {
            return;
        }

        List<int> places = [.. Enumerable.Range(0, lines.Count).Where(i => lines[i].Verdict is null)];
        foreach (var (place, rest) in places.Zip(Strip(places.ConvertAll(place => lines[place]))))
        {
            if (rest is MarkedLine text)
            {
                lines[place] = text;
            }
            else
            {
                lines[place].Mark(Counter);
            }
        }
    }

    /// <summary>Each line without its number, or null where the number is all of it.</summary>
    public static IEnumerable<Line?> Strip(IReadOnlyList<Line> lines)
    {
        if (AreOnOwnLines(lines))
        {
            return lines.Select(line => IsBareNumber(line) ? null : line);
        }

        ListLabel?[] numbers = [.. lines.Select(NumberInFront)];
        return AreInFront(lines, numbers) ? lines.Zip(numbers, Without) : lines;
    }

    /// <summary>Text that does not keep the layout has each number on a line of its own.</summary>
    private static bool AreOnOwnLines(IReadOnlyList<Line> lines)
    {
        List<Line> worded = [.. lines.Where(line => !IsBareNumber(line))];
        var numbers = lines.Count - worded.Count;
        return worded.Count > 0
            && numbers >= Math.Max(FewestOnOwnLines, ShareNumbered * worded.Count)
            && worded.Count(line => char.IsLower(line.Text[0])) >= ShareInMidSentence * worded.Count;
    }

    /// <summary>A number counts if it is one more than that of the line above, or two after a blank line.</summary>
    private static bool AreInFront(IReadOnlyList<Line> lines, ListLabel?[] numbers)
    {
        var all = Enumerable.Range(0, lines.Count);
        List<int> counted = [.. all.Where(i => i > 0 && numbers[i]?.Number - numbers[i - 1]?.Number is 1 or 2)];
        var inMidSentence = counted.Count(i => lines[i].Text[numbers[i]!.Value.End..] is [>= 'a' and <= 'z', ..]);
        return counted.Count >= Math.Max(FewestInFront, ShareNumbered * lines.Count)
            && inMidSentence >= ShareInMidSentence * counted.Count;
    }

    /// <summary>The PDF reader removes line numbers itself, and Word keeps them out of its paragraphs.</summary>
    private static bool IsPlainText(Line line) => !line.IsTypeset && !line.IsParagraph;

    private static bool IsBareNumber(Line line) =>
        IsPlainText(line) && line.Text.Length <= MostDigits && line.Text.All(char.IsAsciiDigit);

    private static ListLabel? NumberInFront(Line line) =>
        IsPlainText(line) && ListLabel.Of(line.Text) is { Style: LabelStyle.Bare } label ? label : null;

    private static Line? Without(Line line, ListLabel? number)
    {
        if (number is not { End: var end })
        {
            return line;
        }

        var left = line.Left + (end * PlainTextReader.CharacterWidth);
        return end < line.Text.Length ? line.Slice(end, line.Text.Length) with { Left = left } : null;
    }
}
