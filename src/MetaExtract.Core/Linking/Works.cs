using MetaExtract.Dictionaries;
using MetaExtract.References;

namespace MetaExtract.Linking;

/// <summary>
/// Groups references by work. Each pass cuts them into blocks by one key, sorts each block and compares neighbours,
/// so the number of comparisons is linear even if all fall into one block.
/// </summary>
internal sealed class Works
{
    /// <summary>With how many of its neighbours a reference is compared.</summary>
    private const int Window = 8;
    private const int TitleStart = 12;

    private readonly Facts[] facts;

    /// <summary>For the root of each group, what its references say together. A vague reference thus cannot link two works.</summary>
    private readonly Facts[] known;
    private readonly int[] parents;
    private readonly CancellationToken stop;

    private Works(Facts[] facts, CancellationToken stop) =>
        (this.facts, known, parents, this.stop) = (facts, [.. facts], [.. Enumerable.Range(0, facts.Length)], stop);

    /// <summary>For each reference, the index of the first that cites the same work.</summary>
    public static int[] Find(
        IReadOnlyList<Reference> references,
        DictionarySearch journals,
        CancellationToken stop = default
    )
    {
        var venues = new Dictionary<string, Venue>();
        var works = new Works([.. references.Select(FactsOf)], stop);
        works.JoinIdentified();
        works.JoinAlike();

        // What has too few fields to be recognised is still the same as its copy.
        works.Pass(
            i => Wording.Letters(WithoutLabel(references[i])),
            i => works.Outline(i),
            (first, second) => !new Comparison(first, second).Conflicts
        );
        return [.. Enumerable.Range(0, references.Count).Select(works.Root)];

        Facts FactsOf(Reference reference)
        {
            stop.ThrowIfCancellationRequested();
            return Facts.Of(reference, name =>
                venues.TryGetValue(name, out var venue) ? venue : venues[name] = new(name, journals)
            );
        }
    }

    private static string WithoutLabel(Reference reference) =>
        reference.Number is { } label
        && reference.Text.IndexOf(label, StringComparison.Ordinal) is >= 0 and < 4 and var at
            ? reference.Text[(at + label.Length)..]
            : reference.Text;

    private void JoinIdentified()
    {
        Func<Facts, string?>[] identifiers = [work => work.Doi, work => work.ArXiv, work => work.Pmid];
        foreach (var identifier in identifiers)
        {
            Pass(
                i => identifier(facts[i]),
                Outline,
                (first, second) => !new Comparison(first, second).OverrulesIdentifier,
                trusted: true
            );
        }
    }

    /// <summary>From the strongest evidence to the weakest. A slip spoils some of a reference's keys, but seldom all.</summary>
    private void JoinAlike()
    {
        Func<Facts, Facts, bool> matches = (first, second) => new Comparison(first, second).Matches;
        Pass(
            i => facts[i] is { Volume: { } volume, Pages: { } pages } ? $"{volume} {pages.First}" : null,
            ByVenue,
            matches
        );
        Pass(
            i => facts[i].Title?.Letters is { } title ? title[..Math.Min(title.Length, TitleStart)] : null,
            Outline,
            matches
        );
        Pass(
            i => facts[i] is { Creator: { } creator, Year: { } year } ? $"{creator} {year}" : null,
            Backwards,
            matches
        );
        Pass(i => facts[i].Report ?? facts[i].Isbn ?? facts[i].Url, Outline, matches);
    }

    private string Outline(int i) =>
        $"{facts[i].Title?.Letters} {facts[i].Creator} {facts[i].Year} {facts[i].Volume} {facts[i].Pages?.First} {facts[i].Doi}";

    private string ByVenue(int i) => $"{facts[i].Year} {facts[i].Venue?.Initials} {Outline(i)}";

    /// <summary>Brings together titles that differ near their start.</summary>
    private string Backwards(int i)
    {
        var title = facts[i].Title?.Letters.ToCharArray() ?? [];
        Array.Reverse(title);
        return $"{facts[i].Title?.Digits} {new string(title)} {facts[i].Pages?.First}";
    }

    /// <param name="trusted">Whether a match holds against what else is known of the two works.</param>
    private void Pass(
        Func<int, string?> block,
        Func<int, string> order,
        Func<Facts, Facts, bool> matches,
        bool trusted = false
    )
    {
        var blocks = Enumerable.Range(0, facts.Length).GroupBy(block);
        foreach (
            var members in blocks.Where(members =>
                members.Key is not null && members.Any(i => Root(i) != Root(members.First()))
            )
        )
        {
            var sorted = members.OrderBy(order, StringComparer.Ordinal).ToArray();
            for (var i = 1; i < sorted.Length; i++)
            {
                stop.ThrowIfCancellationRequested();
                for (var j = i - 1; j >= Math.Max(0, i - Window); j--)
                {
                    var (one, other) = (Root(sorted[i]), Root(sorted[j]));
                    if (
                        one != other
                        && (
                            trusted
                                ? matches(known[one], known[other])
                                : matches(facts[sorted[i]], facts[sorted[j]])
                                    && !new Comparison(known[one], known[other]).Conflicts
                        )
                    )
                    {
                        Join(Math.Min(one, other), Math.Max(one, other));
                    }
                }
            }
        }
    }

    private void Join(int earlier, int later) =>
        (parents[later], known[earlier]) = (earlier, known[earlier].With(known[later]));

    private int Root(int index)
    {
        while (parents[index] != index)
        {
            parents[index] = parents[parents[index]];
            index = parents[index];
        }

        return index;
    }
}
