using System.Globalization;
using MetaExtract.Dictionaries;
using MetaExtract.Readers;
using MetaExtract.References;
using MetaExtract.Sequences;
using MetaExtract.Text;
using static MetaExtract.Headers.AffiliationLabels;

namespace MetaExtract.Headers;

/// <summary>An affiliation, with the markers before it and the line on which it starts.</summary>
internal sealed record MarkedAffiliation(Affiliation Affiliation, string[] Markers, HeaderLine Line);

/// <summary>Splits the lines of affiliations, takes each affiliation apart, and ties them to the authors.</summary>
internal static class AffiliationList
{
    private static readonly WordSet Posts = new(string.Join(' ', HeaderWords.JobTitles));

    /// <summary>Editors and the author to write to have addresses too, in the block that their heading opens. A marked institute is never missed.</summary>
    public static List<HeaderLine[]> Find(HeaderLine[] lines)
    {
        List<HeaderLine> own = [],
            others = [];
        var heading = Heading.None;
        foreach (var line in lines)
        {
            var isMarked =
                line.Profile.Words[0].Raised
                && line.Profile.Classes.Any(kind => kind is WordClass.Institution or WordClass.Department)
                && line.Heading == Heading.None
                && line.Chances[HeaderLabels.Affiliation] > 0.002;
            var runsOn =
                own is [.., var last]
                && last.Index + 1 == line.Index
                && !line.Line.StartsBlock
                && line.Heading == Heading.None
                && line.SameSize(last)
                && line.Chances[HeaderLabels.Affiliation] > 0.1;
            heading =
                isMarked ? Heading.None
                : line.Line.StartsBlock || line.Heading != Heading.None ? line.Heading
                : heading;
            if (
                heading != Heading.Others
                && (
                    isMarked
                    || runsOn
                    || line.Label == HeaderLabels.Affiliation
                    || (
                        heading == Heading.Contact
                        && line.Heading == Heading.None
                        && line.Chances[HeaderLabels.Affiliation] > 0.1
                    )
                )
            )
            {
                (heading == Heading.Contact ? others : own).Add(line);
            }
        }

        return HeaderLine.Runs(own.Count > 0 ? own : others);
    }

    /// <summary>Where several have markers, an address without one is no affiliation.</summary>
    public static MarkedAffiliation[] Read(List<HeaderLine[]> runs, SequenceModel model, Lexicon lexicon)
    {
        MarkedAffiliation[] all = [.. runs.SelectMany(run => Read(run, model, lexicon))];
        var marked = Array.FindAll(all, found => found.Markers.Length > 0);
        return
            marked.Length > 1 && all[0].Markers.Length > 0
            || marked.Count(found => char.IsLetterOrDigit(found.Markers[0][0])) > 1
            ? marked
            : all;
    }

    /// <summary>By markers where both have them, and otherwise by position.</summary>
    public static IEnumerable<Contributor> Tie(
        IReadOnlyList<MarkedAuthor> authors,
        IReadOnlyList<MarkedAffiliation> affiliations
    )
    {
        var byMarker = affiliations
            .SelectMany(affiliation => affiliation.Markers, (affiliation, marker) => (affiliation, marker))
            .ToLookup(pair => pair.marker, pair => pair.affiliation);
        var unmarked = affiliations
            .Where(affiliation => affiliation.Markers.Length == 0 || affiliations.Count == 1)
            .ToArray();
        foreach (var author in authors)
        {
            // Markers such as "ab" or "1a" may be several, printed without commas.
            MarkedAffiliation[] own =
            [
                .. author.Markers.SelectMany(marker =>
                    byMarker.Contains(marker) || marker.All(char.IsDigit)
                        ? byMarker[marker]
                        : marker.SelectMany(part => byMarker[part.ToString()])
                ),
            ];
            Affiliation[] tied =
            [
                .. (own.Length > 0 ? own : Beneath(author, authors, unmarked))
                    .Select(found => found.Affiliation)
                    .Distinct(),
            ];
            yield return author.Person with
            {
                Affiliations = tied.Length > 0 ? tied : null,
            };
        }
    }

    private static IEnumerable<MarkedAffiliation> Read(HeaderLine[] run, SequenceModel model, Lexicon lexicon)
    {
        var words = Word.Split([.. run.Select(line => line.Line)], lexicon);
        string[] labels = [.. model.Label(WordFeatures.Of(words)).Labels];
        MendMarkers(words, labels);
        var (start, hasAddress) = (0, false);
        for (var i = 1; i <= words.Length; i++)
        {
            hasAddress |= labels[i - 1] is City or Country or PostCode;
            if (
                i == words.Length
                || (labels[i] == Marker ? labels[start..i].Any(IsPart) : labels[0] != Marker && Opens(i))
            )
            {
                if (Parse(words[start..i], labels[start..i]) is { } affiliation)
                {
                    yield return new(
                        affiliation,
                        Markers.In([.. words[start..i].Where((_, at) => labels[start + at] == Marker)]),
                        run[words[start].Line]
                    );
                }

                (start, hasAddress) = (i, false);
            }
        }

        // Without markers: a name after an address, or a line that stands beside the last and not under it.
        bool Opens(int i) =>
            (
                hasAddress
                && labels[i] is Department or Institution
                && (
                    words[i].StartsLine
                    || words[i - 1].Text is ";" or "."
                    || HeaderWords.ListAnd.Contains(words[i - 1].Text)
                )
            )
            || (
                words[i].StartsLine
                && run[words[i].Line].Line is { IsTypeset: true } line
                && line.Top <= run[words[i - 1].Line].Line.Top
                && line.Page == run[0].Line.Page
            );
    }

    /// <summary>Makes a marker of each superscript before a name, but not that of "2nd", and of the next number in a numbered list.</summary>
    private static void MendMarkers(Word[] words, string[] labels)
    {
        var last = 0;
        for (var i = 0; i < words.Length; i++)
        {
            var number = int.TryParse(words[i].Text, NumberStyles.None, CultureInfo.InvariantCulture, out var value)
                ? value
                : -1;
            var isFree =
                words[i].StartsLine || words[i - 1].Token.Kind == TokenKind.Punctuation || labels[i - 1] == Marker;
            var isNext =
                last > 0
                && number == last + 1
                && words[i].FollowsSpace
                && words.ElementAtOrDefault(i + 1) is { IsCapitalised: true } name
                && (
                    (isFree && labels[i] != Street)
                    || labels[i - 1] == Country
                    || WordClasses.Of(name) is WordClass.Department or WordClass.Institution
                );
            labels[i] = isNext || (words[i].Raised && (isFree || words[i].FollowsSpace)) ? Marker : labels[i];
            last = labels[i] == Marker && number > 0 ? number : last;
        }
    }

    /// <summary>The affiliations between an author and the next authors; of several side by side, those under the name.</summary>
    private static MarkedAffiliation[] Beneath(
        MarkedAuthor author,
        IReadOnlyList<MarkedAuthor> authors,
        MarkedAffiliation[] affiliations
    )
    {
        var after = Array.FindAll(affiliations, affiliation => affiliation.Line.Index > author.Line.Index);
        if (after.Length == 0)
        {
            return affiliations.Length == 1 ? affiliations : [];
        }

        var next = authors.FirstOrDefault(other => other.Line.Index > after[0].Line.Index)?.Line.Index ?? int.MaxValue;
        var group = Array.FindAll(after, affiliation => affiliation.Line.Index < next);
        var under = Array.FindAll(group, affiliation =>
            affiliation.Line.Line.Left < author.Line.Line.Right && affiliation.Line.Line.Right > author.Line.Line.Left
        );
        return under.Length > 0 ? under : group;
    }

    private static bool IsPart(string label) => label is not (Marker or TokenSequence.Other);

    /// <summary>Null for a job's title, which names no institute and no place.</summary>
    private static Affiliation? Parse(Word[] words, string[] labels)
    {
        // An e-mail address and the words around it are no part of the affiliation.
        var end = Enumerable
            .Range(0, words.Length)
            .FirstOrDefault(
                i =>
                    words[i].FollowsSpace
                    && (
                        words[(i + 1)..].TakeWhile(word => !word.FollowsSpace).Any(word => word.Text == "@")
                        || (
                            !HeaderWords.ContactHeadingsInPlaces.Contains(words[i].Folded)
                            && Headings.Opening(Word.Join(words.Skip(i).Take(3))).Kind == Heading.Contact
                        )
                    ),
                words.Length
            );
        var (first, last) = (Array.FindIndex(labels, 0, end, IsPart), Array.FindLastIndex(labels[..end], IsPart));
        if (
            first < 0
            || !words[first..(last + 1)].Any(word => word.IsLetters)
            || words[first..(last + 1)].All(word => !word.IsCapitalised || Posts.Has(word.Token))
                && words[first].IsCapitalised
        )
        {
            return null;
        }

        last += last + 1 < words.Length && words[last + 1].Text == ")" ? 1 : 0;
        return new(Word.Join(words[first..(last + 1)]))
        {
            Department = Part(Department),
            Institution = Part(Institution),
            City = Part(City),
            Region = Part(Region),
            PostCode = Part(PostCode),
            Country = Part(Country),
        };

        string? Part(string label) =>
            string.Join(
                ", ",
                Enumerable
                    .Range(0, end)
                    .Where(i => labels[i] == label)
                    .Index()
                    .GroupBy(item => item.Item - item.Index, item => words[item.Item])
                    .Select(run => Word.Join(run).Trim(',', ';', ' '))
            )
                is { Length: > 0 } text
                ? text
                : null;
    }
}
