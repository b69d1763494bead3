namespace MetaExtract.Sequences;

/// <summary>Something observed at one position. Its weights count <paramref name="Value"/> times.</summary>
public readonly record struct Feature(string Name, double Value = 1);
