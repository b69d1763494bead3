using MetaExtract.Dictionaries;

namespace MetaExtract.Headers;

/// <summary>Finds the name of a collaboration, consortium or study group among the authors.</summary>
internal static class CollaborationFinder
{
    private const int MostTokensInName = 14;
    private const int MostWordsOnOwnLine = 9;

    /// <summary>A name runs back over a line's end only if a lead-in such as "the" is among this many tokens.</summary>
    private const int TokensToLeadIn = 4;

    /// <summary>Any group among the authors; or a collaboration on a line of its own between title and text.</summary>
    public static HeaderValue? Find(HeaderLine[] lines, HeaderLine[] title, List<HeaderLine[]> authors, Lexicon lexicon)
    {
        var afterTitle = title.Length > 0 ? lines.After(title[^1]) : lines;
        var ownLines = afterTitle.TakeWhile(line => !line.IsAbstractOrBody).Where(IsOnlyCollaboration);
        foreach (var run in authors.Concat(ownLines.Select(line => new[] { line })))
        {
            var tokens = HeaderTokenizer.Split(run.Select(line => line.Line), lexicon);
            HeaderToken[] name = [.. NameIn(tokens).SkipWhile(IsLeadIn)];
            if (name.Length > 1)
            {
                return new(HeaderTokenizer.Join(name), run[name[0].LineIndex].Because("it names a collaboration"));
            }
        }

        return null;
    }

    /// <summary>
    /// The name with its lead-in, as in "on behalf of the CDF Collaboration". Empty if there is none.
    /// </summary>
    public static HeaderToken[] NameIn(HeaderToken[] tokens)
    {
        var last = Array.FindIndex(tokens, token => token.Class == WordClass.Group && !token.IsRaised);
        var start = last;
        while (start > 0 && last - start + 1 < MostTokensInName && IsInName(tokens, start - 1, last))
        {
            start--;
        }

        return start < last ? tokens[start..(last + 1)] : [];
    }

    private static bool IsOnlyCollaboration(HeaderLine line) =>
        line.Profile.Words is [.., var last] and { Length: <= MostWordsOnOwnLine }
        && last.IsOneOf(HeaderWords.CollaborationWords);

    /// <param name="last">The index of the word that ends the name, such as "Collaboration".</param>
    private static bool IsInName(HeaderToken[] tokens, int at, int last)
    {
        // "The ALEPH, DELPHI and OPAL Collaborations" is one name.
        var isSeveral = tokens[last].IsOneOf(HeaderWords.SeveralCollaborations);
        return !IsMarkerOrSeparator(tokens[at])
            && (isSeveral || !SeparatesAuthors(tokens, at))
            && !PrecedesLeadIn(tokens, at)
            && !EndsLineOfNames(tokens, at, last);
    }

    private static bool IsMarkerOrSeparator(HeaderToken token) =>
        token.IsRaised || token.IsFootnoteSign || token.Text is ";" or "(" or "·";

    /// <summary>A comma or "and" does, but not the "and" of "for the Heart and Lung Group".</summary>
    private static bool SeparatesAuthors(HeaderToken[] tokens, int at) =>
        tokens[at].Text == ","
        || (
            tokens[at].Class == WordClass.And
            && !tokens[..at].Reverse().TakeWhile(token => token.IsLetters).Any(IsLeadIn)
        );

    /// <summary>"Zhang" in "Wei Zhang for the CDF Collaboration".</summary>
    private static bool PrecedesLeadIn(HeaderToken[] tokens, int at) =>
        !IsLeadIn(tokens[at]) && IsLeadIn(tokens[at + 1]) && !tokens[at + 1].IsOneOf(HeaderWords.GroupLeadInsInNames);

    /// <summary>The name has two words or more on the next line, and nothing on this one leads up to it.</summary>
    private static bool EndsLineOfNames(HeaderToken[] tokens, int at, int last) =>
        tokens[at + 1].StartsLine
        && at + 1 < last
        && !IsLeadIn(tokens[at])
        && !tokens[..at].TakeLast(TokensToLeadIn).Any(IsLeadIn);

    private static bool IsLeadIn(HeaderToken token) => token.IsOneOf(HeaderWords.GroupLeadIns);
}
