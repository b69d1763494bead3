using MetaExtract.References;
using MetaExtract.Tests.Readers;

namespace MetaExtract.Tests.Headers;

/// <summary>The parts of an invented paper, and short ways to write what was found in it.</summary>
internal static class Papers
{
    public const string Title = "Seasonal transport of sediment in a tidal estuary";

    public static readonly string[] Summary =
    [
        "We measured suspended sediment at six stations of a tidal estuary over three",
        "years. The load was highest in winter, when river floods met spring tides, and",
        "most of it settled within two kilometres of the mouth. We show that a simple",
        "model of settling explains the pattern and suggest where dredging is needed.",
    ];

    public static readonly string[] Body =
    [
        "Estuaries trap much of the sediment that rivers carry to the sea [1, 2], and",
        "harbours that lie in them must be dredged at great cost. Earlier surveys by",
        "Holm et al. [3] covered only the summer months, when the flow is low and the",
        "water is clear. Little is known of the winter, although the largest floods",
        "come then and may move more mud in a week than in the rest of the year [4].",
        "The tide adds a second source of energy, which varies over a fortnight and",
        "can lift from the bed what the river has left there in calmer weather [5].",
        "Several authors have argued that both must be measured together [6, 7], but",
        "the instruments for doing so have only lately become cheap enough to leave",
        "in the water for years on end, as was done in a neighbouring estuary [8].",
    ];

    public static string Abstract => string.Join(' ', Summary);

    public static TestPdf Heading(this TestPdf pdf, double top = 100) =>
        pdf.Text(70, top, Title, 18, bold: true)
            .Text(70, top + 30, "Anna Lindqvist^{1,2}, Pieter van der Meer^{2} and Wei Zhang^{1*}", 12)
            .Text(70, top + 52, "^{1}Department of Earth Sciences, Uppsala University, Uppsala, Sweden", 8)
            .Text(70, top + 62, "^{2}Faculty of Geosciences, Utrecht University, 3584 CB Utrecht, The Netherlands", 8);

    public static TestPdf Summarised(this TestPdf pdf, double top = 200) =>
        pdf.Text(70, top, "Abstract", 11, bold: true).Lines(70, top + 16, Summary, 9);

    public static TestPdf Introduced(this TestPdf pdf, double top = 320) =>
        pdf.Text(70, top, "1 Introduction", 12, bold: true).Lines(70, top + 20, Body);

    public static string Names(this Reference header) => string.Join("; ", header.Authors ?? []);

    /// <summary>For each author, the numbers of the affiliations in the header's list.</summary>
    public static string Ties(this Reference header)
    {
        var all = header.Affiliations?.ToList() ?? [];
        return string.Join(' ', header.Authors!.Select(author => string.Join('+', Numbers(author))));

        IEnumerable<int> Numbers(Contributor author) => author.Affiliations?.Select(own => all.IndexOf(own) + 1) ?? [0];
    }
}
