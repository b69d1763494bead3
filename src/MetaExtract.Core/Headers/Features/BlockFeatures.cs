namespace MetaExtract.Headers;

/// <summary>The line model's features of the block in which a line stands.</summary>
internal static class BlockFeatures
{
    /// <summary>A block with this many lines of prose, and no word of copyright, is a passage of text.</summary>
    private const int FewestLinesInPassage = 3;

    public static void AddTo(FeaturePage page)
    {
        var lines = page.Lines;
        var usualWidth = UsualProseWidth(lines);
        var passages = 0;
        var seenInstitution = false;
        foreach (var block in Enumerable.Range(0, lines.Count).SplitWhere((_, i) => lines[i].Line.StartsBlock))
        {
            if (block.Contains(page.Anchor))
            {
                passages = 0;
                seenInstitution = false;
            }

            var members = Array.ConvertAll(block, i => lines[i]);
            passages += IsPassage(members) ? 1 : 0;
            var shared = Shared(page, block[0], members, passages, usualWidth);
            foreach (var i in block)
            {
                page.Add(i, shared);
                page.Add(i, $"after institution={seenInstitution} {lines[i].Kind}");
                page.Add(i, $"in block={Math.Min(i - block[0], 2)} {i == block[^1]}");
                seenInstitution |= lines[i].Kind == HeaderLineKinds.Institution;
            }
        }
    }

    /// <summary>The features that all the lines of a block have.</summary>
    /// <param name="passages">How many there have been since the title, this one included.</param>
    private static string[] Shared(FeaturePage page, int start, LineProfile[] block, int passages, int usualWidth)
    {
        var isPassage = IsPassage(block);
        var thirdsOfProse = 3 * block.Count(line => line.IsProse) / block.Length;
        var quartersOfUsualWidth = 4 * block.Max(line => line.Width) / usualWidth;
        return
        [
            $"block lines={FeaturePage.Scale(block.Length)} {thirdsOfProse}",
            $"block opens={block[0].ModelHeading} {block[0].Kind}",
            $"block starts={block[0].Tokens[0].Shape}",
            $"wblock={block[0].Tokens[0].Folded}",
            $"block ends={block[^1].Ending} {isPassage}",
            $"block change={page.ChangeAt(start)}",
            $"block then={page.ChangeAt(start + block.Length)}",
            $"passage={Math.Min(passages, 4)} {isPassage}",
            $"block width={Math.Min(8, quartersOfUsualWidth)} {isPassage}",
            $"block cites={Math.Min(2, block.Count(Cites))} {isPassage}",
            .. block.SelectMany(line => line.Classes).Distinct().Select(kind => $"block class={kind}"),
        ];
    }

    /// <summary>The median.</summary>
    private static int UsualProseWidth(IReadOnlyList<LineProfile> lines)
    {
        var widths = lines.Where(line => line.IsProse).Select(line => line.Width).Order().ToArray();
        return widths.Length > 0 ? widths[widths.Length / 2] : 1;
    }

    private static bool IsPassage(LineProfile[] block) =>
        block.Count(line => line.IsProse) >= FewestLinesInPassage && !block.Any(line => line.Has(WordClass.Rights));

    /// <summary>The body cites other works, and an abstract seldom does.</summary>
    private static bool Cites(LineProfile line) => line.Tokens.Zip(line.Tokens.Skip(1), IsCitation).Contains(true);

    /// <summary>"[12", ", 1998" or "et al".</summary>
    private static bool IsCitation(HeaderToken first, HeaderToken second) =>
        second.Shape switch
        {
            HeaderTokenShapes.OneOrTwoDigits => first.Text == "[",
            HeaderTokenShapes.Year => first.Text == ",",
            HeaderTokenShapes.ShortLowerCase => HeaderWords.ModelEtAl.Contains(first.Text),
            _ => false,
        };
}
