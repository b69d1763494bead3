namespace MetaExtract.Lists;

/// <summary>One entry of a reference list, its lines joined, with its label still in front.</summary>
internal sealed record Entry(string Text, SourceLocation Source);
