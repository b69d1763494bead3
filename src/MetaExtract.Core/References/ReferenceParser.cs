using MetaExtract.Sequences;

namespace MetaExtract.References;

/// <summary>Turns the text of one reference into a record. Safe to use from many threads.</summary>
public sealed class ReferenceParser
{
    /// <summary>What a fault of <see cref="Coherence"/> takes from the logarithm of a path's probability.</summary>
    private const double CostOfFault = 3;

    /// <summary>Above this probability of a state, it is not worth adding those of states that mean the same.</summary>
    private const double NearlySure = 0.99;

    private static readonly Lazy<ReferenceParser> Shipped = new(ShippedParser.Load);

    /// <summary>A state that is less likely everywhere could not win even by mending two faults.</summary>
    private static readonly double LeastChanceOfRival = Math.Exp(-2 * CostOfFault);

    /// <summary>For each of the model's states, its field.</summary>
    private readonly Field[] fields;

    /// <summary>For each state, all those that have its <see cref="Meaning"/>.</summary>
    private readonly int[][] synonyms;

    /// <param name="model">
    /// One that labels text, with the built-in model's labels or those of Cora, AnyStyle or GROBID.
    /// </param>
    public ReferenceParser(SequenceModel model)
    {
        Model = model;
        int[] states = [.. Enumerable.Range(0, model.StateCount)];
        fields = Array.ConvertAll(states, state => Fields.Named(model.Labels[model.LabelOf(state)]));
        var byMeaning = new int[Fields.Count][];
        synonyms = Array.ConvertAll(fields, field => byMeaning[(int)Meaning(field)] ??= StatesThatMean(Meaning(field)));

        int[] StatesThatMean(Field meaning) => Array.FindAll(states, state => Meaning(fields[state]) == meaning);
    }

    public static ReferenceParser BuiltIn => Shipped.Value;

    public SequenceModel Model { get; }

    /// <exception cref="InputException">
    /// The text is longer than 100,000 characters, or the model cannot read text.
    /// </exception>
    public Reference Parse(string text) => Parse(text, null);

    internal Reference Parse(string text, SourceLocation? source) => Parse(text, source, out _);

    /// <param name="doubts">What the confidence was worked out from.</param>
    internal Reference Parse(string text, SourceLocation? source, out Doubts doubts)
    {
        if (text.Length > Limits.ReferenceLength)
        {
            throw new InputException(
                "LimitExceeded",
                $"A reference may have {Limits.ReferenceLength} characters at the most, and this has {text.Length}.",
                source
            );
        }

        return StyledText.Of(text) is { } styled
            ? AsPrinted(ParsePlain(styled.Plain, source, out doubts), styled, text)
            : ParsePlain(text, source, out doubts);
    }

    /// <summary>The record exactly as a person labelled it, in any scheme that a model may have.</summary>
    internal static Reference FromLabels(TokenSequence labelled)
    {
        var styled = StyledText.Of(labelled.Text);
        var plain = styled?.WithLabelsOf(labelled) ?? labelled;
        var text = new LabelledText(plain.Text, plain.Pieces, [.. plain.Labels!.Select(Fields.Named)]);
        GivenLabels.Trim(text);
        var runs = text.Runs();
        var spans = Array.ConvertAll(runs, run => text.SpanOf(run, confidence: 1));
        var reference = RecordBuilder.Build(text, runs, spans, labelled.Source) with { Confidence = 1 };
        return styled is null ? reference : AsPrinted(reference, styled, labelled.Text);
    }

    /// <summary>Gives the record of a plain text its original back. A linked title often holds the only DOI.</summary>
    private static Reference AsPrinted(Reference reference, StyledText styled, string original)
    {
        var targets = styled.Targets.Distinct().Select(Identifiers.Find).ToList();
        return reference with
        {
            Text = original,
            Spans = [.. reference.Spans.Select(styled.InOriginal)],
            Doi = reference.Doi ?? targets.Select(target => target.Doi).FirstOrDefault(doi => doi is not null),
            Url = reference.Url ?? (targets is [var only] ? only.Url : null),
        };
    }

    private static Reference Unlabelled(TokenSequence sequence, SourceLocation? source)
    {
        var text = new LabelledText(sequence.Text, sequence.Pieces, new Field[sequence.Length]);
        return new(sequence.Text) { Unparsed = Leftovers.Of(text, new bool[sequence.Length]), Source = source };
    }

    private Reference ParsePlain(string text, SourceLocation? source, out Doubts doubts)
    {
        var sequence = TokenSequence.FromText(text, source);
        var lattice = Model.Fill(sequence);
        var path = new int[lattice.Length];
        if (path.Length == 0 || !lattice.Viterbi(path) || !lattice.EstimateMarginals(path))
        {
            doubts = default;
            return Unlabelled(sequence, source);
        }

        var likeliest = Read(sequence, path);
        var best = likeliest.Coherence.Faults > 0 ? Reconsider(sequence, lattice, likeliest) : likeliest;
        var isPatent = PatentNumbers.Relabel(best.Text);
        var runs = isPatent ? best.Text.Runs() : best.Runs;
        var spans = new FieldSpan[runs.Length];
        for (var i = 0; i < spans.Length; i++)
        {
            spans[i] = best.Text.SpanOf(runs[i], Certainty(lattice, best, runs[i].First, runs[i].End));
        }

        var reference = RecordBuilder.Build(best.Text, runs, new ShownList<FieldSpan>(spans), source);
        doubts = Doubts.Of(reference, Certainty(lattice, best, 0, path.Length), best.Coherence);
        return reference with { Confidence = doubts.Confidence };
    }

    /// <summary>A less likely reading wins if its fields go together enough better.</summary>
    private Reading Reconsider(TokenSequence sequence, Lattice lattice, Reading likeliest) =>
        Rivals(lattice, likeliest.Path)
            .Select(path => Read(sequence, path))
            .Where(rival => rival.Coherence.Keeps(likeliest.Coherence))
            .Prepend(likeliest)
            .MaxBy(reading => lattice.Score(reading.Path) - (CostOfFault * reading.Coherence.Faults))!;

    private Reading Read(TokenSequence sequence, int[] path)
    {
        var labelled = new LabelledText(sequence.Text, sequence.Pieces, new Field[path.Length]);
        for (var t = 0; t < path.Length; t++)
        {
            labelled.Fields[t] = fields[path[t]];
        }

        FieldTrimmer.Trim(labelled);
        var runs = labelled.Runs();
        return new(path, labelled, runs, new(runs));
    }

    /// <summary>For each field, the best path that has it at a token where the best path of all does not.</summary>
    private IEnumerable<int[]> Rivals(Lattice lattice, int[] best)
    {
        var doubtful = DoubtfulPlaces(lattice, best);
        for (var state = 0; state < lattice.States; state++)
        {
            if (fields[state] == Field.Other || LikeliestOtherPlace(lattice, best, doubtful, state) is not { } place)
            {
                continue;
            }

            var path = new int[best.Length];
            if (lattice.ViterbiThrough(place, state, path))
            {
                yield return path;
            }
        }
    }

    /// <summary>The tokens at which the best path leaves enough probability for a rival.</summary>
    private static int[] DoubtfulPlaces(Lattice lattice, int[] best)
    {
        List<int> places = [];
        for (var t = 0; t < best.Length; t++)
        {
            if (lattice.Marginal(t, best[t]) < 1 - (LeastChanceOfRival / 2))
            {
                places.Add(t);
            }
        }

        return [.. places];
    }

    private static int? LikeliestOtherPlace(Lattice lattice, int[] best, int[] places, int state)
    {
        int? place = null;
        var chance = LeastChanceOfRival;
        foreach (var t in places)
        {
            if (best[t] != state && lattice.Marginal(t, state) > chance)
            {
                (place, chance) = (t, lattice.Marginal(t, state));
            }
        }

        return place;
    }

    /// <summary>
    /// Doubt among some fields changes no value: identifiers are found by their form, and a journal, a book and a
    /// site are all the container.
    /// </summary>
    private static Field Meaning(Field field) =>
        field switch
        {
            Field.BookTitle or Field.Site => Field.Journal,
            Field.Identifier or Field.Url or Field.Note => Field.Other,
            _ => field,
        };

    /// <summary>The lowest probability, over the words of a run, that a word means what the reading says.</summary>
    private double Certainty(Lattice lattice, Reading reading, int first, int end)
    {
        double lowest = 1;
        for (var t = first; t < end; t++)
        {
            // Punctuation changes no value that its neighbours do not.
            if (!reading.Text.IsWord(t) && end - first > 1)
            {
                continue;
            }

            var state = reading.Path[t];
            var ofState = lattice.Marginal(t, state);
            if (ofState < lowest)
            {
                var ofMeaning = ofState < NearlySure ? ProbabilityOf(synonyms[state], lattice, t) : ofState;
                lowest = Math.Min(lowest, ofMeaning);
            }
        }

        return lowest;
    }

    private static double ProbabilityOf(int[] states, Lattice lattice, int position)
    {
        double sum = 0;
        foreach (var state in states)
        {
            sum += lattice.Marginal(position, state);
        }

        return sum;
    }

    private sealed record Reading(int[] Path, LabelledText Text, Run[] Runs, Coherence Coherence);
}
