namespace MetaExtract.Headers;

/// <summary>Follows an abstract from its first line, over columns and pages and past whatever interrupts it.</summary>
internal sealed class AbstractGatherer
{
    /// <summary>Once more lines of the body's prose than this have been passed over, the body has begun.</summary>
    private const int MostBodyLinesPassed = 3;

    /// <summary>A line that is more than this many times the abstract's size is a heading.</summary>
    private const double HeadingSize = 1.2;

    private readonly List<HeaderLine> taken;
    private readonly bool isThesis;
    private int bodyLinesPassed;

    private AbstractGatherer(HeaderLine start, bool isThesis)
    {
        taken = [start];
        this.isThesis = isThesis;
    }

    /// <summary>The last line taken that is more than a heading.</summary>
    private HeaderLine? LastText => taken.FindLast(line => !line.Profile.IsOnlyHeading);

    private bool BodyHasBegun => bodyLinesPassed > MostBodyLinesPassed;

    /// <summary>The last line taken is a heading whose text is still to come.</summary>
    private bool AwaitsText => taken[^1].Profile.IsOnlyHeading;

    public static HeaderLine[] From(HeaderLine start, FrontPages front)
    {
        var gatherer = new AbstractGatherer(start, front.IsThesis);
        foreach (var line in front.Lines.After(start).TakeWhile(line => !gatherer.IsClosedBy(line)))
        {
            gatherer.Offer(line);
        }

        return [.. gatherer.taken];
    }

    private static bool IsLabelledAbstract(HeaderLine line) => line.Label == HeaderLabels.Abstract;

    private static bool StartsInLowerCase(HeaderLine line) => char.IsLower(line.Text[0]);

    /// <summary>Keywords, subject codes and a stamp in the margin may all interrupt an abstract.</summary>
    private static bool IsNeverAbstract(HeaderLine line) =>
        line.Heading is Heading.Keywords or Heading.Classification || line.Line.IsRotated;

    /// <summary>The abstract in a second language.</summary>
    private static bool StartsAnotherAbstract(HeaderLine line) =>
        IsLabelledAbstract(line) || line.Profile.IsOnlyHeading;

    /// <summary>"Introduction" or "Highlights" on a line of its own, after a whole sentence.</summary>
    private static bool StartsAnotherSection(HeaderLine line, HeaderLine last) =>
        line.Profile.IsOnlyHeading && last.EndsSentence;

    private static bool FollowsLastSentence(HeaderLine line, HeaderLine last) =>
        line.Follows(last) && last.EndsSentence;

    /// <summary>
    /// The first page's foot held the start of the body, and the abstract's last words come after that.
    /// </summary>
    private static bool EndsSentenceAfterBody(HeaderLine line, HeaderLine last) =>
        IsLabelledAbstract(line) && line.SameSize(last) && !last.EndsSentence;

    private void Offer(HeaderLine line)
    {
        if (ReasonToTake(line) is { } reason)
        {
            taken.Add(line.Because(reason));
        }
        else if (line.Label == HeaderLabels.Body && line.Profile.IsProse)
        {
            bodyLinesPassed++;
        }
    }

    private bool IsClosedBy(HeaderLine line) =>
        LastText is { } last
        && line.Heading switch
        {
            Heading.Abstract => StartsAnotherAbstract(line),
            Heading.Digest or Heading.Introduction => StartsAnotherSection(line, last),
            Heading.Keywords => FollowsLastSentence(line, last),
            Heading.None when IsUnknownHeading(line, last) => FollowsLastSentence(line, last) && line.Top > last.Top,
            _ => KeywordFinder.IsListWithoutHeading(line, last),
        };

    /// <summary>An abstract that has no heading has no headed parts either, so larger type starts the body.</summary>
    private bool IsUnknownHeading(HeaderLine line, HeaderLine last) =>
        taken[0].Heading == Heading.None && line.FontSize > HeadingSize * last.FontSize;

    /// <summary>Why the line belongs to the abstract, or null if it does not.</summary>
    private string? ReasonToTake(HeaderLine line)
    {
        var last = LastText;
        if (BodyHasBegun)
        {
            var endsSentence = last is not null && EndsSentenceAfterBody(line, last);
            return endsSentence ? "it ends a sentence of the abstract that the body interrupted" : null;
        }

        if (IsNeverAbstract(line))
        {
            return null;
        }

        if (last is null)
        {
            return IsFirstText(line) ? "it is the first text under the abstract's heading" : null;
        }

        var isNearAndAlike = line.Page <= last.Page + 1 && line.SameSize(last);
        return isNearAndAlike ? ReasonInSameSize(line, last) : ReasonInOtherSize(line);
    }

    /// <summary>In the abstract's own size, a line can overrule the model.</summary>
    private string? ReasonInSameSize(HeaderLine line, HeaderLine last) =>
        IsModelTrusted(line, last) ? line.Reason
        : line.IsAbstractOrBody && StructuredAbstract.IsNextPart(line, taken) ? StructuredAbstract.Reason
        : GoesOnWithSentence(line, last) ? "it goes on with an unfinished sentence of the abstract"
        : FillsParagraph(line, last) ? "it goes on with a paragraph of the abstract"
        : null;

    private string? ReasonInOtherSize(HeaderLine line) =>
        StructuredAbstract.IsNextPart(line, taken) ? StructuredAbstract.Reason
        : IsJoinedInOtherSize(line) ? line.Reason
        : null;

    private bool IsAdjacent(HeaderLine line) => line.Follows(taken[^1]);

    private bool IsUnfinished(HeaderLine last) => AwaitsText || !last.EndsSentence;

    private bool IsFirstText(HeaderLine line) =>
        IsLabelledAbstract(line) || (line.IsRunningText && (IsAdjacent(line) || isThesis));

    /// <summary>A part's heading, or a line whose size a formula has changed.</summary>
    private bool IsJoinedInOtherSize(HeaderLine line) =>
        IsLabelledAbstract(line) && IsAdjacent(line) && (line.Heading == Heading.Part || !line.StartsBlock);

    /// <summary>Only a PDF has columns and footers to interrupt an abstract between two of its sentences.</summary>
    private bool IsModelTrusted(HeaderLine line, HeaderLine last) =>
        IsLabelledAbstract(line) && (IsAdjacent(line) || line.Line.IsTypeset || IsUnfinished(last));

    private bool GoesOnWithSentence(HeaderLine line, HeaderLine last)
    {
        if (!IsUnfinished(last))
        {
            return false;
        }

        // After an interruption, such as the foot of a column or a page.
        if (!IsAdjacent(line))
        {
            return line.IsRunningText && (StartsInLowerCase(line) || line.Page > last.Page);
        }

        return !line.StartsBlock || (line.IsAbstractOrBody && (AwaitsText || StartsInLowerCase(line)));
    }

    /// <summary>
    /// Once a line that the model calls body is taken, so is its paragraph; in a thesis, its whole page.
    /// </summary>
    private bool FillsParagraph(HeaderLine line, HeaderLine last)
    {
        var isSameParagraph = last.Label == HeaderLabels.Body && !line.StartsBlock;
        return IsAdjacent(line) && line.IsRunningText && line.Page == last.Page && (isThesis || isSameParagraph);
    }
}
