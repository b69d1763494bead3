using MetaExtract.Readers.Pdf;

namespace MetaExtract.Tests.Readers;

public sealed class FileWindowTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Any_jumps_and_reads_give_what_a_stream_in_memory_gives()
    {
        var random = new Random(1);
        var bytes = new byte[10_000];
        random.NextBytes(bytes);
        using var file = File.OpenHandle(folder.Write("random.bin", bytes));
        using var window = new FileWindow(file, default);
        using var memory = new MemoryStream(bytes);
        for (var step = 0; step < 2000; step++)
        {
            window.Position = memory.Position = random.Next(bytes.Length + 10);
            Assert.Equal(memory.ReadByte(), window.ReadByte());
            var length = random.Next(5000);
            Assert.Equal(Read(memory, length), Read(window, length));
            Assert.Equal(memory.ReadByte(), window.ReadByte());
            Assert.Equal(memory.Position, window.Position);
        }
    }

    [Fact]
    public void A_reader_that_goes_round_in_one_window_is_stopped()
    {
        using var cancel = new CancellationTokenSource();
        using var file = File.OpenHandle(folder.Write("short.txt", "text"));
        using var window = new FileWindow(file, cancel.Token);
        Assert.Equal('t', window.ReadByte());
        cancel.Cancel();
        Assert.Throws<OperationCanceledException>(() => window.Seek(0, SeekOrigin.Begin));
    }

    private static string Read(Stream stream, int length)
    {
        var buffer = new byte[length];
        return Convert.ToHexString(buffer, 0, stream.Read(buffer));
    }
}
