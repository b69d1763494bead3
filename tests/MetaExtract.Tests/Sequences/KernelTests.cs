using MetaExtract.Sequences;

namespace MetaExtract.Tests.Sequences;

public class KernelTests
{
    [Theory]
    [InlineData(512)]
    [InlineData(256)]
    [InlineData(128)]
    public void Each_width_agrees_with_plain_loops(int width)
    {
        var kernels = Kernels<float>.OfWidth(width);
        var random = new Random(width);
        foreach (var size in new[] { 16, 32, 48, 80 })
        {
            float[] left = Numbers(size),
                right = Numbers(size),
                matrix = Numbers(size * size),
                result = new float[size];
            int[] offsets = [3 * size, 0, 3 * size];
            int[] large = [.. Enumerable.Range(0, size).Where(i => left[i] >= left.Max() / 4)];

            kernels.WeightedSum(left, 0.25f, matrix, result);
            Check(j => large.Sum(i => left[i] * matrix[(i * size) + j]));

            var products = new float[size * size];
            kernels.AddProducts(left, 0.25f, right, products);
            Assert.Equal(
                left.SelectMany((weight, i) => right.Select(x => large.Contains(i) ? weight * x : 0)),
                products
            );

            left.CopyTo(result, 0);
            kernels.Raise(result, 1, right);
            Check(j => Math.Max(left[j], 1 + right[j]));

            Assert.Equal(left.Max(), kernels.ExpBelowLargest(left, result));
            Check(j => MathF.Exp(left[j] - left.Max()));

            Assert.Equal(left.Zip(right, (a, b) => a * b).Sum(), kernels.Multiply(left, right, result), 1e-3);
            kernels.Scale(result, 2);
            kernels.AddScaled(left, 3, result);
            kernels.Gather(matrix, new(offsets, [0, 3], size), result, size);
            Check(j => (2 * left[j] * right[j]) + (3 * left[j]) + offsets.Sum(offset => matrix[offset + j]));

            var table = (float[])matrix.Clone();
            kernels.Scatter([.. left, .. right], size, new(offsets, [0, 2, 3], size), table);
            result = table[(3 * size)..(4 * size)];
            Check(j => matrix[(3 * size) + j] + left[j] + right[j]);

            void Check(Func<int, float> plain) => Assert.All(result, (value, j) => Assert.Equal(plain(j), value, 1e-4));
        }

        float[] Numbers(int count) => [.. Enumerable.Range(0, count).Select(_ => (random.NextSingle() * 6) - 3)];
    }
}
