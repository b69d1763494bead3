using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.Corpora;

/// <summary>Reads one tagged reference a line. Lines without tags above the first are a heading.</summary>
internal static class CoraReader
{
    public static IEnumerable<TokenSequence> Read(TextReader text, string path, Action<InputException> onError)
    {
        var lines = new LineReader(text, path, onError, MarkupScanner.LongestMarkup);
        var started = false;
        InputException? heading = null;
        while (lines.MoveNext())
        {
            var markup = Scan(Bullets.Strip(lines.Current.ToString()), lines.Location, onError);
            if (markup.Any(piece => piece.Kind != MarkupKind.Text))
            {
                // Five of Cora's lines end in "1-2 </pages>.", a slip that would give its 13 fields a fourteenth.
                if (
                    markup is [.., { Value: [.., ' '] }, { Kind: MarkupKind.Close }, { Kind: MarkupKind.Text } stop]
                    && stop.Value.TrimEnd() == "."
                )
                {
                    markup.Reverse(markup.Count - 2, 2);
                }

                started = true;
                var record = new TaggedRecord(lines.Location, isTei: false, isExact: false);
                markup.ForEach(record.Add);
                if (record.Finish(onError) is { } sequence)
                {
                    yield return sequence;
                }
            }
            else if (markup.Any(piece => piece.Value.Any(char.IsLetterOrDigit)))
            {
                var untagged = new InputException(
                    "NotTagged",
                    "The line has no tags, such as <author> and </author>.",
                    lines.Location
                );
                heading ??= untagged;
                if (started)
                {
                    onError(untagged);
                }
            }
        }

        if (!started && heading is not null)
        {
            throw heading;
        }
    }

    private static List<Markup> Scan(string line, SourceLocation at, Action<InputException> onError)
    {
        try
        {
            return [.. new MarkupScanner(new StringReader(line), at.Path, at.Line ?? 1).Scan()];
        }
        catch (InputException error)
        {
            onError(error);
            return [];
        }
    }
}
