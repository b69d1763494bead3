using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Lists.Papers;

/// <summary>
/// Marks what stands in or under a list and is no reference: headings, captions, biographies, addresses.
/// </summary>
internal static class NonReferenceLines
{
    /// <summary>Where nothing shows the end of a block, no more lines than this are taken to belong to it.</summary>
    private const int LongestBlock = 12;

    /// <summary>The end of a paragraph that the model took for the start of the list is this short, in lines.</summary>
    private const int LongestEndOfParagraph = 3;

    /// <summary>How many lines under a section's heading are read to tell sentences from entries.</summary>
    private const int LinesUnderHeading = 4;

    /// <summary>In points. A subheading that is not bold is larger than the entries by more than this.</summary>
    private const double LargerType = 0.9;

    private static readonly Verdict Paragraph = new(LineRole.Body, "The end of the paragraph above the list");
    private static readonly Verdict Section = new(LineRole.Body, "A numbered section with sentences");
    private static readonly Verdict Caption = new(LineRole.Caption, "The caption or source of a table or figure");
    private static readonly Verdict Biography = new(LineRole.Other, "An author's biography");
    private static readonly Verdict Address = new(LineRole.Other, "The authors' address");
    private static readonly Verdict Dates = new(LineRole.Other, "The dates of the manuscript");
    private static readonly Verdict OwnCitation = new(LineRole.Other, "Says how to cite this paper");
    private static readonly Verdict Subheading = new(LineRole.Heading, "A few words that stand out in the list");
    private static readonly Verdict Footer = new(LineRole.Other, "A footer with a date or a page");

    public static void Mark(List<MarkedLine> list)
    {
        var usualType = list.CountBy(line => (line.FontSize, line.Bold)).MaxBy(type => type.Value).Key;
        var block = StartsWithEndOfParagraph(list) ? Paragraph : null;
        var blockEnd = LongestBlock - 1;
        foreach (var (i, line) in list.Index())
        {
            if (BlockThatStartsAt(list, i) is { } opened)
            {
                block = opened;
                blockEnd = i + LongestBlock;
            }
            else if (i >= blockEnd || line.StartsBlock || HasEntryLabel(line))
            {
                block = null;
            }

            var verdict = block ?? (IsSetOff(list, i) ? SingleLine(line, usualType) : null);
            if (verdict is not null)
            {
                line.Mark(verdict);
            }
        }
    }

    /// <summary>A block runs to the next gap or numbered entry.</summary>
    private static Verdict? BlockThatStartsAt(List<MarkedLine> list, int i) =>
        list[i].Text switch
        {
            _ when IsSectionAboveSentences(list, i) || (i > 0 && IsSectionAboveSentences(list, i - 1)) => Section,
            var text when IsSetOff(list, i) && NonReferenceText.StartsCaption(text) => Caption,
            var text when NonReferenceText.StartsBiography(text) => Biography,
            var text when NonReferenceText.StartsAddress(text) => Address,
            var text when NonReferenceText.StartsManuscriptDates(text) => Dates,
            var text when IsSetOff(list, i) && NonReferenceText.StartsHowToCite(text) => OwnCitation,
            _ when IsUnderHowToCite(list, i) => OwnCitation,
            _ => null,
        };

    private static Verdict? SingleLine(Line line, (double FontSize, bool Bold) usual)
    {
        var standsOut = (line.Bold && !usual.Bold) || line.FontSize > usual.FontSize + LargerType;
        return standsOut && NonReferenceText.IsWordedAsHeading(line.Text) ? Subheading
            : line.IsParagraph && NonReferenceText.IsFooter(line.Text) ? Footer
            : null;
    }

    /// <summary>A gap comes before it, and the line above does not break off in a comma or a hyphen.</summary>
    private static bool IsSetOff(List<MarkedLine> list, int i) =>
        list[i].StartsBlock && (i == 0 || list[i - 1].Text[^1] is not (',' or '-'));

    private static bool IsUnderHowToCite(List<MarkedLine> list, int i) =>
        i > 0 && IsSetOff(list, i - 1) && NonReferenceText.IsOnlyHowToCite(list[i - 1].Text);

    private static bool HasEntryLabel(Line line) =>
        ListLabel.Of(line.Text) is { Style: not LabelStyle.Bare, IsBelowYears: true };

    /// <summary>The list seems to start in mid-sentence, with "… as others have found (Miller 1998)."</summary>
    private static bool StartsWithEndOfParagraph(List<MarkedLine> list)
    {
        var length = list.FindIndex(line => line.StartsBlock);
        if (length is < 1 or > LongestEndOfParagraph || char.IsUpper(list[0].Text[0]))
        {
            return false;
        }

        var text = string.Concat(list[..length].Select(line => line.Text));
        return text is [.., ')', '.'] && ListLabel.Of(text) is null && !new TextShape(text).StandsAlone;
    }

    /// <summary>"2 Findings", above sentences that passed for more of the list.</summary>
    private static bool IsSectionAboveSentences(List<MarkedLine> list, int i)
    {
        if (!char.IsDigit(list[i].Text[0]) || !NonReferenceText.IsWordedAsHeading(list[i].Text))
        {
            return false;
        }

        var below = string.Join(' ', list.Skip(i + 1).Take(LinesUnderHeading).Select(line => line.Text));
        return !StartsLikeEntry(below) && (NonReferenceText.HasInTextCitation(below) || new TextShape(below).IsProse);
    }

    /// <summary>With a label, or with punctuation after one of its first two words: "Kuhn, T.".</summary>
    private static bool StartsLikeEntry(string text) =>
        ListLabel.Of(text) is not null || text.Split(' ', 3).SkipLast(1).Any(word => word is [.., ',' or '.' or ':']);
}
