using System.Buffers.Binary;
using System.IO.Hashing;
using MetaExtract.Hmm;
using MetaExtract.Sequences;
using MetaExtract.Storage;
using MetaExtract.Tests.Hmm;

namespace MetaExtract.Tests.Storage;

public sealed class HmmFormatTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Samples.Kinds), MemberType = typeof(Samples))]
    public void A_saved_model_is_the_same_model(EmissionKind emission, int order)
    {
        var data = Samples.Random(new(1), emission, 30);
        var model = HmmModel.Train(
            data[..15],
            new()
            {
                Emission = emission,
                Order = order,
                EndState = order == 2,
            }
        );
        ModelFile.Save(model, folder.PathOf("model.mxm"));

        var loaded = Assert.IsType<HmmModel>(ModelFile.Load(folder.PathOf("model.mxm")));

        Assert.Equal(model.ToString(), loaded.ToString());
        Assert.Equal(model.Symbols, loaded.Symbols);
        Assert.Equal(model.Transitions["a"].Values, loaded.Transitions["a"].Values);
        Assert.Equal(
            data.Select(sequence => model.Label(sequence).Score),
            data.Select(sequence => loaded.Label(sequence).Score)
        );
    }

    /// <summary>These files stand for users' saved models, so they are never made anew.</summary>
    [Theory]
    [InlineData(EmissionKind.Taxonomy, "1950 . 433 - 460", "date date pages pages pages", -8.9832233)]
    [InlineData(EmissionKind.Word, "1950 . 433 - 460", "date date pages pages pages", -9.4088607)]
    [InlineData(EmissionKind.Token, "walk walk read", "sun sun rain", -2.6719112)]
    [InlineData(EmissionKind.Gaussian, "0.5 4", "low high", -4.4565706)]
    public void Format_version_1_still_opens(EmissionKind emission, string text, string labels, double score)
    {
        var model = Assert.IsType<HmmModel>(ModelFile.Load(Fixture(emission)));
        var result = model.Label(model.Split(text));

        Assert.Equal((emission, labels), (model.Emission, string.Join(' ', result.Labels)));
        Assert.Equal(score, result.Score, 1e-6);
    }

    [Theory]
    [InlineData(EmissionKind.Taxonomy)]
    [InlineData(EmissionKind.Word)]
    [InlineData(EmissionKind.Token)]
    [InlineData(EmissionKind.Gaussian)]
    public void Damage_behind_a_valid_checksum_gives_an_error_or_a_working_model(EmissionKind emission)
    {
        var (random, whole, refused) = (new Random(1), File.ReadAllBytes(Fixture(emission)), 0);
        for (var trial = 0; trial < 300; trial++)
        {
            var bytes = trial % 10 == 0 ? whole[..random.Next(24, whole.Length)] : [.. whole];
            bytes[random.Next(12, Math.Min(2000, bytes.Length - 8))] = (byte)random.Next(256);
            BinaryPrimitives.WriteUInt64LittleEndian(bytes.AsSpan(^8), XxHash64.HashToUInt64(bytes.AsSpan(..^8)));
            try
            {
                var model = (HmmModel)ModelFile.Load(folder.Write("damaged.mxm", bytes));
                Assert.DoesNotContain(
                    double.NaN,
                    model.Transitions.Values.Concat(model.Emissions?.Values ?? []).SelectMany(row => row.Values)
                );
                Assert.True(
                    double.IsFinite(
                        model.Label(TokenSequence.FromText(emission == EmissionKind.Token ? "walk" : "1")).Score
                    )
                );
            }
            catch (InputException error)
            {
                refused += error.Id == "DamagedModel" ? 1 : 0;
            }
        }

        Assert.InRange(refused, 30, 299);
    }

    private static string Fixture(EmissionKind emission) =>
        Repository.PathOf($"tests/MetaExtract.Tests/Storage/Version1/hmm-{emission.ToString().ToLowerInvariant()}.mxm");
}
