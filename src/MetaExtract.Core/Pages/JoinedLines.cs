namespace MetaExtract.Pages;

/// <summary>The lines of one entry or note, and the text that they make.</summary>
internal sealed record JoinedLines(IReadOnlyList<MarkedLine> Lines, string Text)
{
    public bool IsRejected { get; private set; }

    /// <summary>Marks the lines as no reference after all.</summary>
    public void Reject(Verdict verdict)
    {
        MarkedLine.MarkAll(Lines, verdict);
        IsRejected = true;
    }
}
