using MetaExtract.Dictionaries;

namespace MetaExtract.Headers;

/// <summary>
/// Corrects the labels of the byline: the lines between the title and the text, where names and addresses take turns
/// and the model mixes them up.
/// </summary>
internal static class Byline
{
    /// <summary>Above this probability no rule of the byline overrules the model by doubt alone.</summary>
    public const double Sure = 0.95;

    /// <summary>Lines up to the title's end keep their indexes. Later ones change if a line is cut or moved.</summary>
    public static FrontPages Mend(FrontPages front, HeaderLine[] title, Lexicon lexicon)
    {
        var byline = front.IsThesis || title.Length == 0 ? [] : Under(title[^1], front.Lines);
        if (byline.Length == 0)
        {
            return front;
        }

        var strays = StrayBlocks.Find(byline, front.Lines);
        var mended = InlineAddresses.CutOff([.. byline, .. strays], lexicon);
        mended = BylineFonts.Relabel(mended);
        mended = Employers.Relabel(mended);
        mended = ParallelBlocks.Relabel(mended);
        mended = BylineBlocks.Relabel(mended);

        var rest = front.Lines.After(byline[^1]).Without(strays);
        HeaderLine[] lines = [.. front.Lines[..byline[0].Index], .. mended, .. rest];
        return new([.. lines.Select((line, index) => line with { Index = index })], front.Cover);
    }

    public static HeaderLine AsAuthor(this HeaderLine line, string reason) =>
        Relabelled(line, HeaderLabels.Author).Because(reason);

    public static HeaderLine AsAffiliation(this HeaderLine line, string reason) =>
        Relabelled(line, HeaderLabels.Affiliation).Because(reason);

    public static HeaderLine AsContact(this HeaderLine line, string reason) =>
        Relabelled(line, HeaderLabels.Contact).Because(reason);

    /// <summary>The new label gets all that the model divided among author, affiliation and its own choice.</summary>
    private static HeaderLine Relabelled(HeaderLine line, string label)
    {
        string[] rivals = [label, line.Label, HeaderLabels.Author, HeaderLabels.Affiliation];
        var chances = line.Chances.ToDictionary();
        foreach (var rival in rivals)
        {
            chances[rival] = 0;
        }

        chances[label] = rivals.Distinct().Sum(line.Chance);
        return new(line.Index, line.Position, line.Profile, chances);
    }

    /// <summary>The lines after the title and on its page, up to the first heading or running text.</summary>
    private static HeaderLine[] Under(HeaderLine titleEnd, HeaderLine[] lines) =>
        [.. lines.After(titleEnd).TakeWhile(line => line.Page == titleEnd.Page && !EndsByline(line))];

    private static bool EndsByline(HeaderLine line) =>
        line.Heading is Heading.Abstract or Heading.Keywords or Heading.Introduction or Heading.Others
        || line.IsRunningText
        || line.Line.IsRotated;
}
