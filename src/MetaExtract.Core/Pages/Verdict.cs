namespace MetaExtract.Pages;

/// <summary>What a step of a cascade says of a line.</summary>
/// <param name="Reason">Users see it and search the source for it, so write it as one literal, used once.</param>
internal sealed record Verdict(LineRole Role, string Reason)
{
    /// <summary>The line is the first of an entry.</summary>
    public bool StartsEntry { get; private init; }

    public static Verdict EntryStart(string reason) => new(LineRole.Reference, reason) { StartsEntry = true };
}
