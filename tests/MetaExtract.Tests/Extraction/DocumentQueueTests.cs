using MetaExtract.Extraction;
using MetaExtract.References;

namespace MetaExtract.Tests.Extraction;

public sealed class DocumentQueueTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly List<string> log = [];

    private ExtractionOptions Options =>
        new()
        {
            Threads = 3,
            OnError = error => log.Add(error.Id),
            OnWarning = _ => log.Add("warning"),
        };

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Results_and_messages_come_in_order_while_later_files_are_read()
    {
        Write("a.txt", "b.txt", "c.txt", "d.txt", "e.txt");
        using var lastIsRead = new ManualResetEventSlim();
        Run(Options, job => Name(job) switch
            {
                "a.txt" => lastIsRead.Wait(TimeSpan.FromMinutes(1)) ? [new("a")] : [],
                "b.txt" => throw new InputException("Bad", "Bad."),
                "c.txt" => [],
                "d.txt" => throw new InvalidOperationException(),
                _ => Then(lastIsRead.Set, new("e")),
            });
        Assert.Equal(["a", "Bad", "warning", "ReadFailed", "e"], log);
    }

    [Fact]
    public void A_reader_that_hangs_is_left_behind()
    {
        Write("a.txt", "b.txt");
        var never = new TaskCompletionSource();
        Run(Options with { Threads = 1, Timeout = TimeSpan.FromSeconds(2) }, job =>
            Name(job) == "a.txt" ? Then(never.Task.Wait, new("late")) : [new("b")]
        );
        never.SetResult();
        Assert.Equal(["Timeout", "b"], log);
    }

    [Fact]
    public void A_thread_goes_on_to_the_files_that_wait_for_it()
    {
        Write("a.txt", "b.txt", "c.txt");
        using var allAreQueued = new ManualResetEventSlim();
        using var queue = new DocumentQueue(Read, "", Options with { Threads = 1 }, default);
        Assert.Empty(queue.Add(folder.Root));
        allAreQueued.Set();
        var results = queue.Finish().Cast<(Thread Thread, bool IsInCrowd)>().ToList();
        Assert.Single(results.DistinctBy(result => result.Thread));
        Assert.Equal([false, true, false], results.Select(result => result.IsInCrowd));

        IEnumerable<object> Read(DocumentJob job)
        {
            allAreQueued.Wait();
            yield return (Thread.CurrentThread, job.IsInCrowd);
        }
    }

    [Fact]
    public void Readers_run_only_a_little_ahead_and_stop_when_cancelled()
    {
        Write([.. Enumerable.Range(0, 100).Select(i => $"{i}.txt")]);
        var made = 0;
        using var stop = new CancellationTokenSource();
        using var queue = new DocumentQueue(
            _ => Enumerable.Range(0, int.MaxValue).Select(_ => new Reference($"{Interlocked.Increment(ref made)}")),
            "",
            Options,
            stop.Token
        );
        using var results = queue.Add(folder.Root).GetEnumerator();
        Assert.All(Enumerable.Range(0, 10_000), _ => Assert.True(results.MoveNext()));
        Assert.InRange(made, 10_000, 14_000);
        stop.Cancel();
        Assert.ThrowsAny<OperationCanceledException>(() => results.MoveNext());
    }

    [SkippableFact]
    public void A_folder_gives_its_files_by_name_and_then_its_subfolders()
    {
        Skip.If(OperatingSystem.IsWindows(), "making a link takes a privilege on Windows");
        Directory.CreateDirectory(folder.PathOf("A/.git"));
        Directory.CreateSymbolicLink(folder.PathOf("A/loop"), folder.Root);
        Write("b.TXT", "C.md", ".hidden.txt", "library.bib", "A/a.txt", "A/.git/x.txt");
        folder.Write("photo.png", [0x89, .. "PNG\r\n"u8]);
        folder.Write("noise.txt", new byte[100]);
        Run(Options with { Recurse = true }, job => [new(Name(job))]);
        Assert.Equal(["b.TXT", "C.md", "BinaryFile", "a.txt"], log);
    }

    private static string Name(DocumentJob job) => Path.GetFileName(job.Path);

    private static Reference[] Then(Action first, Reference result)
    {
        first();
        return [result];
    }

    private void Write(params string[] names) => Array.ForEach(names, name => folder.Write(name, "text"));

    private void Run(ExtractionOptions options, Func<DocumentJob, IEnumerable<Reference>> read)
    {
        using var queue = new DocumentQueue(read, "Nothing was found.", options, default);
        foreach (var reference in queue.Add(folder.Root).Concat(queue.Finish()).Cast<Reference>())
        {
            log.Add(reference.Text);
        }
    }
}
