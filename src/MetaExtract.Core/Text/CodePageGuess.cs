using System.Buffers;
using System.Text;
using UtfUnknown;

namespace MetaExtract.Text;

/// <summary>
/// Guesses the code page of text that is not UTF-8. A statistical detector does well on other scripts, but not on the
/// odd accent in a list of names; there the Latin code page wins under which the words look most like words of some
/// language.
/// </summary>
internal sealed class CodePageGuess(Encoding? declared)
{
    private const int SampleSize = 32 * 1024;

    /// <summary>Text is in another script if more than one in so many of its bytes beyond ASCII end a run.</summary>
    private const int BytesPerRun = 6;

    /// <summary>No more than so many of a word's accented letters are compared with the alphabets.</summary>
    private const int MostAccents = 9;

    // What each sign of a wrong code page adds to a text's oddness.
    private const int IcelandicWord = 1,
        RareSign = 2,
        WordOfNoLanguage = 3,
        MisplacedLetter = 3,
        SignInsideWord = 4;

    private const string Punctuation = "\u00A0\u00AD–—‘’‚“”„«»…•·§©®°±×€£¿¡™µºª";

    /// <summary>
    /// Western Windows, then Central European, Turkish, Baltic, the old Macintosh and DOS. The earlier wins a tie.
    /// </summary>
    private static readonly int[] LatinPages = [1252, 1250, 1254, 1257, 10000, 850];

    /// <summary>The letters beyond ASCII of French, German, Spanish, Portuguese and so on.</summary>
    private static readonly string[] Alphabets =
    [
        "àâæçéèêëîïôœùûü",
        "äöüßé",
        "áéíñóúü",
        "áâãàçéêíóôõúü",
        "àèéìòù",
        "àçèéíïòóúü",
        "æøåé",
        "åäöé",
        "äöõüšž",
        "áčďéěíňóřšťúůýž",
        "áäčďéíľňóôšťúýž",
        "ąćęłńóśźż",
        "áéíóöőúüű",
        "čćđšž",
        "ăâîşţ",
        "âçğıİîöşü",
        "ąčęėįšųūž",
        "āčēģīķļņšūž",
    ];

    private const string Icelandic = "áæðéíóöúýþ";

    private readonly ArrayBufferWriter<byte> sample = new();
    private Encoding? best;

    /// <summary>Adds the words of a line that are not ASCII to the evidence.</summary>
    public void Observe(ReadOnlySpan<byte> line)
    {
        foreach (var word in line.Split((byte)' '))
        {
            if (sample.WrittenCount < SampleSize && !Ascii.IsValid(line[word]))
            {
                sample.Write(line[word]);
                sample.Write(" "u8);
                best = null;
            }
        }
    }

    public Encoding Best() => best ??= declared ?? Guess(sample.WrittenSpan.ToArray());

    private static Encoding Guess(byte[] bytes) =>
        (IsOtherScript(bytes) ? Detect(bytes) : null)
        ?? LatinPages.Select(Encodings.CodePage).MinBy(page => Oddness(page.GetString(bytes)))!;

    /// <summary>Accents come alone or in pairs; Cyrillic, Greek and East Asian text comes in runs.</summary>
    private static bool IsOtherScript(byte[] bytes)
    {
        var inRuns = Enumerable
            .Range(2, Math.Max(0, bytes.Length - 2))
            .Count(at => (bytes[at] & bytes[at - 1] & bytes[at - 2]) >= 0x80 && bytes[at] != bytes[at - 1]);
        return inRuns * BytesPerRun > bytes.Count(b => b >= 0x80);
    }

    /// <summary>
    /// The detector needs more than a few words. In no other encoding than Windows-1251 do the bytes give capitalised
    /// Cyrillic words.
    /// </summary>
    private static bool IsCyrillic(byte[] bytes)
    {
        const int ShortestWord = 3;
        const double WellFormedShare = 0.9;
        var text = Encodings.CodePage(1251).GetString(bytes);
        var letters = string.Concat(text.Select(c => char.IsAscii(c) || "«»–—№".Contains(c) ? ' ' : c));
        var words = letters.Split(' ').Where(word => word.Length >= ShortestWord).ToList();
        var wellFormed = words.Count(word => char.IsLetter(word[0]) && word[1..].All(char.IsLower));
        return words.Exists(word => char.IsUpper(word[0])) && wellFormed >= WellFormedShare * words.Count;
    }

    private static Encoding? Detect(byte[] bytes)
    {
        if (IsCyrillic(bytes))
        {
            return Encodings.CodePage(1251);
        }

        var name = CharsetDetector.DetectFromBytes(bytes).Detected?.EncodingName;
        var found = name is null ? null : Encodings.Find(name);
        return found is UTF8Encoding ? null : found;
    }

    private static int Oddness(string text)
    {
        var oddness = 0;
        var accents = "";
        for (var at = 0; at < text.Length; at++)
        {
            var (before, c, after) = (at > 0 ? text[at - 1] : ' ', text[at], at + 1 < text.Length ? text[at + 1] : ' ');
            if (!char.IsLetter(c) || Punctuation.Contains(c))
            {
                oddness += OddnessOfWord(accents) + OddnessOfSign(before, c, after);
                accents = "";
            }
            else if (!char.IsAscii(c))
            {
                var small = c == 'İ' ? c : char.ToLowerInvariant(c);
                accents = accents.Length < MostAccents ? accents + small : accents;
                oddness += IsMisplaced(before, c, after) ? MisplacedLetter : 0;
            }
        }

        return oddness;
    }

    /// <summary>A word's accented letters should all belong to one language.</summary>
    private static int OddnessOfWord(string accents) =>
        Alphabets.Any(alphabet => accents.All(alphabet.Contains)) ? 0
        : accents.All(Icelandic.Contains) ? IcelandicWord
        : WordOfNoLanguage;

    private static int OddnessOfSign(char before, char sign, char after)
    {
        var joinsWords = sign is '’' or '–' or '—' or '\u00A0' or '\u00AD';
        var isInsideWord = char.IsLetter(before) && char.IsLetter(after) && !joinsWords;
        return char.IsAscii(sign) ? 0
            : isInsideWord ? SignInsideWord
            : Punctuation.Contains(sign) ? 0
            : RareSign;
    }

    /// <summary>An accented capital within a word, as in "MÜller", or an accented letter after a digit.</summary>
    private static bool IsMisplaced(char before, char letter, char after)
    {
        var isAmongSmallLetters = char.IsLetter(before) && (char.IsLower(before) || char.IsLower(after));
        return (char.IsUpper(letter) && isAmongSmallLetters) || char.IsDigit(before);
    }
}
