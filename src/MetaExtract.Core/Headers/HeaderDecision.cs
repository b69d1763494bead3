using MetaExtract.Pages;

namespace MetaExtract.Headers;

/// <summary>The role that a line was given, and why.</summary>
/// <param name="Position">The line's place among all the lines of the document, from 0.</param>
/// <param name="Confidence">From the line model; null where a rule decided without it.</param>
/// <param name="Reason">The words of the rule that decided. Search the source for them to find the rule.</param>
internal sealed record HeaderDecision(int Position, LineRole Role, double? Confidence, string Reason);
