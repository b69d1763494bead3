using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace MetaExtract.Tests;

public sealed partial class DocsTests
{
    /// <summary>Gives each heading the anchor that GitHub gives it.</summary>
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .Build();

    private static readonly string Root = Repository.PathOf(".");

    /// <summary>The Markdown files at the top of the checkout and under docs, as in "docs/formats.md".</summary>
    private static readonly string[] Pages =
    [
        .. Directory
            .GetFiles(Root, "*.md")
            .Concat(Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories))
            .Select(path => Path.GetRelativePath(Root, path).Replace('\\', '/')),
    ];

    [Fact]
    public void Every_relative_link_and_anchor_resolves()
    {
        var links = Pages.SelectMany(page => RelativeLinks(page).Select(link => (page, link))).ToList();
        var dead = links.Where(found => !Resolves(found.page, found.link));

        Assert.Contains(("README.md", "docs/architecture.md"), links);
        Assert.Empty(dead);
    }

    [Theory]
    [InlineData("docs/extracting.md#errors-and-warnings", true)]
    [InlineData("#limits", true)]
    [InlineData("docs/no-such-page.md", false)]
    [InlineData("docs/extracting.md#no-such-heading", false)]
    [InlineData("#no-such-heading", false)]
    public void A_dead_link_is_told_from_a_live_one(string link, bool resolves) =>
        Assert.Equal(resolves, Resolves("README.md", link));

    /// <summary>Users do not have that folder.</summary>
    [Fact]
    public void Only_the_maintainers_pages_mention_the_shared_folder()
    {
        var mentions = Pages.Where(page => TextOf(page).Contains("../shared", StringComparison.Ordinal)).ToList();

        Assert.NotEmpty(mentions);
        Assert.All(mentions, page => Assert.True(IsForMaintainers(page), page));
    }

    private static bool IsForMaintainers(string page) =>
        page == "docs/architecture.md" || page.StartsWith("docs/maintainers/", StringComparison.Ordinal);

    private static string TextOf(string page) => File.ReadAllText(Repository.PathOf(page));

    private static MarkdownDocument Parse(string page) => Markdown.Parse(TextOf(page), Pipeline);

    private static IEnumerable<string> RelativeLinks(string page) =>
        Parse(page).Descendants<LinkInline>().Select(link => link.Url ?? "").Where(url => !Scheme().IsMatch(url));

    private static IEnumerable<string?> Anchors(string page) =>
        Parse(page).Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    private static bool Resolves(string page, string link)
    {
        var parts = Uri.UnescapeDataString(link).Split('#', 2);
        var target = parts[0].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, parts[0]);
        var anchor = parts.ElementAtOrDefault(1);
        return Path.Exists(Repository.PathOf(target)) && (anchor is null || Anchors(target).Contains(anchor));
    }

    [GeneratedRegex("^[a-z]+:")]
    private static partial Regex Scheme();
}
