using MetaExtract.Dictionaries;
using MetaExtract.Features;
using MetaExtract.Sequences;
using MetaExtract.Text;
using static System.FormattableString;

namespace MetaExtract.Notes;

/// <summary>
/// What the notes model sees of each token: itself, its neighbours, its phrase, and the numbers that come after it.
/// A phrase is the run of tokens up to a comma, a bracket or the like. The model has learnt its signals as plain words,
/// so it reads no word list. After a change here or in <see cref="NoteToken"/>, train it again.
/// </summary>
internal sealed class NoteFeatures
{
    /// <summary>In tokens: how far a year or another number is looked for.</summary>
    private const int Reach = 64;

    /// <summary>So many of a phrase's words in lower case are features of all its tokens.</summary>
    private const int TellingWords = 4;

    /// <summary>In tokens: how much of a phrase makes its shape.</summary>
    private const int PhraseShapeLength = 6;

    /// <summary>In place of the index of a token.</summary>
    private const int None = -1;

    private static readonly NoteToken Edge = new("edge", "edge", "", FollowsSpace: true);

    private readonly NoteToken[] tokens;

    /// <summary>For each token, the index of the nearest year after it. The next three are alike.</summary>
    private readonly int[] nextYears;
    private readonly int[] lastYears;
    private readonly int[] nextNumbers;
    private readonly int[] nextAbbreviations;

    /// <summary>For each token, how many sentences end before it.</summary>
    private readonly int[] sentencesBefore;

    private NoteFeatures(NoteToken[] tokens)
    {
        this.tokens = tokens;
        nextYears = Nearest(step: 1, i => tokens[i].Shape == NoteToken.Year);
        lastYears = Nearest(step: -1, i => tokens[i].Shape == NoteToken.Year);
        nextNumbers = Nearest(step: 1, i => tokens[i].IsNumber);
        nextAbbreviations = Nearest(step: 1, IsLowerCaseAbbreviation);
        sentencesBefore = new int[tokens.Length];
        for (var i = 1; i < tokens.Length; i++)
        {
            sentencesBefore[i] = sentencesBefore[i - 1] + (EndsSentence(i - 1) ? 1 : 0);
        }
    }

    public static TokenSequence Of(string text, Token[] tokens, Lexicon lexicon)
    {
        var note = new NoteFeatures(NoteToken.AllOf(text, tokens, lexicon));
        return WrittenFeatures.Sequence(Array.ConvertAll(note.tokens, token => token.Word), note.Write);
    }

    private void Write(FeatureWriter row)
    {
        var phrases = Phrases();
        var shapes = phrases.ConvertAll(ShapeOf);
        var brackets = 0;
        for (var p = 0; p < phrases.Count; p++)
        {
            var phrase = phrases[p];
            var ofPhrase = OfPhrase(phrase)
                .Append($"phrase={shapes[p]}")
                .Select(name => new FeatureName(name))
                .ToList();
            var (before, after) = (shapes.ElementAtOrDefault(p - 1), shapes.ElementAtOrDefault(p + 1));
            for (var i = phrase.Start.Value; i < phrase.End.Value; i++)
            {
                brackets = Math.Max(0, brackets + BracketStep(tokens[i]));
                AddToken(row, i);
                AddNumbersAround(row, i);
                ofPhrase.ForEach(name => row.Add(name));
                row.Add($"brackets={Math.Min(brackets, 2)} {tokens[i].Shape}");
                if (i == phrase.Start.Value)
                {
                    row.Add($"opens={shapes[p]}");
                    row.Add($"opens before={after}");
                }

                if (i == phrase.End.Value - 1)
                {
                    row.Add($"closes={shapes[p]}");
                    row.Add($"closes before={after}");
                }

                row.Add($"phrase before={before}");
                row.EndRow();
            }
        }
    }

    private static int BracketStep(NoteToken token) =>
        token.Shape switch
        {
            "(" or "[" => 1,
            ")" or "]" => -1,
            _ => 0,
        };

    /// <summary>Each phrase includes the mark that ends it.</summary>
    private List<Range> Phrases()
    {
        List<Range> phrases = [];
        for (int i = 0, start = 0; i < tokens.Length; i++)
        {
            if (EndsPhrase(i) || i == tokens.Length - 1)
            {
                phrases.Add(start..(i + 1));
                start = i + 1;
            }
        }

        return phrases;
    }

    private bool EndsPhrase(int i) =>
        tokens[i].Shape is "," or ";" or ":" or "(" or ")" or "[" or "]" or "?" or NoteToken.Quote
        || (tokens[i].Shape == "." && At(i - 1).Shape is not (NoteToken.Initial or NoteToken.Letter));

    /// <summary>A full stop that is no abbreviation's, before a capital.</summary>
    private bool EndsSentence(int i) =>
        tokens[i].Shape == "." && !At(i - 1).MayBeAbbreviation && At(i + 1).IsCapitalised;

    /// <summary>The shapes of its first tokens, and of its last.</summary>
    private string ShapeOf(Range phrase)
    {
        var shapes = Array.ConvertAll(tokens[phrase], token => token.Shape);
        var isWhole = shapes.Length <= PhraseShapeLength;
        return isWhole ? string.Join(' ', shapes) : $"{shapes[0]} {shapes[1]} … {shapes[^2]} {shapes[^1]}";
    }

    /// <summary>Sentences have more words in lower case than titles do, and other ones: "is", "nicht".</summary>
    private IEnumerable<string> OfPhrase(Range range)
    {
        var phrase = tokens[range];
        var lowerCase = phrase.Count(token => token.IsLowerCase);
        yield return Invariant($"lower case={Rough(lowerCase)} of {Rough(phrase.Length)}");
        yield return $"first word={phrase[0].Word}";
        var stopWords = phrase.Where(token => token.Shape == NoteToken.StopWord).Select(token => token.Word);
        foreach (var word in stopWords.Distinct().OrderByDescending(word => word.Length).Take(TellingWords))
        {
            yield return $"has={word}";
        }
    }

    private void AddToken(FeatureWriter row, int i)
    {
        var (earlier, previous, token, next, later) = (At(i - 2), At(i - 1), At(i), At(i + 1), At(i + 2));
        var ahead = $"{token.Shape} {next.Shape} {later.Shape}";
        row.Add($"word={token.Word}");
        row.Add($"word-2={earlier.Word}");
        row.Add($"word-1={previous.Word}");
        row.Add($"word+1={next.Word}");
        row.Add($"word+2={later.Word}");
        row.Add($"words before={earlier.Word} {previous.Word} {token.Shape}");
        row.Add($"words after={token.Shape} {next.Word} {later.Word}");
        row.Add($"pair before={previous.Word} {token.Word}");
        row.Add($"pair after={token.Word} {next.Word}");
        row.Add($"ending={token.Shape} {token.Word[^Math.Min(2, token.Word.Length)..]}");
        row.Add($"spaces={token.FollowsSpace} {token.Shape} {next.FollowsSpace}");
        row.Add($"before={earlier.Shape} {previous.Shape} {token.Shape}");
        row.Add($"around={previous.Shape} {token.Shape} {next.Shape}");
        row.Add($"ahead={ahead}");
        row.Add($"far ahead={ahead} {At(i + 3).Shape} {At(i + 4).Shape}");
        row.Add($"listed={token.Shape} {token.Listed}");
        row.Add($"listed-1={previous.Listed} {token.Shape}");
        row.Add($"listed+1={token.Shape} {next.Shape} {next.Listed}");
        row.Add($"listed+2={ahead} {later.Listed}");
    }

    /// <summary>A full citation has a year ahead. A short one has "note 4", "S. 12" or "op. cit.".</summary>
    private void AddNumbersAround(FeatureWriter row, int i)
    {
        var kind = tokens[i].IsCapitalised ? NoteToken.Capitalised : tokens[i].Shape;
        var number = nextNumbers[i];
        row.Add($"year ahead={kind} {Way(i, nextYears[i])}");
        row.Add($"year behind={kind} {Way(i, lastYears[i])}");
        row.Add($"number ahead={(number == None ? "" : $"{WordBefore(number)} {tokens[number].Shape}")}");
        row.Add($"abbreviation ahead={At(nextAbbreviations[i]).Word}");
    }

    private bool IsLowerCaseAbbreviation(int i) =>
        tokens[i] is { IsLowerCase: true, MayBeAbbreviation: true } && At(i + 1).Shape == ".";

    /// <summary>For each token, the nearest one on one side that fits. The search ends at a semicolon.</summary>
    private int[] Nearest(int step, Func<int, bool> fits)
    {
        var nearest = new int[tokens.Length];
        var found = None;
        for (var i = step > 0 ? tokens.Length - 1 : 0; i >= 0 && i < tokens.Length; i -= step)
        {
            nearest[i] = found != None && Math.Abs(found - i) <= Reach ? found : None;
            found =
                tokens[i].Shape == ";" ? None
                : fits(i) ? i
                : found;
        }

        return nearest;
    }

    /// <summary>Roughly how many tokens, and how many ends of sentences, lie between two tokens.</summary>
    private string Way(int from, int to)
    {
        if (to == None)
        {
            return "none";
        }

        var sentences = sentencesBefore[Math.Max(from, to)] - sentencesBefore[Math.Min(from, to) + 1];
        return $"{Rough(Math.Abs(to - from))} {Math.Min(sentences, 2)}";
    }

    private string WordBefore(int i) => At(i - 1).Shape == "." ? At(i - 2).Word : At(i - 1).Word;

    /// <summary>0, 1, 2 for 2 and 3, 3 for 4 to 7, and so on.</summary>
    private static int Rough(int count) => count == 0 ? 0 : 1 + int.Log2(count);

    private NoteToken At(int i) => i >= 0 && i < tokens.Length ? tokens[i] : Edge;
}
