using System.Globalization;
using MetaExtract.Dictionaries;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>A word, number or sign of a header, with its place and what the dictionaries say of it.</summary>
internal sealed class HeaderToken
{
    public HeaderToken(string text, int lineIndex, Token token)
    {
        Text = text;
        LineIndex = lineIndex;
        Token = token;
        Folded = Folding.Fold(text);
        Shape = HeaderTokenShapes.Of(this);
        Class = WordClasses.Of(this);
    }

    public string Text { get; }

    /// <summary>The place of its line among those that were split together.</summary>
    public int LineIndex { get; }

    /// <summary>Its offsets are in its own line.</summary>
    public Token Token { get; }

    /// <summary>In lower case and without accents.</summary>
    public string Folded { get; }

    /// <summary>See <see cref="HeaderTokenShapes"/>.</summary>
    public string Shape { get; }

    public WordClass Class { get; }

    /// <summary>It is a superscript.</summary>
    public bool IsRaised { get; init; }

    public bool StartsLine { get; init; }

    public bool FollowsSpace { get; init; }

    /// <summary>Set once all the tokens are known, since an entry of a dictionary may span several.</summary>
    public DictionaryMatch Match { get; set; }

    public bool IsLetters => Token.Kind is TokenKind.Word or TokenKind.Ideographs;

    public bool IsIdeographs => Token.Kind == TokenKind.Ideographs;

    public bool IsNumber => Token.Kind == TokenKind.Number;

    public bool IsPunctuation => Token.Kind == TokenKind.Punctuation;

    public bool IsCapitalised => Token.Kind == TokenKind.Word && char.IsUpper(Text[0]);

    public bool IsLowerCase => Token.Kind == TokenKind.Word && char.IsLower(Text[0]);

    public bool HasLowerCase => Text.Any(char.IsLower);

    public bool IsInitial => Shape == HeaderTokenShapes.Initial;

    /// <summary>It may be the year in which the paper itself was published, unlike that of "LNCS 1523".</summary>
    public bool IsYear => IsNumber && Years.IsRecent(Folded);

    public bool IsFootnoteSign =>
        Text is "*" or "∗" or "⁎" or "⋆" or "†" or "‡" or "§" or "¶" or "‖" or "#" or "☯" or "✉" or "¤" or "☆";

    public bool IsGivenName => Match.Has(DictionaryKind.GivenName);

    public bool IsKnownName => IsCapitalised && (IsGivenName || Match.Has(DictionaryKind.FamilyName));

    /// <summary>A word such as "University" or "Department".</summary>
    public bool NamesInstitute => Class is WordClass.Institution or WordClass.Department;

    /// <summary>Its value, if it is a whole number.</summary>
    public int? Number =>
        int.TryParse(Text, NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : null;

    /// <summary>Whether it is one of the words, which are in lower case and without accents.</summary>
    public bool IsOneOf(string[] words) => words.Contains(Folded);
}
