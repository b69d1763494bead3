using MetaExtract.Dictionaries;
using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>The labelled lines of as many pages as the header needs, and those of a repository's cover sheet apart.</summary>
internal sealed record FrontPages(HeaderLine[] Lines, HeaderLine[] Cover)
{
    private const int MostPages = 4;
    private const int MostThesisPages = 14;
    private const int MostPagesOfAuthors = 40;

    /// <summary>What counts as a page in a file that has none, and the most of one that is labelled at a time.</summary>
    private const int PageCharacters = 12_000;

    /// <summary>The model learnt from printed lines, so it reads a paragraph in pieces of about their length.</summary>
    private const int LineCharacters = 100;

    /// <summary>A cover sheet's terms of use may pass for this many characters of a body.</summary>
    private const int LongestNotice = 1800;

    /// <summary>The first page speaks of a thesis before any running text.</summary>
    public bool IsThesis { get; } =
        Lines
            .TakeWhile(line =>
                line.Line.Page == Lines[0].Line.Page && line.Label is not (HeaderLabels.Abstract or HeaderLabels.Body)
            )
            .Take(30)
            .Any(line => line.Label != HeaderLabels.Title && line.Profile.Classes.Contains(WordClass.Thesis))
        && Lines.Count(line => line.Line.Page == Lines[0].Line.Page && line.Line.IsTypeset && line.Profile.IsProse)
            < 15;

    private bool MayBeCover =>
        Lines is [{ Line.Page: > 0 }, ..]
        && !IsThesis
        && BodyWidth < LongestNotice
        && !Lines.Any(line => line.Heading is Heading.Abstract or Heading.Introduction or Heading.Keywords);

    private int BodyWidth => Lines.Where(line => line.Label == HeaderLabels.Body).Sum(line => line.Profile.Width);

    public static FrontPages Read(
        IEnumerable<Line> document,
        SequenceModel model,
        Lexicon lexicon,
        CancellationToken cancel
    )
    {
        List<LineProfile[]> read = [];
        var (front, pages) = (new FrontPages([], []), 0);
        foreach (var page in Pages(document).Select(PageFurniture.WithoutLineNumbers).Select(RunningHead.Without))
        {
            cancel.ThrowIfCancellationRequested();
            LineProfile[][] profiles =
            [
                .. page.Select(line =>
                    Wrap(line).Prepend(line).Select(piece => new LineProfile(piece, lexicon)).ToArray()
                ),
            ];
            if (
                ++pages <= 3
                && front.MayBeCover
                && Label(profiles, model) is var alone
                && RepeatsTitle(alone, front.Lines)
            )
            {
                read = [.. profiles];
                front = new(alone, [.. front.Cover, .. front.Lines]);
            }
            else
            {
                read.AddRange(profiles);
                front = new(Label(read, model), front.Cover);
            }

            if (!(pages == 1 && front.MayBeCover) && !front.NeedsMore(pages, front.Lines[^page.Count..]))
            {
                break;
            }
        }

        return front;
    }

    private static IEnumerable<List<Line>> Pages(IEnumerable<Line> document)
    {
        List<Line> page = [];
        var characters = 0;
        foreach (var line in document.Where(line => !Characters.IsBlank(line.Text)))
        {
            if (
                page.Count > 0
                && (line.Page != page[0].Page || characters > (line.Page == 0 ? PageCharacters / 2 : PageCharacters))
            )
            {
                yield return page;
                (page, characters) = ([], 0);
            }

            page.Add(line.Slice(0, Math.Min(line.Text.Length, Limits.ReferenceLength)));
            characters += Math.Max(line.Text.Length, 20);
            if (line.EndsPage)
            {
                yield return page;
                (page, characters) = ([], 0);
            }
        }

        if (page.Count > 0)
        {
            yield return page;
        }
    }

    /// <summary>Nothing for a line that is short enough already.</summary>
    private static IEnumerable<Line> Wrap(Line line)
    {
        if (line.Text.Length <= (line.IsParagraph ? 1.3 : 2.5) * LineCharacters)
        {
            yield break;
        }

        for (int start = 0, end; start < line.Text.Length; start = end)
        {
            end = Math.Min(line.Text.Length, start + LineCharacters);
            end += Math.Max(0, line.Text.AsSpan(end, Math.Min(30, line.Text.Length - end)).IndexOf(' '));
            if (!Characters.IsBlank(line.Text.AsSpan(start..end)))
            {
                yield return line.Slice(start, end) with
                {
                    StartsBlock = start == 0 && line.StartsBlock,
                };
            }
        }
    }

    /// <param name="lines">Each line, followed by its pieces if it was wrapped. It takes the mean of their probabilities.</param>
    private static HeaderLine[] Label(IReadOnlyList<LineProfile[]> lines, SequenceModel model)
    {
        var marginals = model
            .ForwardBackward(LineFeatures.Of([.. lines.SelectMany(line => line.Length == 1 ? line : line[1..])]))
            .Marginals;
        var (next, listPage) = (0, -1);
        return
        [
            .. lines.Select(
                (line, index) =>
                {
                    var pieces = Enumerable
                        .Range(next, Math.Max(1, line.Length - 1))
                        .Select(at => marginals[at])
                        .ToArray();
                    next += pieces.Length;

                    // A short paper's references may be on its first page, where they look like its own citation. Only the footer can follow them.
                    var printed = line[0].Line;
                    var isCited = printed.Page == listPage && printed.Top < 0.92 && !printed.IsRotated;
                    listPage =
                        index > 5 && line[0].Letters.Length <= 2 && SectionHeadings.OpensReferences(printed.Text)
                            ? printed.Page
                            : listPage;
                    return new HeaderLine(
                        index,
                        line[0],
                        model.Labels.ToDictionary(
                            label => label,
                            label =>
                                pieces.Average(piece =>
                                    (isCited, label) switch
                                    {
                                        (true, HeaderLabels.Citation) => 0,
                                        (true, HeaderLabels.Body) => piece[label] + piece[HeaderLabels.Citation],
                                        _ => piece[label],
                                    }
                                )
                        )
                    );
                }
            ),
        ];
    }

    /// <summary>The page has a title and authors of its own, and the pages before it had the same title or no authors.</summary>
    private static bool RepeatsTitle(HeaderLine[] page, HeaderLine[] before)
    {
        var title = TitleFinder.Find(page);
        if (title.Length == 0 || !page.Any(line => line.Chances[HeaderLabels.Author] > 0.7))
        {
            return false;
        }

        var earlier = before.SelectMany(line => line.Profile.Letters).Select(word => word.Folded).ToHashSet();
        var words = title.SelectMany(line => line.Profile.Letters).ToArray();
        var isRunningHead = title[0].Line.FontSize < TitleFinder.UsualSize(page);
        return !isRunningHead
            && (
                words.Count(word => earlier.Contains(word.Folded)) > 0.8 * words.Length
                || before.All(line => line.Label != HeaderLabels.Author)
            );
    }

    private bool NeedsMore(int pages, HeaderLine[] lastPage)
    {
        var summary = AbstractFinder.Find(this);
        if (summary.Length > 0)
        {
            var closed = Lines
                .Skip(summary[^1].Index + 1)
                .Any(line => line.Label is HeaderLabels.Body or HeaderLabels.Keywords);
            return summary[^1].Index >= lastPage[0].Index
                && pages < MostPagesOfAuthors
                && (pages < MostPages || summary[0].Index >= lastPage[0].Index)
                && !(closed && AbstractFinder.EndsSentence(summary[^1]));
        }

        var listsAuthors =
            2 * lastPage.Count(line => line.Label is HeaderLabels.Author or HeaderLabels.Affiliation) > lastPage.Length;
        var isInBody =
            BodyWidth > LongestNotice / 3 && (pages > 1 || Lines.Any(line => line.Heading == Heading.Introduction));
        return pages
            < (
                listsAuthors ? MostPagesOfAuthors
                : IsThesis ? MostThesisPages
                : isInBody ? 0
                : MostPages
            );
    }
}
