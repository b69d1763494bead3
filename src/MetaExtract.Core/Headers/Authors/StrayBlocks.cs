namespace MetaExtract.Headers;

/// <summary>
/// Finds the authors' blocks that are printed beside the others but read after them. On a page of two columns, the
/// rightmost block stands over the second column, so it is read after the whole first one and passes for body text.
/// </summary>
internal static class StrayBlocks
{
    private const string NameReason = "it is level with another author's name, in the same font";
    private const string UnderNameReason = "it stands under a name that is level with another author's";

    /// <summary>Their lines, labelled as names, addresses and contacts.</summary>
    public static HeaderLine[] Find(HeaderLine[] byline, HeaderLine[] lines)
    {
        if (lines.Next(byline[^1]) is not { Line.IsTypeset: true } textStart)
        {
            return [];
        }

        var aboveText = lines
            .After(textStart)
            .Where(line => line.Page == byline[0].Page && !line.Line.IsRotated && line.Top < textStart.Top)
            .ToArray();

        // A column of text starts beside the names.
        var bylineBottom = byline.Max(line => line.Top);
        if (aboveText.Any(line => line.Top <= bylineBottom && IsSentence(line)))
        {
            return [];
        }

        var strays = aboveText.Stacks().Where(block => IsNameBesideAuthor(block[0], byline) && !block.Any(IsSentence));
        return [.. strays.SelectMany(Relabel)];
    }

    private static bool IsSentence(HeaderLine line) => line.IsRunningText && line.Profile.Kind == HeaderLineKinds.Prose;

    private static bool IsNameBesideAuthor(HeaderLine line, HeaderLine[] byline) =>
        line is { Heading: Heading.None, Profile.MayBeNames: true }
        && line.Profile.Tokens.Count(token => token.IsCapitalised) > 1
        && byline.Any(name => name.Label == HeaderLabels.Author && line.IsBeside(name) && line.SameFont(name));

    private static HeaderLine[] Relabel(HeaderLine[] block) =>
        [block[0].AsAuthor(NameReason), .. block[1..].Select(RelabelUnderName)];

    private static HeaderLine RelabelUnderName(HeaderLine line) =>
        !line.IsAbstractOrBody ? line
        : line.Profile.Kind == HeaderLineKinds.Mail ? line.AsContact(UnderNameReason)
        : line.AsAffiliation(UnderNameReason);
}
