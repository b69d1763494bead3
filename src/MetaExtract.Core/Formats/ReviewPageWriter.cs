using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using MetaExtract.Corpora;
using MetaExtract.References;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.Formats;

/// <summary>Joins the files in ReviewPage into one, with the references as JSON that the page's script sorts and shows.</summary>
internal sealed class ReviewPageWriter : ReferenceWriter
{
    // This encoder escapes < and &, so no text can close the element that holds the data.
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    private readonly TextWriter output;
    private readonly string ending;
    private readonly HashSet<string> labels = [];
    private string separator = "";

    public ReviewPageWriter(TextWriter output)
    {
        var page = Resource("review.html")
            .Replace("""<link rel="stylesheet" href="review.css">""", $"<style>\n{Resource("review.css")}</style>")
            .Replace("""<script src="labels.js"></script>""", $"<script>\n{Resource("labels.js")}</script>")
            .Replace("""<script src="review.js"></script>""", $"<script>\n{Resource("review.js")}</script>")
            .Split("{{data}}");
        (this.output, ending) = (output, page[1]);
        output.Write($"{page[0]}{{\"references\":[");
    }

    public override void Write(Reference reference)
    {
        labels.UnionWith(reference.Spans.Select(span => span.Label));
        var text = SafeText.Lines(reference.Text);
        var data = new
        {
            Text = text,
            Tokens = Tokenizer.Split(text).Select(token => new[] { token.Start, token.End }),
            Spans = reference.Spans.Select(span => new
            {
                span.Label,
                span.Start,
                span.End,
                Confidence = Math.Round(span.Confidence, 2),
            }),
            Confidence = Math.Round(reference.Confidence, 4),
            Source = reference.Sources.Joined() ?? "",
            ShortSource = string.Join(
                "; ",
                reference.Sources.Select(source => new SourceLocation(
                    Path.GetFileName(source.Path),
                    source.Line,
                    source.Page
                ))
            ),
        };
        output.Write($"{separator}\n{JsonSerializer.Serialize(data, Json)}");
        separator = ",";
    }

    public override void Finish()
    {
        var palette = FieldLabels
            .All.Append(TokenSequence.Other)
            .Union(labels.Order(StringComparer.Ordinal))
            .Select(label => new { Name = label, Tags = TaggedWriter.TagsOf(label) });
        output.Write($"],\n\"labels\":{JsonSerializer.Serialize(palette, Json)}}}{ending}");
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(
            typeof(ReviewPageWriter).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name)
        );
        return reader.ReadToEnd();
    }
}
