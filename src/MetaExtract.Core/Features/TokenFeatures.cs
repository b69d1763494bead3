using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using MetaExtract.Dictionaries;
using MetaExtract.Languages;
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

    /// <summary>A list that starts with "Vocabulary=2" sees version 2 of the language files. Others see 1.</summary>
    private const string VersionPrefix = "Vocabulary=";

    private const int StopWords = 1 << (int)DictionaryKind.StopWord;
    private const int AllDictionaries = (1 << ((int)DictionaryKind.Collaboration + 1)) - 1;

    private static readonly string[] TraitNames = Enum.GetNames<Trait>();

    [ThreadStatic]
    private static TraitTable? table;

    private readonly Conjunction[] forWords;
    private readonly Conjunction[] forMarks;
    private readonly CueWords cues;

    /// <param name="words">The features of words and numbers, with white space between them.</param>
    /// <param name="marks">Those of punctuation.</param>
    /// <param name="dictionaries">The bits of the dictionaries that they see.</param>
    /// <param name="vocabulary">By default, the language files that ship with the module.</param>
    /// <exception cref="InputException">The features need a later version of the vocabulary.</exception>
    public TokenFeatures(string words, string marks, int dictionaries, Vocabulary? vocabulary = null)
    {
        (Words, Marks, Dictionaries) = (words, marks, dictionaries);
        vocabulary ??= Vocabulary.All;
        var names = Split(words);
        var version = 1;
        if (names is [var first, ..] && first.StartsWith(VersionPrefix, StringComparison.Ordinal))
        {
            version = ParseVersion(first, vocabulary);
            names = names[1..];
        }

        cues = new CueWords(vocabulary, version);
        forWords = Array.ConvertAll(names, Conjunction.Parse);
        forMarks = Array.ConvertAll(Split(marks), Conjunction.Parse);
    }

    public string Words { get; }

    public string Marks { get; }

    public int Dictionaries { get; }

    /// <summary>The most features that one token has.</summary>
    public int MostPerToken => Math.Max(forWords.Length, forMarks.Length);

    private static TraitTable Table => table ??= new();

    /// <summary>The features for a new model, which sees the latest version of the vocabulary.</summary>
    public static TokenFeatures Without(FeatureGroups omitted, Vocabulary? vocabulary = null)
    {
        var stopWords = omitted.HasFlag(FeatureGroups.StopWords) ? 0 : StopWords;
        var otherDictionaries = omitted.HasFlag(FeatureGroups.Dictionaries) ? 0 : AllDictionaries & ~StopWords;
        var version = (vocabulary ?? Vocabulary.All).LatestVersion;
        var opening = version > 1 ? string.Create(CultureInfo.InvariantCulture, $"{VersionPrefix}{version} ") : "";
        var words = opening + WithoutTraits(DefaultsForWords, omitted);
        var marks = WithoutTraits(DefaultsForMarks, omitted);
        return new TokenFeatures(words, marks, stopWords | otherDictionaries, vocabulary);
    }

    public override void Extract(TokenSequence sequence, FeatureRows rows)
    {
        var (traits, tokens) = (Table, sequence.Pieces);
        TokenTraits.Fill(traits, sequence.Text, tokens, cues, Dictionaries);
        for (var t = 0; t < tokens.Length; t++)
        {
            var features = FeaturesOf(tokens[t]);
            WriteKeys(features, traits.Around(t), rows.Binary.Extend(features.Length));
            rows.EndRow();
        }
    }

    public override byte[] NameOf(TokenSequence sequence, int position, FeatureKind kind, int index)
    {
        var name = FeaturesOf(sequence.Pieces[position])[index].Name;
        var values = name.Split('/')
            .Select(ParsePart)
            .Select(part => TokenTraits.Describe(Table, position + part.Offset, part.Trait, sequence.Text));
        return Encoding.UTF8.GetBytes($"{name}={string.Join('/', values)}");
    }

    private static int ParseVersion(string name, Vocabulary vocabulary)
    {
        var version = int.Parse(name.AsSpan(VersionPrefix.Length), CultureInfo.InvariantCulture);
        var cause = $"The model needs version {version} of the language files. Update MetaExtract to open it.";
        return version <= vocabulary.LatestVersion ? version : throw new InputException("NewerFormat", cause);
    }

    /// <summary>Takes the traits of some groups out of each feature, and drops a feature that has none left.</summary>
    private static string WithoutTraits(string names, FeatureGroups omitted)
    {
        var shortened = Split(names).Select(name => string.Join('/', name.Split('/').Where(IsKept)));
        return string.Join(' ', shortened.Where(name => name.Length > 0).Distinct());

        bool IsKept(string part) => (GroupOf(ParsePart(part).Trait) & omitted) == 0;
    }

    /// <summary>It checks no bounds: <see cref="ParsePart"/> keeps every place within the rows around.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void WriteKeys(Conjunction[] features, ReadOnlySpan<ulong> around, Span<ulong> keys)
    {
        ref var traits = ref MemoryMarshal.GetReference(around);
        keys = keys[..features.Length];
        for (var i = 0; i < features.Length; i++)
        {
            ref readonly var feature = ref features[i];
            var key = Mix(feature.Seed ^ Unsafe.Add(ref traits, feature.First));
            key = Mix(key ^ Unsafe.Add(ref traits, feature.Second));
            keys[i] = Mix(key ^ Unsafe.Add(ref traits, feature.Third));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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

    /// <summary>"Class-1" is the class of the token before.</summary>
    private static (Trait Trait, int Offset) ParsePart(string part)
    {
        var sign = part.AsSpan().IndexOfAny('+', '-');
        var offset = sign < 0 ? 0 : int.Parse(part.AsSpan(sign), CultureInfo.InvariantCulture);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Math.Abs(offset), TraitTable.Margin);
        var trait = Array.IndexOf(TraitNames, sign < 0 ? part : part[..sign]);
        return trait >= 0 ? ((Trait)trait, offset) : throw new FormatException($"There is no trait '{part}'.");
    }

    private Conjunction[] FeaturesOf(Token token) => token.Kind == TokenKind.Punctuation ? forMarks : forWords;

    /// <summary>A feature, with the places of its traits in <see cref="TraitTable.Around"/>.</summary>
    private readonly record struct Conjunction(string Name, ulong Seed, int First, int Second, int Third)
    {
        public static Conjunction Parse(string name)
        {
            var parts = name.Split('/');
            return new(name, Fragment.Of(name).Key, Place(0), Place(1), Place(2));

            int Place(int index)
            {
                var (trait, offset) = index < parts.Length ? ParsePart(parts[index]) : (Trait.Bias, 0);
                return TraitTable.IndexOf(trait, offset);
            }
        }
    }
}
