using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.Corpora;

/// <summary>
/// Writes sequences, line by line, so that <see cref="TaggedFile"/> reads the same text and labels back.
/// </summary>
internal sealed partial class TaggedWriter
{
    private const string Declaration = """<?xml version="1.0" encoding="UTF-8"?>""";
    private const string TeiRoot = """<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:space="preserve">""";
    private const string TeiStart = TeiRoot + "<teiHeader/><text><back><listBibl>";

    private readonly TaggedFormat format;
    private readonly Action<string> writeLine;
    private int? width;

    public TaggedWriter(TaggedFormat format, Action<string> writeLine)
    {
        (this.format, this.writeLine) = (format, writeLine);
        Array.ForEach(Frame().Start, writeLine);
    }

    public static TaggedFormat FormatOf(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".xml" when path.EndsWith(".tei.xml", StringComparison.OrdinalIgnoreCase) => TaggedFormat.Tei,
            ".tei" => TaggedFormat.Tei,
            ".txt" or ".cora" or ".tagged" => TaggedFormat.Cora,
            ".conll" or ".crf" or ".col" or ".columns" or ".data" or ".tsv" => TaggedFormat.Columns,
            _ => TaggedFormat.AnyStyle,
        };

    /// <exception cref="InputException">
    /// The format cannot hold the sequence. Nothing of it has been written.
    /// </exception>
    public void Write(TokenSequence sequence, IReadOnlyList<string>? labels)
    {
        if (sequence.Length == 0)
        {
            return;
        }

        if (format == TaggedFormat.Columns)
        {
            Array.ForEach([.. Rows(sequence, labels), ""], writeLine);
            return;
        }

        if (labels is null)
        {
            const string Cause = "The sequence has no labels; only a column file can hold it.";
            throw new InputException("Unlabelled", Cause, sequence.Source);
        }

        var fields = sequence.Fields(labels);
        var line = format switch
        {
            TaggedFormat.Cora => CoraLine([.. fields]),
            TaggedFormat.Tei => $"  <bibl>{Xml(fields, TeiLabels.ElementOf)}</bibl>",
            _ => $"  <sequence>{Xml(fields, PlainElement)}</sequence>",
        };
        writeLine(line);
    }

    /// <summary>What stands before and after a field in AnyStyle's XML.</summary>
    public static string[] TagsOf(string label) => Wrap("\0", label, PlainElement(label)).Split('\0');

    public void Finish() => Array.ForEach(Frame().End, writeLine);

    private (string[] Start, string[] End) Frame() =>
        format switch
        {
            TaggedFormat.AnyStyle => ([Declaration, """<dataset xml:space="preserve">"""], ["</dataset>"]),
            TaggedFormat.Tei => ([Declaration, TeiStart], ["</listBibl></back></text></TEI>"]),
            _ => ([], []),
        };

    /// <summary>The sequence's own columns, less that of its true labels, and then the labels given.</summary>
    private string[] Rows(TokenSequence sequence, IReadOnlyList<string>? labels)
    {
        var columns = sequence.Columns ?? [.. sequence.Tokens.Select(token => new[] { token })];
        var endsInLabel =
            sequence.Labels is { } truth && columns[0].Count > 1 && columns.Select(row => row[^1]).SequenceEqual(truth);
        var rows = columns
            .Select((row, i) => labels is null ? row : [.. row.SkipLast(endsInLabel ? 1 : 0), labels[i]])
            .ToArray();
        var cells = rows.SelectMany(row => row);
        if (cells.FirstOrDefault(cell => cell.Length == 0 || cell.Any(ColumnReader.IsSeparator)) is { } bad)
        {
            var cause = $"A column cannot hold '{bad}', which is empty or has white space in it.";
            throw new InputException("NotWritable", cause, sequence.Source);
        }

        width ??= rows[0].Count;
        if (rows.FirstOrDefault(row => row.Count != width) is { } ragged)
        {
            var cause = $"The sequence has {ragged.Count} columns, where those before it have {width}.";
            throw new InputException("RaggedColumns", cause, sequence.Source);
        }

        return Array.ConvertAll(rows, row => string.Join(' ', row));
    }

    /// <summary>
    /// Cora pads the inside of its tags with spaces, which can be done only where the text has spaces there.
    /// </summary>
    private static string CoraLine((string Label, string Text)[] fields)
    {
        var line = new StringBuilder();
        for (var i = 0; i < fields.Length; i++)
        {
            var (label, text) = fields[i];
            var escaped = Escape(text.ReplaceLineEndings(" "));
            escaped = WebUtility.HtmlDecode(text) == text ? escaped.Replace("&amp;", "&") : escaped;
            var isSpacedBefore = i == 0 || fields[i - 1].Text.EndsWith(' ');
            var isSpacedAfter = i == fields.Length - 1 || fields[i + 1].Text.StartsWith(' ');
            var pad = isSpacedBefore && isSpacedAfter ? " " : "";
            var isBare =
                label == TokenSequence.Other
                && (i > 0 || (fields.Length > 1 && Bullets.Strip(text + "<") == text + "<"));
            line.Append(isBare ? escaped : Wrap(pad + escaped + pad, label, PlainElement(label)));
        }

        return line.ToString();
    }

    private static string Xml(IEnumerable<(string Label, string Text)> fields, Func<string, string?> elementOf) =>
        string.Concat(fields.Select(field => XmlField(field.Label, Escape(field.Text), elementOf)));

    private static string XmlField(string label, string content, Func<string, string?> elementOf) =>
        label == TokenSequence.Other ? content : Wrap(content, label, elementOf(label));

    private static string? PlainElement(string label) => PlainName().IsMatch(label) ? label : null;

    private static string Wrap(string content, string label, string? element)
    {
        element ??= $"{TaggedRecord.AnyLabel} type=\"{Escape(label).Replace("\"", "&quot;")}\"";
        return $"<{element}>{content}</{element.Split(' ')[0]}>";
    }

    /// <summary>
    /// Control characters, which XML cannot hold, become spaces: that is how the tokenizer reads them.
    /// </summary>
    private static string Escape(string text) => string.Concat(text.EnumerateRunes().Select(EscapeRune));

    private static string EscapeRune(Rune rune) =>
        rune.Value switch
        {
            '&' => "&amp;",
            '<' => "&lt;",
            '>' => "&gt;",
            '\r' => "&#13;",
            '\n' => "&#10;",
            _ when rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) => rune.Value < ' ' ? " " : "\uFFFD",
            _ => rune.ToString(),
        };

    /// <summary>A lower-case name that means nothing else to the readers.</summary>
    [GeneratedRegex(
        @"^(?!(sequence|dataset|bibl|listbibl|citations|tei|teicorpus|br|lb|pb|newreference)\z)[a-z][a-z0-9_-]{0,40}\z"
    )]
    private static partial Regex PlainName();
}
