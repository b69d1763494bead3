using MetaExtract.Crf;

namespace MetaExtract.Tests.Crf;

public class FeatureIndexTests
{
    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 0)]
    [InlineData(1023, 0)]
    [InlineData(1024, 0)]
    [InlineData(300, 0xFFF8)]
    public void Every_key_is_found_and_no_other(int count, ulong sharedBits)
    {
        // Shared low bits crowd the keys into a few homes at the table's end, so that they wrap round.
        var random = new Random(count);
        ulong[] asked = [.. Enumerable.Range(0, (2 * count) + 9).Select(_ => (ulong)random.NextInt64() | sharedBits)];
        var keys = asked[..count];
        random.Shuffle(asked);
        var expected = Array.ConvertAll(asked, key => Array.IndexOf(keys, key));

        var index = new FeatureIndex(keys);
        var offsets = new int[asked.Length];
        index.Locate(asked, scale: 3, offsets);

        Assert.Equal(expected, asked.Select(key => index[key]));
        Assert.Equal(expected.Select(number => 3 * (number + 1)), offsets);
    }
}
