namespace MetaExtract.Tests;

internal static class Mutations
{
    private static readonly byte[] Troublesome = [.. "<>/\"&;,\t\r\n\f\0[]*#-9 "u8, 0xC3, 0xE9, 0xFF];

    /// <summary>
    /// Reads seeded copies with bytes changed and stretches cut, moved or doubled. Only an <see cref="InputException"/>
    /// may come of it.
    /// </summary>
    public static void AreSurvived(byte[] original, Action<byte[]> read, int count = 200)
    {
        for (var seed = 0; seed < count; seed++)
        {
            var random = new Random(seed);
            var bytes = original.ToList();
            for (var changes = random.Next(1, 5); changes > 0 && bytes.Count > 0; changes--)
            {
                var at = random.Next(bytes.Count);
                var length = Math.Min(random.Next(1, 40), bytes.Count - at);
                switch (random.Next(8))
                {
                    case 0:
                        bytes.RemoveRange(at, random.Next(4) == 0 ? bytes.Count - at : length);
                        break;
                    case 1:
                        bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length));
                        break;
                    case 2:
                        bytes[at] = (byte)random.Next(256);
                        break;
                    default:
                        bytes[at] = Troublesome[random.Next(Troublesome.Length)];
                        break;
                }
            }

            var error = Record.Exception(() => read([.. bytes]));
            Assert.True(error is null or InputException, $"Seed {seed}: {error}");
        }
    }
}
