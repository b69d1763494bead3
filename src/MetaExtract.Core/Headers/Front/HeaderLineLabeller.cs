using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Headers;

/// <summary>Gives each line the line model's probability of each label.</summary>
internal static class HeaderLineLabeller
{
    /// <summary>A heading such as "References" counts only after this many lines, and with so few words.</summary>
    private const int LinesBeforeReferences = 6;
    private const int MostWordsInHeading = 2;

    /// <summary>Where the footer starts, as a share of the page's height.</summary>
    private const double FooterTop = 0.92;

    /// <summary>A line that was wrapped takes the mean of its pieces' probabilities.</summary>
    public static HeaderLine[] Label(List<WrappedLine> lines)
    {
        var model = HeaderModels.Lines;
        var features = LineFeatures.Of([.. lines.SelectMany(line => line.Pieces)]);
        var marginals = model.ForwardBackward(features).Marginals;

        var labelled = new HeaderLine[lines.Count];
        var firstPiece = 0;
        int? pageOfReferences = null;
        foreach (var (index, line) in lines.Index())
        {
            var pieces = Enumerable.Range(firstPiece, line.Pieces.Length).Select(at => marginals[at]).ToArray();
            firstPiece += pieces.Length;

            var isReference = IsAmongReferences(line.Whole.Line, pageOfReferences);
            var chances = model.Labels.ToDictionary(
                label => label,
                label => pieces.Average(piece => Chance(piece, label, isReference))
            );
            labelled[index] = new(index, line.Position, line.Whole, chances);
            if (index >= LinesBeforeReferences && OpensReferences(line.Whole))
            {
                pageOfReferences = line.Whole.Line.Page;
            }
        }

        return labelled;
    }

    private static bool OpensReferences(LineProfile line) =>
        line.Words.Length <= MostWordsInHeading && SectionHeadings.OpensReferences(line.Line.Text);

    /// <summary>A short paper's references may start on its first page, and then fill it down to the footer.</summary>
    private static bool IsAmongReferences(Line line, int? pageOfReferences) =>
        line.Page == pageOfReferences && line.Top < FooterTop && !line.IsRotated;

    /// <summary>
    /// A reference looks like the paper's own citation, so its chance of being that goes to the body.
    /// </summary>
    private static double Chance(IReadOnlyDictionary<string, double> modelled, string label, bool isReference) =>
        label switch
        {
            HeaderLabels.Citation when isReference => 0,
            HeaderLabels.Body when isReference => modelled[label] + modelled[HeaderLabels.Citation],
            _ => modelled[label],
        };
}
