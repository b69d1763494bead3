using MetaExtract.Sequences;

namespace MetaExtract.Corpora;

/// <summary>Reads AnyStyle's <c>sequence</c> and TEI's <c>bibl</c> elements, wherever they stand.</summary>
internal sealed class TaggedXmlReader(string path, Action<InputException> onError)
{
    private readonly Stack<Markup> outer = new();

    public IEnumerable<TokenSequence> Read(TextReader text)
    {
        (Markup Tag, TaggedRecord Fields)? record = null;
        var isCorpus = false;
        foreach (var markup in new MarkupScanner(text, path).Scan())
        {
            isCorpus |=
                markup
                    is {
                        Kind: not MarkupKind.Text,
                        Value: "dataset" or "listbibl" or "citations" or "sequence" or "bibl"
                    };
            if (markup is { Kind: MarkupKind.Open, Value: "sequence" or "bibl" } && !outer.Any(IsHeader))
            {
                ReportUnclosed(record?.Tag);
                var space = markup.Attribute("xml:space")
                    ?? outer.Select(tag => tag.Attribute("xml:space")).FirstOrDefault(value => value is not null);
                var (isTei, isExact) = (markup.Value == "bibl", space == "preserve");
                record = (markup, new TaggedRecord(new(path, markup.Line), isTei: isTei, isExact: isExact));
            }
            else if (record is not var (tag, fields))
            {
                Follow(markup);
            }
            else if (markup.Kind != MarkupKind.Close || markup.Value != tag.Value)
            {
                fields.Add(markup);
            }
            else
            {
                record = null;
                if (fields.Finish(onError) is { } sequence)
                {
                    yield return sequence;
                }
            }
        }

        if (!isCorpus)
        {
            throw new InputException(
                "NotTagged",
                "The XML holds neither AnyStyle's <sequence> nor TEI's <bibl> elements.",
                new(path)
            );
        }

        ReportUnclosed(record?.Tag ?? (outer.Count > 0 ? outer.Peek() : null));
    }

    private static bool IsHeader(Markup tag) => tag.Value == "teiheader";

    /// <summary>Keeps track of the elements around the records.</summary>
    private void Follow(Markup markup)
    {
        if (markup is { Kind: MarkupKind.Open, Value: "biblstruct" } && !outer.Any(IsHeader))
        {
            const string Cause =
                "A <biblStruct> is a finished record. Only <bibl> holds a reference's text with its fields tagged.";
            onError(new("NotTagged", Cause, new(path, markup.Line)));
        }

        if (markup.Kind == MarkupKind.Open)
        {
            outer.Push(outer.Count < Limits.NestingDepth ? markup : throw LimitErrors.Nesting(new(path, markup.Line)));
        }
        else if (markup.Kind == MarkupKind.Close && !outer.Any(tag => tag.Value == markup.Value))
        {
            onError(TaggedRecord.Unopened(markup, path));
        }
        else if (markup.Kind == MarkupKind.Close)
        {
            while (outer.Pop() is var tag && tag.Value != markup.Value)
            {
                ReportUnclosed(tag);
            }
        }
    }

    private void ReportUnclosed(Markup? tag)
    {
        if (tag is { } unclosed)
        {
            onError(TaggedRecord.Unclosed(unclosed, path));
        }
    }
}
