using MetaExtract.Dictionaries;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>What a line looks like, in one word. The saved line model knows these words.</summary>
internal static class HeaderLineKinds
{
    public const string Mail = "mail";
    public const string Prose = "prose";
    public const string Institution = "institution";

    /// <summary>It has no word of two letters.</summary>
    public const string Signs = "signs";
    public const string Names = "names";

    /// <summary>At most half of its words have a capital.</summary>
    public const string Lower = "lower";

    /// <summary>Most of its words have a capital, and few are known names.</summary>
    public const string Capitals = "capitals";
}

/// <summary>
/// What can be told from one line alone. The line model's features are made from it, so a change here needs a newly
/// trained model.
/// </summary>
internal sealed class LineProfile
{
    /// <summary>In points. Readers measure one font a little differently from line to line.</summary>
    private const double SizeTolerance = 0.3;

    private const int NarrowestProse = 30;
    private const int NarrowestProseOfIdeographs = 45;

    public LineProfile(Line line, Lexicon lexicon)
    {
        Line = line;
        Tokens = HeaderTokenizer.Split([line], lexicon);
        Words = Array.FindAll(Tokens, token => token.IsLetters && token.Text.Length > 1);
        (Heading, IsOnlyHeading) = FindHeading(HeaderHeadings.All);
        (ModelHeading, IsOnlyModelHeading) = FindHeading(HeaderHeadings.InModel);
        Classes = [.. Tokens.Select(token => token.Class).Where(kind => kind != WordClass.None).Distinct()];
        Width = line.Text.Sum(WidthOf);
        IsProse =
            (Width >= NarrowestProse && Most(word => word.IsLowerCase))
            || (Width >= NarrowestProseOfIdeographs && Most(word => word.IsIdeographs));
        Kind = FindKind();
    }

    public Line Line { get; }

    /// <summary>Words, numbers and signs. There is at least one.</summary>
    public HeaderToken[] Tokens { get; }

    /// <summary>The tokens of two letters or more.</summary>
    public HeaderToken[] Words { get; }

    public Heading Heading { get; }

    public bool IsOnlyHeading { get; }

    /// <summary>The heading as the features see it: none, if it was added after the line model was trained.</summary>
    public Heading ModelHeading { get; }

    public bool IsOnlyModelHeading { get; }

    /// <summary>The classes of its words, each once.</summary>
    public WordClass[] Classes { get; }

    /// <summary>In characters, without spaces, since readers differ in those. An ideograph counts for two.</summary>
    public int Width { get; }

    public bool IsProse { get; }

    /// <summary>One of <see cref="HeaderLineKinds"/>.</summary>
    public string Kind { get; }

    /// <summary>The shape of the last token, which for a sign is the sign itself.</summary>
    public string Ending => Tokens[^1].Shape;

    public bool NamesInstitute => Has(WordClass.Institution) || Has(WordClass.Department);

    public bool MayBeNames => Kind is HeaderLineKinds.Names or HeaderLineKinds.Capitals;

    public bool Has(WordClass kind) => Classes.Contains(kind);

    public bool SameSize(LineProfile other) => Math.Abs(Line.FontSize - other.Line.FontSize) < SizeTolerance;

    public bool SameStyle(LineProfile other) => Line.Bold == other.Line.Bold && Line.Italic == other.Line.Italic;

    /// <summary>The share of the words that pass a test, in quarters and rounded up: 0 to 4.</summary>
    public int Quarters(Func<HeaderToken, bool> test) =>
        Words.Length == 0 ? 0 : ((4 * Words.Count(test)) + Words.Length - 1) / Words.Length;

    private static int WidthOf(char character) =>
        Characters.IsSpace(character) ? 0
        : Characters.IsIdeograph(character) ? 2
        : 1;

    private (Heading Kind, bool IsWholeLine) FindHeading(HeaderHeadings headings)
    {
        var (kind, after) = headings.Leading(Line.Text);
        return (kind, kind != Heading.None && !after.Any(char.IsLetterOrDigit));
    }

    private bool Most(Func<HeaderToken, bool> test) => Quarters(test) > 2;

    private string FindKind() =>
        Line.Text.Contains('@') ? HeaderLineKinds.Mail
        : IsProse ? HeaderLineKinds.Prose
        : NamesInstitute ? HeaderLineKinds.Institution
        : Words.Length == 0 ? HeaderLineKinds.Signs
        : Words.All(word => word.Shape == HeaderTokenShapes.ShortIdeographs) ? HeaderLineKinds.Names
        : !Most(word => word.IsCapitalised) ? HeaderLineKinds.Lower
        : Quarters(word => word.IsKnownName) > 1 || Tokens.Any(token => token.IsInitial) ? HeaderLineKinds.Names
        : HeaderLineKinds.Capitals;
}
