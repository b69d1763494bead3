namespace MetaExtract.Headers;

/// <summary>
/// Reads a byline that gives each author a block: one name, with an address under it. The model takes an address
/// such as "Murray Hill" for another name, so the blocks are compared with one another.
/// </summary>
internal static class ParallelBlocks
{
    private const int MostWordsInName = 4;
    private const int FewestBlocks = 2;

    public static HeaderLine[] Relabel(HeaderLine[] byline)
    {
        var blocks = byline.Stacks();
        var named = blocks.FindAll(block => block.Length > 1 && IsOneName(block[0]));
        return [.. blocks.SelectMany(block => named.Contains(block) ? RelabelBlock(block, named) : block)];
    }

    private static HeaderLine[] RelabelBlock(HeaderLine[] block, List<HeaderLine[]> named)
    {
        var alike = named.FindAll(other => other[0].SameFont(block[0]));
        if (alike.Count < FewestBlocks)
        {
            return block;
        }

        return [.. block.Select((line, at) => Reason(block, at, alike) is { } why ? line.AsAffiliation(why) : line)];
    }

    /// <summary>Why a line of the block is an address. Null if it keeps its label.</summary>
    private static string? Reason(HeaderLine[] block, int at, List<HeaderLine[]> alike)
    {
        var line = block[at];
        return at == 0 || !MayBeAddress(line) ? null
            : IsInLesserFont(line, block[0]) ? "it stands under a name, in a lesser font than the blocks' names"
            : SharesAddress(line, block[(at + 1)..]) ? null
            : alike.TrueForAll(HasOneMailAddress) ? "each block has one e-mail address, and so one person"
            : !IsKnownPerson(line) && IsBesideAddress(block, alike) ? "the block beside it has an address there"
            : null;
    }

    private static bool IsOneName(HeaderLine line) =>
        line is { Label: HeaderLabels.Author, Profile.Words.Length: <= MostWordsInName }
        && !line.Profile.Has(WordClass.And)
        && !line.Profile.Tokens.Any(token => token is { Text: ",", IsRaised: false });

    /// <summary>A marker at its end, a degree or a word such as "Consortium" shows that it names an author.</summary>
    private static bool MayBeAddress(HeaderLine line) =>
        line is { Label: HeaderLabels.Author, Heading: Heading.None, Profile.Kind: not HeaderLineKinds.Mail }
        && !line.Profile.Tokens[^1].IsRaised
        && !line.Profile.Has(WordClass.Degree)
        && !line.Profile.Has(WordClass.Group);

    private static bool IsInLesserFont(HeaderLine line, HeaderLine name) =>
        line.IsSmallerThan(name) || (name.Line.Bold && !line.Line.Bold) || (line.Line.Italic && !name.Line.Italic);

    /// <summary>A second name over the same address: "Anna Holm", "Wei Zhang", "Uppsala University".</summary>
    private static bool SharesAddress(HeaderLine line, HeaderLine[] below) =>
        below.Any(next => next.Profile.NamesInstitute) || (IsKnownPerson(line) && below.Any(IsAddress));

    /// <summary>It starts with an initial or a given name, or it ends with a known name.</summary>
    private static bool IsKnownPerson(HeaderLine line) =>
        line.Profile.Tokens is [var first, .., var last] && (first.IsInitial || first.IsGivenName || last.IsKnownName);

    /// <summary>"{anna,wei}@uu.example" is two.</summary>
    private static bool HasOneMailAddress(HeaderLine[] block) =>
        Array.FindAll(block, line => line.Profile.Kind == HeaderLineKinds.Mail) is [var mail]
        && mail.Text.Count(sign => sign is '@' or ',' or '{' or '|') == 1;

    private static bool IsBesideAddress(HeaderLine[] block, List<HeaderLine[]> alike) =>
        alike.Exists(other => other != block && other[0].IsBeside(block[0]) && IsAddress(other[1]));

    private static bool IsAddress(HeaderLine line) => line.Label == HeaderLabels.Affiliation;
}
