using System.Globalization;
using System.Text;
using MetaExtract.Dictionaries;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.Features;

/// <summary>
/// The built-in features: each joins up to three traits of a token or its neighbours, written <c>Shape/Class-1</c>.
/// A model keeps its own lists, so the defaults here can change without harm to saved models.
/// </summary>
internal sealed class TokenFeatures : FeatureExtractor
{
    private const string DefaultsForWords = """
        Word/Class Shape/Class-1 Shape/Class+1 Prefix Suffix LastWord NextWord Word-1/Word Word/Word+1
        Class-1/Class/Class+1 Class/Left Class/Right Entry/Class Span Span+1/Entry+1/Class+1
        PhraseStart PhraseEnd Phrase Frame Position/Class Enclosure/Sentence Behind/Class Ahead/Class ToNumber
        Venue Imprint Cue LastCue NextCue
        """;

    private const string DefaultsForMarks = """
        Shape/Class-1/Class+1 Shape/Shape-1 Shape/Shape+1 Class/LastWord Class/NextWord Class/PhraseStart
        Class/Left Class/Right Class/Span Class/Span+1/Entry+1 Class/Phrase Class/Phrase+1 Class/Frame+1
        Class/Position Class/Enclosure/Sentence Class/Behind Class/Ahead Class/ToNumber Class/Venue Class/Imprint
        Class/Cue/Cue+1 Class/Behind/Ahead
        """;

    [ThreadStatic]
    private static TokenTraits? traits;

    private readonly Conjunction[] forWords,
        forMarks;

    /// <param name="words">The features of words and numbers, with white space between them.</param>
    /// <param name="marks">Those of punctuation.</param>
    /// <param name="dictionaries">The bits of the dictionaries that they see.</param>
    public TokenFeatures(string words, string marks, int dictionaries)
    {
        (Words, Marks, Dictionaries) = (words, marks, dictionaries);
        (forWords, forMarks) = (
            Array.ConvertAll(Split(words), Conjunction.Parse),
            Array.ConvertAll(Split(marks), Conjunction.Parse)
        );
    }

    public string Words { get; }

    public string Marks { get; }

    public int Dictionaries { get; }

    public static TokenFeatures Without(FeatureGroups omitted)
    {
        const int StopWords = 1 << (int)DictionaryKind.StopWord,
            All = (1 << ((int)DictionaryKind.Collaboration + 1)) - 1;
        var dictionaries =
            (omitted.HasFlag(FeatureGroups.Dictionaries) ? 0 : All & ~StopWords)
            | (omitted.HasFlag(FeatureGroups.StopWords) ? 0 : StopWords);
        return new TokenFeatures(Keep(DefaultsForWords), Keep(DefaultsForMarks), dictionaries);

        string Keep(string names) =>
            string.Join(
                ' ',
                Split(names)
                    .Select(name =>
                        string.Join('/', name.Split('/').Where(part => (GroupOf(ParsePart(part).Trait) & omitted) == 0))
                    )
                    .Where(name => name.Length > 0)
                    .Distinct()
            );
    }

    public override void Extract(TokenSequence sequence, FeatureRows rows)
    {
        var (read, tokens) = (traits ??= new(), sequence.Pieces);
        read.Read(sequence.Text, tokens, DictionaryStore.Lexicon, Dictionaries);
        for (var t = 0; t < tokens.Length; t++)
        {
            var features = FeaturesOf(tokens[t]);
            var around = read.Around(t);
            var keys = rows.Binary.Extend(features.Length);
            for (var i = 0; i < keys.Length; i++)
            {
                ref readonly var feature = ref features[i];
                keys[i] = Mix(
                    Mix(Mix(feature.Seed ^ around[feature.First]) ^ around[feature.Second]) ^ around[feature.Third]
                );
            }

            rows.EndRow();
        }
    }

    public override byte[] NameOf(TokenSequence sequence, int position, FeatureKind kind, int index)
    {
        var name = FeaturesOf(sequence.Pieces[position])[index].Name;
        var values = name.Split('/')
            .Select(ParsePart)
            .Select(part =>
                traits?.Describe(
                    part.Trait,
                    traits.Around(position)[TokenTraits.IndexOf(part.Trait, part.Offset)],
                    sequence.Text
                )
            );
        return Encoding.UTF8.GetBytes($"{name}={string.Join('/', values)}");
    }

    private static ulong Mix(ulong value)
    {
        value *= 0xD6E8FEB86659FD93;
        return value ^ (value >> 32);
    }

    private static string[] Split(string names) =>
        names.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static FeatureGroups GroupOf(Trait trait) =>
        trait switch
        {
            Trait.Prefix or Trait.Suffix => FeatureGroups.Affixes,
            >= Trait.Class and <= Trait.Right => FeatureGroups.CharacterClasses,
            Trait.Phrase or Trait.Frame => FeatureGroups.CharacterClasses | FeatureGroups.Structure,
            Trait.Venue or Trait.Imprint => FeatureGroups.Dictionaries,
            Trait.PhraseStart or Trait.PhraseEnd or >= Trait.Position => FeatureGroups.Structure,
            _ => FeatureGroups.None,
        };

    private static (Trait Trait, int Offset) ParsePart(string part)
    {
        var sign = part.AsSpan().IndexOfAny('+', '-');
        var offset = sign < 0 ? 0 : int.Parse(part.AsSpan(sign), CultureInfo.InvariantCulture);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Math.Abs(offset), TokenTraits.Margin);
        return (Enum.Parse<Trait>(sign < 0 ? part : part[..sign]), offset);
    }

    private Conjunction[] FeaturesOf(Token token) => token.Kind == TokenKind.Punctuation ? forMarks : forWords;

    /// <summary>A feature, with the places of its traits in <see cref="TokenTraits.Around"/>.</summary>
    private readonly record struct Conjunction(string Name, ulong Seed, int First, int Second, int Third)
    {
        public static Conjunction Parse(string name)
        {
            var parts = name.Split('/');
            return new(name, Fragment.Of(name).Key, Place(0), Place(1), Place(2));

            int Place(int index)
            {
                var (trait, offset) = index < parts.Length ? ParsePart(parts[index]) : (Trait.Bias, 0);
                return TokenTraits.IndexOf(trait, offset);
            }
        }
    }
}
