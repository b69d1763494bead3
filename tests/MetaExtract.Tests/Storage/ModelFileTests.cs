using System.Buffers.Binary;
using System.IO.Hashing;
using MetaExtract.Crf;
using MetaExtract.Sequences;
using MetaExtract.Storage;
using MetaExtract.Tests.Crf;

namespace MetaExtract.Tests.Storage;

public sealed class ModelFileTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(CrfAlgorithm.Crf, false, ModelFormat.MetaExtract)]
    [InlineData(CrfAlgorithm.Perceptron, true, ModelFormat.MetaExtract)]
    [InlineData(CrfAlgorithm.Crf, true, ModelFormat.Wapiti)]
    [InlineData(CrfAlgorithm.Memm, true, ModelFormat.Wapiti)]
    [InlineData(CrfAlgorithm.MaxEnt, true, ModelFormat.Wapiti)]
    public void A_saved_model_comes_back_the_same(CrfAlgorithm algorithm, bool fromTemplate, ModelFormat format)
    {
        var model = CrfModel.Train(
            Toy.Sentences(40),
            new() { Algorithm = algorithm, Template = fromTemplate ? Toy.Everything : null }
        );
        ModelFile.Save(model, folder.PathOf("model"), format);
        var loaded = Assert.IsType<CrfModel>(ModelFile.Load(folder.PathOf("model")));

        Assert.Equal(algorithm, loaded.Algorithm);
        Assert.Equal(
            model.StrongestFeatures(int.MaxValue).ToHashSet(),
            loaded.StrongestFeatures(int.MaxValue).ToHashSet()
        );
        Assert.All(Toy.Sentences(20, seed: 2), sentence =>
            Assert.Equal(model.Label(sentence).Score, loaded.Label(sentence).Score, 1e-4)
        );
    }

    [Fact]
    public void Any_damage_is_caught_by_the_checksum()
    {
        var (bytes, random) = (Saved(ModelFormat.MetaExtract), new Random(1));
        for (var trial = 0; trial < 50; trial++)
        {
            var damaged = bytes[..(trial % 2 == 0 ? random.Next(1, bytes.Length) : bytes.Length)];
            damaged[trial % 2 == 0 ? 0 : random.Next(8, bytes.Length)] ^= (byte)(trial % 2);

            var error = Assert.Throws<InputException>(() => ModelFile.Load(folder.Write("damaged", damaged)));
            Assert.Equal(("DamagedModel", folder.PathOf("damaged")), (error.Id, error.Location?.Path));
        }
    }

    [Fact]
    public void A_later_format_is_refused_by_name()
    {
        var bytes = Saved(ModelFormat.MetaExtract);
        bytes[8] = 99;
        BinaryPrimitives.WriteUInt64LittleEndian(bytes.AsSpan(^8), XxHash64.HashToUInt64(bytes.AsSpan(..^8)));

        Assert.Contains(
            "format version 99",
            Assert.Throws<InputException>(() => ModelFile.Load(folder.Write("later", bytes))).Message
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData("Smith J. A list of references.")]
    public void Another_file_is_not_a_model(string text) =>
        Assert.Equal("NotAModel", Assert.Throws<InputException>(() => ModelFile.Load(folder.Write("other", text))).Id);

    [Fact]
    public void A_Wapiti_model_cut_short_anywhere_names_the_line()
    {
        var bytes = Saved(ModelFormat.Wapiti);
        for (var length = 9; length < bytes.Length - 1; length += length < bytes.Length - 40 ? 37 : 1)
        {
            var error = Assert.Throws<InputException>(() => ModelFile.Load(folder.Write("cut", bytes[..length])));
            Assert.Equal("DamagedModel", error.Id);
            Assert.InRange(error.Location!.Line!.Value - bytes.AsSpan(0, length).Count((byte)'\n'), 1, 2);
        }
    }

    [Fact]
    public void A_mutated_Wapiti_model_works_or_is_refused()
    {
        var (bytes, random, refused) = (Saved(ModelFormat.Wapiti), new Random(1), 0);
        for (var trial = 0; trial < 300; trial++)
        {
            byte[] mutated = [.. bytes];
            mutated[random.Next(trial % 2 == 0 ? 200 : bytes.Length)] = (byte)"0129#:,=\n%*[u\xff"[random.Next(14)];
            try
            {
                Assert.True(
                    double.IsFinite(
                        ModelFile.Load(folder.Write("mutated", mutated)).Label(TokenSequence.FromText("the fish")).Score
                    )
                );
            }
            catch (InputException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 50, 299);
    }

    [Fact]
    public void Wapiti_cannot_hold_the_built_in_features_and_the_old_file_stays()
    {
        var path = folder.Write("model", "old");

        var untemplated = CrfModel.Train(Toy.Sentences(3));
        var refusal = Assert.Throws<InputException>(() => ModelFile.Save(untemplated, path, ModelFormat.Wapiti));
        Assert.Equal("UnsupportedModel", refusal.Id);
        Assert.Equal([path], Directory.GetFiles(folder.Root));
        Assert.Equal("old", File.ReadAllText(path));
    }

    private byte[] Saved(ModelFormat format)
    {
        ModelFile.Save(
            CrfModel.Train(Toy.Sentences(8), new() { Template = Toy.Everything }),
            folder.PathOf("whole"),
            format
        );
        return File.ReadAllBytes(folder.PathOf("whole"));
    }
}
