using System.Text.RegularExpressions;
using MetaExtract.Pages;
using static MetaExtract.Pages.WordPatterns;

namespace MetaExtract.Notes;

/// <summary>Finds the words that lead up to a citation: "See also, e.g.,", "cf.", "vgl. hierzu".</summary>
internal static class NoteSignals
{
    /// <summary>In characters. A signal further into a note is not looked for.</summary>
    private const int Reach = 400;

    private static readonly Regex Signal = Pattern(
        $$"""
        \b {{AnyCaseOf(NoteWords.Signals)}}                     # See
        (?: ,? [ ] {{AnyCaseOf(NoteWords.AfterSignal)}} ){0,3}  # also, e.g.
        [,:]? [ ]+
        """
    );

    /// <summary>"3 See Kuhn, …".</summary>
    public static bool FollowsNumber(string note) =>
        Signal.Match(note) is { Success: true } signal && signal.Index == ListLabel.Of(note)?.End;

    public static string WithoutFirst(string text) => Signal.Replace(text, "", count: 1);

    /// <summary>Where a citation may start, the likeliest first: at the start of the text, or after a signal.</summary>
    public static IEnumerable<int> CitationStarts(string text)
    {
        var signals = Signal.Matches(text[..Math.Min(text.Length, Reach)]);
        var afterSignals = signals.Select(signal => signal.Index + signal.Length);
        return signals is [{ Index: 0 }, ..] ? afterSignals.Append(0) : afterSignals.Prepend(0);
    }
}
