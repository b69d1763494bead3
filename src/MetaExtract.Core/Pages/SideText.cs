using MetaExtract.Text;

namespace MetaExtract.Pages;

/// <summary>Marks the lines that their reader has already shown to be outside the flow of the text.</summary>
internal static class SideText
{
    private static readonly Verdict Cell = new(LineRole.Table, "A cell that holds no reference");
    private static readonly Verdict Rotated = new(LineRole.Other, "Runs across the page's direction");
    private static readonly Verdict Blank = new(LineRole.Other, "Holds no visible text");
    private static readonly Verdict Note = new(LineRole.Footnote, "The file marks it as a note");

    public static void Mark(List<MarkedLine> lines) => lines.ForEach(Mark);

    public static void Mark(MarkedLine line)
    {
        var verdict = line switch
        {
            { IsAside: true } => Cell,
            { IsRotated: true } => Rotated,
            _ when Characters.IsBlank(line.Text) => Blank,
            { IsNote: true } => Note,
            _ => null,
        };
        if (verdict is not null)
        {
            line.Mark(verdict);
        }
    }
}
