using MetaExtract.Corpora;
using MetaExtract.Evaluation;
using MetaExtract.Hmm;
using MetaExtract.Sequences;

namespace MetaExtract.Tests.Hmm;

public class OjokohTests
{
    [Fact]
    public void Smoothing_the_papers_counts_gives_its_tables()
    {
        foreach (var (counts, printed) in OjokohPaper.Counts.Zip(OjokohPaper.Smoothed))
        {
            Numbers.AreNear(printed, Distribution.Smooth(counts, Smoothing.Ojokoh, 0), 0.002);
        }
    }

    [Fact]
    public void Only_Ojokoh_smoothing_spares_a_symbol_seen_once()
    {
        var notes = OjokohPaper.Counts[^1];
        var once = Array.IndexOf(notes, 1);

        Assert.Equal(0.0097, Distribution.Smooth(notes, Smoothing.Ojokoh, 0)[once], 4);
        Assert.Equal(0.0010, Distribution.Smooth(notes, Smoothing.Borkar, 0)[once], 4);
    }

    [SkippableFact]
    public void Cora_gives_the_papers_start_vector_and_field_transitions()
    {
        var model = HmmModel.Train(Cora()[..300]);

        Assert.Equal(OjokohPaper.States, model.States);
        Assert.Equal(
            [0.977, 0, 0.02, 0, 0, 0, 0, 0, 0.003, 0, 0, 0, 0],
            OjokohPaper.States.Select(state => Math.Round(model.Start[state], 3))
        );
        foreach (var (from, printed) in OjokohPaper.States.Zip(OjokohPaper.FieldTransitions))
        {
            Numbers.AreNear(printed, OjokohPaper.States.Select(to => model.FieldTransitions[from][to]), 0.05);
        }
    }

    [SkippableTheory]
    [InlineData(EmissionKind.Taxonomy, 1, 0.83)]
    [InlineData(EmissionKind.Word, 2, 0.92)]
    public void Coras_last_200_references_are_labelled_well(EmissionKind emission, int order, double least)
    {
        var cora = Cora();
        var model = HmmModel.Train(
            cora[..300],
            new()
            {
                Smoothing = Smoothing.Ojokoh,
                Emission = emission,
                Order = order,
            }
        );

        Assert.InRange(AccuracyReport.Of(cora[300..].Select(model.Label)).TokenAccuracy, least, 1);
    }

    private static TokenSequence[] Cora() => [.. TaggedFile.Read(Repository.Shared("corpora/parscit/cora.tagged.txt"))];
}
