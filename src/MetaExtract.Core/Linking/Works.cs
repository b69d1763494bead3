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

    /// <summary>Titles with this many first letters in common fall into one block.</summary>
    private const int TitleStart = 12;

    private readonly Facts[] facts;

    /// <summary>
    /// For the root of each group, what its references say together. A vague reference thus cannot link two works.
    /// </summary>
    private readonly Facts[] known;
    private readonly int[] parents;
    private readonly CancellationToken stop;

    private Works(Facts[] facts, CancellationToken stop)
    {
        this.facts = facts;
        this.stop = stop;
        known = [.. facts];
        parents = [.. Enumerable.Range(0, facts.Length)];
    }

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
        works.Pass(i => Wording.Letters(WithoutLabel(references[i])), Outline, works.AreCompatible);
        return [.. Enumerable.Range(0, references.Count).Select(works.Root)];

        Facts FactsOf(Reference reference)
        {
            stop.ThrowIfCancellationRequested();
            return Facts.Of(reference, VenueOf);
        }

        Venue VenueOf(string name) =>
            venues.TryGetValue(name, out var venue) ? venue : venues[name] = new(name, journals);
    }

    /// <summary>A label starts within the first characters, as in " [12]".</summary>
    private static string WithoutLabel(Reference reference)
    {
        var label = reference.Number ?? "";
        var at = reference.Text.IndexOf(label, StringComparison.Ordinal);
        return label.Length > 0 && at is >= 0 and < 4 ? reference.Text[(at + label.Length)..] : reference.Text;
    }

    // The keys that cut the references into blocks.
    private static string? VolumeAndPage(Facts work) =>
        work is { Volume: { } volume, Pages: { } pages } ? $"{volume} {pages.First}" : null;

    private static string? StartOfTitle(Facts work) =>
        work.Title?.Letters is { } title ? title[..Math.Min(title.Length, TitleStart)] : null;

    private static string? CreatorAndYear(Facts work) =>
        work is { Creator: { } creator, Year: { } year } ? $"{creator} {year}" : null;

    // The keys that sort a block.
    private static string Outline(Facts work) =>
        $"{work.Title?.Letters} {work.Creator} {work.Year} {work.Volume} {work.Pages?.First} {work.Doi}";

    private static string ByVenue(Facts work) => $"{work.Year} {work.Venue?.Initials} {Outline(work)}";

    /// <summary>Brings together titles that differ near their start.</summary>
    private static string Backwards(Facts work)
    {
        var title = work.Title?.Letters.ToCharArray() ?? [];
        Array.Reverse(title);
        return $"{work.Title?.Digits} {new string(title)} {work.Pages?.First}";
    }

    private void JoinIdentified()
    {
        Pass(i => facts[i].Doi, Outline, MayShareIdentifier);
        Pass(i => facts[i].ArXiv, Outline, MayShareIdentifier);
        Pass(i => facts[i].Pmid, Outline, MayShareIdentifier);
    }

    /// <summary>From the strongest evidence to the weakest. A slip spoils some of the keys, but seldom all.</summary>
    private void JoinAlike()
    {
        Pass(i => VolumeAndPage(facts[i]), ByVenue, AreAlike);
        Pass(i => StartOfTitle(facts[i]), Outline, AreAlike);
        Pass(i => CreatorAndYear(facts[i]), Backwards, AreAlike);
        Pass(i => facts[i].Report ?? facts[i].Isbn ?? facts[i].Url, Outline, AreAlike);
    }

    private bool MayShareIdentifier(int one, int other) => !CompareGroups(one, other).OverrulesIdentifier;

    private bool AreAlike(int one, int other) => Compare(one, other).Matches && !CompareGroups(one, other).Conflicts;

    private bool AreCompatible(int one, int other) =>
        !Compare(one, other).Conflicts && !CompareGroups(one, other).Conflicts;

    private Comparison Compare(int one, int other) => new(facts[one], facts[other]);

    private Comparison CompareGroups(int one, int other) => new(known[Root(one)], known[Root(other)]);

    private void Pass(Func<int, string?> block, Func<Facts, string> order, Func<int, int, bool> belongTogether)
    {
        foreach (var members in Enumerable.Range(0, facts.Length).GroupBy(block))
        {
            var first = Root(members.First());
            if (members.Key is not null && members.Any(i => Root(i) != first))
            {
                JoinNeighbours([.. members.OrderBy(i => order(facts[i]), StringComparer.Ordinal)], belongTogether);
            }
        }
    }

    private void JoinNeighbours(int[] sorted, Func<int, int, bool> belongTogether)
    {
        for (var i = 1; i < sorted.Length; i++)
        {
            stop.ThrowIfCancellationRequested();
            for (var j = i - 1; j >= Math.Max(0, i - Window); j--)
            {
                var (one, other) = (Root(sorted[i]), Root(sorted[j]));
                if (one != other && belongTogether(sorted[i], sorted[j]))
                {
                    Join(Math.Min(one, other), Math.Max(one, other));
                }
            }
        }
    }

    private void Join(int earlier, int later)
    {
        parents[later] = earlier;
        known[earlier] = known[earlier].With(known[later]);
    }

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
