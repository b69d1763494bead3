using System.Text;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.Corpora;

/// <summary>Gathers one reference from its markup. Text takes the label of the outermost field around it.</summary>
/// <param name="isExact">Keeps white space as written, instead of single spaces.</param>
internal sealed class TaggedRecord(SourceLocation source, bool isTei, bool isExact)
{
    /// <summary>The element whose <c>type</c> is a label that cannot be a tag's name.</summary>
    public const string AnyLabel = "seg";

    private readonly Stack<(Markup Tag, string? Label)> open = new();
    private readonly List<(string Label, string Text)> parts = [];
    private InputException? fault;
    private bool afterField;
    private int length;

    public void Add(Markup markup)
    {
        if (fault is not null)
        {
            return;
        }

        var label = open.TryPeek(out var inner) ? inner.Label : null;
        var at = new SourceLocation(source.Path, markup.Line);
        switch (markup)
        {
            case { Kind: MarkupKind.Text }:
                fault = DecodingReader.FaultIn(markup.Value, source.Path, markup.Line);
                Append(label, markup.Value);
                break;
            case { Value: "br" or "lb" or "pb" or "newreference" }:
                Append(label, " ");
                break;
            case { Kind: MarkupKind.Open }:
                // Cora and AnyStyle label whole words, so fields that touch have lost a space.
                Append(null, afterField && !isTei && !isExact ? " " : "");
                open.Push((markup, label ?? LabelOf(markup)));
                fault = open.Count > Limits.NestingDepth ? LimitErrors.Nesting(at) : null;
                break;
            case { Kind: MarkupKind.Close }:
                fault =
                    open.Count == 0 ? Unopened(markup, source.Path)
                    : inner.Tag.Value != markup.Value ? Unclosed(inner.Tag, source.Path)
                    : null;
                afterField = open.TryPop(out _) && open.Count == 0;
                break;
        }
    }

    /// <summary>The sequence, or null if it is blank or has been reported as bad.</summary>
    public TokenSequence? Finish(Action<InputException> onError)
    {
        if ((fault ?? (open.TryPeek(out var inner) ? Unclosed(inner.Tag, source.Path) : null)) is { } error)
        {
            onError(error);
            return null;
        }

        if (!isExact && parts.Count > 0)
        {
            parts[^1] = (parts[^1].Label, parts[^1].Text.TrimEnd(' '));
        }

        return TokenSequence.FromFields(parts) is { Length: > 0 } sequence ? sequence.At(source) : null;
    }

    public static InputException Unclosed(Markup tag, string path) =>
        new("UnclosedTag", $"The tag <{tag.Value}> is not closed.", new(path, tag.Line));

    public static InputException Unopened(Markup tag, string path) =>
        new("UnopenedTag", $"The tag </{tag.Value}> closes nothing.", new(path, tag.Line));

    /// <summary>Null for an element that is no field, such as italics.</summary>
    private string? LabelOf(Markup tag) =>
        tag.Value == AnyLabel && tag.Attribute("type") is { Length: > 0 } label ? label
        : isTei ? TeiLabels.LabelOf(tag)
        : tag.Value;

    private void Append(string? label, string text)
    {
        text = isExact ? text : WithSingleSpaces(text);
        afterField = false;
        if (text.Length > 0)
        {
            parts.Add((label ?? TokenSequence.Other, text));
            length += text.Length;
            fault ??=
                length > Limits.ReferenceLength + (text[^1] == ' ' ? 1 : 0)
                    ? LimitErrors.Length("reference", source)
                    : null;
        }
    }

    private string WithSingleSpaces(string text)
    {
        var single = new StringBuilder(text.Length);
        var afterSpace = parts.Count == 0 || parts[^1].Text[^1] == ' ';
        foreach (var c in text)
        {
            var isSpace = ColumnReader.IsSeparator(c);
            single.Append(isSpace ? ' ' : c, isSpace && afterSpace ? 0 : 1);
            afterSpace = isSpace;
        }

        return single.ToString();
    }
}
