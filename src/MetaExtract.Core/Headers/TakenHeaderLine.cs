using MetaExtract.Pages;
using MetaExtract.References;

namespace MetaExtract.Headers;

/// <summary>A line that gave a field.</summary>
internal sealed record TakenHeaderLine(HeaderLine Line, LineRole Role)
{
    /// <summary>The label of its span in the record.</summary>
    public string SpanLabel =>
        Role switch
        {
            LineRole.Title => HeaderLabels.Title,
            LineRole.Author => HeaderLabels.Author,
            LineRole.Abstract => HeaderLabels.Abstract,
            LineRole.Keywords => HeaderLabels.Keywords,
            LineRole.Affiliation => HeaderLabels.Affiliation,
            LineRole.Citation => HeaderLabels.Citation,
            LineRole.Collaboration => FieldLabels.Collaboration,
            LineRole.Identifier => FieldLabels.Identifier,
            LineRole.ReportNumber => FieldLabels.Report,
            LineRole.Date => FieldLabels.Date,
            _ => throw new InvalidOperationException($"The role {Role} gives no field."),
        };

    /// <summary>A value that a pattern found is as sure as its line is to lie outside the body.</summary>
    public double Confidence => IsFoundByPattern ? 1 - Line.Chance(HeaderLabels.Body) : Line.Chance(SpanLabel);

    public HeaderDecision Decision => new(Line.Position, Role, Confidence, Line.Reason);

    private bool IsFoundByPattern =>
        Role is LineRole.Collaboration or LineRole.Identifier or LineRole.ReportNumber or LineRole.Date;
}
