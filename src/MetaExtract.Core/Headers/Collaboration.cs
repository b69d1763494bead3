using MetaExtract.Dictionaries;

namespace MetaExtract.Headers;

/// <summary>Finds the name of a collaboration, consortium or study group among authors.</summary>
internal static class Collaboration
{
    private const int MostWords = 14;

    /// <summary>The name with the words that lead up to it, as in "on behalf of the CDF Collaboration"; none if there is no name.</summary>
    public static Word[] In(Word[] words)
    {
        var end = Array.FindIndex(words, word => WordClasses.Of(word) == WordClass.Group && !word.Raised) + 1;
        var start = end - 1;
        var several = end > 0 && HeaderWords.SeveralCollaborations.Contains(words[start].Folded);
        while (start > 0 && end - start < MostWords && Belongs(start - 1))
        {
            start--;
        }

        return end - start < 2 ? [] : words[start..end];

        bool Belongs(int at) =>
            !words[at].Raised
            && !words[at].IsFootnoteSign
            && words[at].Text is not (";" or "(" or "·")
            && (several || words[at].Text != ",")
            && (
                !IsLeadIn(words[at + 1])
                || HeaderWords.GroupLeadInsInNames.Contains(words[at + 1].Folded)
                || IsLeadIn(words[at])
            )
            && (
                several
                || WordClasses.Of(words[at]) != WordClass.And
                || words[..at].Reverse().TakeWhile(word => word.IsLetters).Any(IsLeadIn)
            )
            && !(
                words[at + 1].StartsLine
                && at + 2 < end
                && !IsLeadIn(words[at])
                && !words[..at].TakeLast(4).Any(IsLeadIn)
            );
    }

    /// <summary>Any group among the authors; or a collaboration on a line of its own between the title and the text.</summary>
    public static Found? Find(HeaderLine[] lines, HeaderLine[] title, List<HeaderLine[]> authors, Lexicon lexicon) =>
        authors
            .Concat(
                lines
                    .Skip(title.LastOrDefault()?.Index + 1 ?? 0)
                    .TakeWhile(line => line.Label is not (HeaderLabels.Abstract or HeaderLabels.Body))
                    .Where(line =>
                        line.Profile.Letters is { Length: < 10 } and [.., var last]
                        && HeaderWords.CollaborationWords.Contains(last.Folded)
                    )
                    .Select(line => new[] { line })
            )
            .Select(run =>
                In(Word.Split([.. run.Select(line => line.Line)], lexicon)).SkipWhile(IsLeadIn).ToArray()
                    is [var first, _, ..] name
                    ? new Found(Word.Join(name), run[first.Line])
                    : null
            )
            .FirstOrDefault(found => found is not null);

    private static bool IsLeadIn(Word word) => HeaderWords.GroupLeadIns.Contains(word.Folded);
}
