using PuppeteerSharp;
using PuppeteerSharp.Input;

namespace MetaExtract.Tests.Formats;

/// <summary>One headless Chromium for a class of tests, started when the first of them needs it.</summary>
public sealed class ReviewBrowser : IAsyncLifetime
{
    private IBrowser? browser;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync() => await (browser?.DisposeAsync() ?? default);

    /// <summary>Opens a page from the disk. Its downloads go beside it.</summary>
    internal async Task<ReviewTab> Open(string path)
    {
        // Chromium refuses its sandbox to root. It is given no name server, since the page must work offline.
        string[] sandbox = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        browser ??= await Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = Programs.Find("chromium"),
                Args =
                [
                    .. sandbox,
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-component-update",
                    "--host-resolver-rules=\"MAP * ~NOTFOUND\"",
                ],
                DefaultViewport = new() { Width = 1280, Height = 800 },
                Timeout = 120_000,
            }
        );
        var tab = new ReviewTab(await browser.NewPageAsync(), Path.GetDirectoryName(path)!);
        await tab.Page.GoToAsync(new Uri(path).AbsoluteUri);
        return tab;
    }
}

/// <summary>What a person does on the review page, with real mouse and key events.</summary>
internal sealed class ReviewTab : IAsyncDisposable
{
    private readonly string folder;
    private readonly List<string> faults = [];

    public ReviewTab(IPage page, string folder)
    {
        (Page, this.folder) = (page, folder);
        page.PageError += (_, error) => faults.Add(error.Message);
        page.Console += (_, logged) => faults.Add(logged.Message.Text);
        page.Request += (_, sent) => faults.AddRange(sent.Request.IsNavigationRequest ? [] : [sent.Request.Url]);
    }

    public IPage Page { get; }

    public Task<string[]> Texts(string selector) =>
        Page.EvaluateFunctionAsync<string[]>(
            "selector => [...document.querySelectorAll(selector)].map(found => found.textContent)",
            selector
        );

    /// <summary>Presses keys written as <c>Shift+End t Enter</c>.</summary>
    public async Task Press(string keys)
    {
        foreach (var chord in keys.Split(' ').Select(chord => chord.Split('+')))
        {
            foreach (var key in chord)
            {
                await Page.Keyboard.DownAsync(key);
            }

            foreach (var key in Enumerable.Reverse(chord))
            {
                await Page.Keyboard.UpAsync(key);
            }
        }
    }

    /// <summary>Drags from the first token with one text to the first with another.</summary>
    public async Task Drag(string from, string to)
    {
        await (await Token(from)).HoverAsync();
        await Page.Mouse.DownAsync();
        await (await Token(to)).HoverAsync();
        await Page.Mouse.UpAsync();
    }

    public async Task DoubleClick(string token) =>
        await (await Token(token)).ClickAsync(new ClickOptions { Count = 2 });

    public Task Pick(string label) => Page.ClickAsync($"#palette [data-label='{label}']");

    public async Task<string> Download()
    {
        var path = Path.Combine(folder, "corrections.xml");
        var session = await Page.CreateCDPSessionAsync();
        var done = new TaskCompletionSource();
        session.MessageReceived += (_, message) =>
            _ =
                message.MessageID == "Browser.downloadProgress"
                && message.MessageData.GetProperty("state").GetString() == "completed"
                && done.TrySetResult();
        await session.SendAsync(
            "Browser.setDownloadBehavior",
            new
            {
                behavior = "allow",
                downloadPath = folder,
                eventsEnabled = true,
            }
        );
        await Page.ClickAsync("#download");
        await done.Task.WaitAsync(TimeSpan.FromMinutes(1));
        return path;
    }

    /// <summary>Fails the test if the page threw, complained or asked for anything.</summary>
    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(faults);
    }

    private async Task<IElementHandle> Token(string text) =>
        (IElementHandle)
            await Page.EvaluateFunctionHandleAsync(
                "text => [...document.querySelectorAll('.token')].find(token => token.textContent === text)",
                text
            );
}
