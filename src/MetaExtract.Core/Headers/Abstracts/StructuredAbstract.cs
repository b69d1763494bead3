namespace MetaExtract.Headers;

/// <summary>Tells the parts of an abstract ("Background", "Methods") from the body's sections of those names.</summary>
internal static class StructuredAbstract
{
    public const string Reason = "it heads the next part of a structured abstract";

    /// <summary>A part that the abstract has not had yet, headed like the others, and before the conclusion.</summary>
    /// <param name="taken">The abstract so far.</param>
    public static bool IsNextPart(HeaderLine line, List<HeaderLine> taken)
    {
        if (line.Heading != Heading.Part)
        {
            return false;
        }

        var parts = taken.FindAll(part => part.Heading == Heading.Part);
        return parts is [.., var previous]
            && AreHeadedAlike(line, previous)
            && !IsNumbered(line)
            && !CanOnlyComeFirst(line)
            && !IsRepeated(line, parts)
            && !IsConclusion(previous);
    }

    private static bool AreHeadedAlike(HeaderLine line, HeaderLine previous) =>
        line.SameSize(previous) && line.Profile.IsOnlyHeading == previous.Profile.IsOnlyHeading;

    /// <summary>"2 Methods" is a section of the body.</summary>
    private static bool IsNumbered(HeaderLine line) => !line.Profile.Tokens[0].IsLetters;

    private static bool CanOnlyComeFirst(HeaderLine line) => HeaderWords.OpeningParts.Contains(Name(line));

    private static bool IsRepeated(HeaderLine line, List<HeaderLine> parts) =>
        parts.Exists(part => Name(part) == Name(line));

    private static bool IsConclusion(HeaderLine part) =>
        part.Profile.IsOnlyHeading
        && HeaderWords.ClosingPartStems.Any(stem => Name(part).StartsWith(stem, StringComparison.Ordinal));

    private static string Name(HeaderLine part) => part.Profile.Tokens[0].Folded;
}
