using MetaExtract.References;

namespace MetaExtract.Headers;

/// <summary>A line that gave a field.</summary>
internal sealed record TakenHeaderLine(HeaderLine Line, HeaderRole Role)
{
    /// <summary>The label of its span in the record.</summary>
    public string SpanLabel =>
        Role switch
        {
            HeaderRole.Title => HeaderLabels.Title,
            HeaderRole.Author => HeaderLabels.Author,
            HeaderRole.Abstract => HeaderLabels.Abstract,
            HeaderRole.Keywords => HeaderLabels.Keywords,
            HeaderRole.Affiliation => HeaderLabels.Affiliation,
            HeaderRole.Citation => HeaderLabels.Citation,
            HeaderRole.Collaboration => FieldLabels.Collaboration,
            HeaderRole.Identifier => FieldLabels.Identifier,
            HeaderRole.ReportNumber => FieldLabels.Report,
            HeaderRole.Date => FieldLabels.Date,
            _ => throw new InvalidOperationException($"The role {Role} gives no field."),
        };

    /// <summary>A value that a pattern found is as sure as its line is to lie outside the body.</summary>
    public double Confidence => IsFoundByPattern ? 1 - Line.Chance(HeaderLabels.Body) : Line.Chance(SpanLabel);

    public HeaderDecision Decision => new(Line.Position, Role, Confidence, Line.Reason);

    private bool IsFoundByPattern =>
        Role is HeaderRole.Collaboration or HeaderRole.Identifier or HeaderRole.ReportNumber or HeaderRole.Date;
}
