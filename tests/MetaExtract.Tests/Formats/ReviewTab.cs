using PuppeteerSharp;
using PuppeteerSharp.Input;

namespace MetaExtract.Tests.Formats;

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

    /// <summary>Whether the page would ask before it is closed.</summary>
    public Task<bool> WarnsOnLeaving() =>
        Page.EvaluateExpressionAsync<bool>("!dispatchEvent(new Event('beforeunload', { cancelable: true }))");

    public async Task<string> Download()
    {
        var path = Path.Combine(folder, "corrections.xml");
        var session = await Page.CreateCDPSessionAsync();
        var done = new TaskCompletionSource();
        session.MessageReceived += (_, message) =>
        {
            var isProgress = message.MessageID == "Browser.downloadProgress";
            if (isProgress && message.MessageData.GetProperty("state").GetString() == "completed")
            {
                done.TrySetResult();
            }
        };
        var allowed = new
        {
            behavior = "allow",
            downloadPath = folder,
            eventsEnabled = true,
        };
        await session.SendAsync("Browser.setDownloadBehavior", allowed);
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

    private async Task<IElementHandle> Token(string text)
    {
        const string Find = "text => [...document.querySelectorAll('.token')].find(one => one.textContent === text)";
        return (IElementHandle)await Page.EvaluateFunctionHandleAsync(Find, text);
    }
}
