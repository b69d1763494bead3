using PuppeteerSharp;

namespace MetaExtract.Tests.Formats;

/// <summary>One headless Chromium for a class of tests, started when the first of them needs it.</summary>
public sealed class ReviewBrowser : IAsyncLifetime
{
    private IBrowser? browser;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync() => await (browser?.DisposeAsync() ?? default);

    /// <summary>Opens a page from the disk. Its downloads go beside it.</summary>
    /// <param name="preparation">JavaScript that runs before the page's own.</param>
    internal async Task<ReviewTab> Open(string path, string preparation = "")
    {
        browser ??= await Launch();
        var tab = new ReviewTab(await browser.NewPageAsync(), Path.GetDirectoryName(path)!);
        await tab.Page.EvaluateExpressionOnNewDocumentAsync(preparation);
        await tab.Page.GoToAsync(new Uri(path).AbsoluteUri);
        return tab;
    }

    private static Task<IBrowser> Launch()
    {
        // Chromium refuses its sandbox to root. It is given no name server, since the page must work offline.
        string[] sandbox = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        const string NoNames = "--host-resolver-rules=\"MAP * ~NOTFOUND\"";
        string[] offline = ["--disable-quic", "--disable-component-update", NoNames];
        var options = new LaunchOptions
        {
            ExecutablePath = Programs.Find("chromium"),
            Args = [.. sandbox, .. offline, "--disable-gpu"],
            DefaultViewport = new() { Width = 1280, Height = 800 },
            Timeout = 120_000,
        };
        return Puppeteer.LaunchAsync(options);
    }
}
