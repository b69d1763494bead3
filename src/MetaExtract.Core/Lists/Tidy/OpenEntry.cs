using MetaExtract.Pages;

namespace MetaExtract.Lists.Tidy;

/// <summary>The lines of the entry that is being read. Of an entry past the limit, only enough to show that.</summary>
internal sealed class OpenEntry
{
    private int length;

    public List<MarkedLine> Lines { get; } = [];

    public bool IsTooLong => length > Limits.ReferenceLength;

    /// <summary>The entries that lines would make in a list of this shape. Nothing is marked.</summary>
    public static List<List<MarkedLine>> TryOut(ListShape shape, List<MarkedLine> lines)
    {
        List<OpenEntry> entries = [];
        foreach (var line in lines)
        {
            if (entries.Count == 0 || shape.StartOfEntry(line, entries[^1].Lines) is not null)
            {
                entries.Add(new OpenEntry());
            }

            entries[^1].Add(line);
        }

        return [.. entries.Select(entry => entry.Lines).Where(entry => shape.NonEntry(entry) is null)];
    }

    public void Add(MarkedLine line)
    {
        if (!IsTooLong)
        {
            Lines.Add(line);
            length += line.Text.Length;
        }
    }
}
