using MetaExtract.Dictionaries;
using MetaExtract.Sequences;
using static MetaExtract.Headers.AuthorLabels;

namespace MetaExtract.Headers;

/// <summary>Corrects the author model's labels, from left to right.</summary>
internal sealed class AuthorLabelRules(HeaderToken[] tokens, string[] labels)
{
    private const int MostDigitsInMarker = 2;
    private const int MostIdeographsInName = 5;

    private readonly bool hasCommas = tokens.Any(token => !token.IsRaised && token.Folded is "," or "、" or ";");

    public static string[] Mend(HeaderToken[] tokens, IEnumerable<string> modelled)
    {
        string[] labels = [.. modelled];
        var rules = new AuthorLabelRules(tokens, labels);
        for (var i = 0; i < labels.Length; i++)
        {
            labels[i] = rules.LabelAt(i);
        }

        return labels;
    }

    private string LabelAt(int i) =>
        tokens[i].IsRaised || IsNumberAfterName(i) ? Marker
        : IsNameInIdeographs(i) ? (IsGivenNameInIdeographs(i) ? Given : OpeningFamily)
        : IsSeparatorAfterIdeographs(i) ? TokenSequence.Other
        : LinksFamilyNames(i) || LinksFamilyNames(i - 1) ? Family
        : WouldLeaveOneWord(i) ? Family
        : WouldLeaveOnlyGivenNames(i) ? Given
        : labels[i];

    private bool FollowsName(int i) => i > 0 && labels[i - 1] is OpeningGiven or OpeningFamily or Given or Family;

    /// <summary>"Katrin Müller1", from a file that has no superscripts.</summary>
    private bool IsNumberAfterName(int i) =>
        tokens[i] is { IsNumber: true, Text.Length: <= MostDigitsInMarker } && FollowsName(i);

    private bool IsNameInIdeographs(int i) => tokens[i] is { IsIdeographs: true, Text.Length: <= MostIdeographsInName };

    /// <summary>
    /// A space parts a name in "张 伟", and in any list that has commas. Otherwise it parts two people.
    /// </summary>
    private bool IsGivenNameInIdeographs(int i) =>
        i > 0
        && labels[i - 1] == OpeningFamily
        && !tokens[i].StartsLine
        && (hasCommas || tokens[i - 1].Text.Length == 1);

    private bool IsSeparatorAfterIdeographs(int i) =>
        i > 0 && tokens[i - 1].IsIdeographs && tokens[i].IsPunctuation && !tokens[i].IsFootnoteSign;

    /// <summary>A new name that starts here would be one word long, or leave one so: "Ravi Kumar | Sharma".</summary>
    private bool WouldLeaveOneWord(int i) =>
        OpensName(labels[i])
        && FollowsName(i)
        && (OpensName(labels[i - 1]) || labels.ElementAtOrDefault(i + 1) is null or Marker);

    /// <summary>"Ana Maria | Luz Ortega": three given names in a row, of which the second is no family name.</summary>
    private bool WouldLeaveOnlyGivenNames(int i) =>
        OpensName(labels[i])
        && !tokens[i].StartsLine
        && labels.ElementAtOrDefault(i - 2) == OpeningGiven
        && tokens[(i - 2)..(i + 1)].All(token => token.IsGivenName)
        && !tokens[i - 1].Match.Has(DictionaryKind.FamilyName);

    /// <summary>
    /// The "y" of "José Ortega y Gasset" has a whole name before it and one word after it.
    /// In "José Ortega y Ana Ruiz" and in "Ortega, José Luis y Ruiz, Ana" it stands between two people.
    /// </summary>
    private bool LinksFamilyNames(int i) =>
        i > 0
        && !tokens[i].IsRaised
        && HeaderWords.FamilyNameLinks.Contains(tokens[i].Text)
        && tokens is not [_, { Text: "," }, ..]
        && labels[i - 1] is Given or Family
        && IsFullWord(i - 1)
        && IsFullWord(i + 1)
        && IsPastName(i + 2);

    private bool IsFullWord(int i) => tokens.ElementAtOrDefault(i) is { IsCapitalised: true, IsInitial: false };

    private bool IsPastName(int i) =>
        i == tokens.Length
        || tokens[i] is { IsRaised: true } or { IsNumber: true } or { IsFootnoteSign: true } or { Class: WordClass.And }
        || tokens[i].Text is "," or ";" or "&" or "·"
        || (tokens[i].StartsLine && OpensName(labels[i]));
}
