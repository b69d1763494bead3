namespace MetaExtract.Languages;

/// <summary>What one language file holds.</summary>
/// <param name="Code">The name of the file without its extension: <c>de</c>.</param>
internal sealed record Language(string Code, IReadOnlyList<WordGroup> Groups);

/// <summary>One key of a language file with its entries: <c>Volume (1): Bd., Band</c>.</summary>
/// <param name="Version">
/// The version of the vocabulary since which features see these entries. Null if only rules see them.
/// </param>
internal sealed record WordGroup(WordList List, int? Version, IReadOnlyList<string> Entries);
