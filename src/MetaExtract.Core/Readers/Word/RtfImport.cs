using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using MetaExtract.Text;

namespace MetaExtract.Readers.Word;

/// <summary>Turns RTF inside a Word file into paragraphs. Its footnotes follow its text, as paragraphs too.</summary>
internal sealed partial class RtfImport
{
    /// <summary>Groups that are not part of the text. So is each that starts with <c>\*</c>.</summary>
    private static readonly HashSet<string> UnseenGroups =
    [
        .. "colortbl stylesheet info listtable pict object nonshppict fldinst xe tc".Split(' '),
        .. "header headerf headerl headerr footer footerf footerl footerr".Split(' '),
    ];

    private readonly string path;
    private readonly RtfFonts fonts = new();
    private readonly ParagraphBuilder body;
    private readonly ParagraphBuilder cell;
    private readonly ParagraphBuilder notes;
    private readonly List<List<XElement>> row = [];
    private readonly Stack<RtfGroup> outerGroups = new();

    /// <summary>Text that is not yet decoded, since one character may take two bytes.</summary>
    private readonly List<byte> pending = [];
    private RtfGroup group = new() { SubstituteLength = 1 };
    private int substitutesLeft;
    private int defaultFont;

    private RtfImport(string path)
    {
        this.path = path;
        body = new(path);
        cell = new(path);
        notes = new(path);
    }

    private ParagraphBuilder Paragraphs =>
        group switch
        {
            { IsNote: true } => notes,
            { IsInTable: true } => cell,
            _ => body,
        };

    /// <param name="rtf">With one character for each byte.</param>
    public static List<XElement> Blocks(string rtf, string path, CancellationToken cancel)
    {
        var import = new RtfImport(path);
        for (var at = 0; at < rtf.Length && Piece().Match(rtf, at) is { Success: true } piece; )
        {
            cancel.ThrowIfCancellationRequested();
            var word = piece.Groups["word"].Value;
            var number = Number(piece.Groups["number"]);
            import.Read(piece.Value, word, number);

            // "\bin12" is followed by 12 bytes of a picture.
            at = piece.Index + piece.Length + (word == "bin" ? Math.Max(0, number ?? 0) : 0);
        }

        import.Flush();
        List<XElement> unfinishedRow = [.. import.row.SelectMany(cell => cell), .. import.cell.Take()];
        return [.. import.body.Take(), .. unfinishedRow, .. import.notes.Take()];
    }

    private static int? Number(Group digits) =>
        digits.Success ? int.Parse(digits.Value, CultureInfo.InvariantCulture) : null;

    private static string? CharacterNamed(string word) =>
        word switch
        {
            "tab" or "enspace" or "emspace" or "qmspace" or "~" => " ",
            "_" => "-",
            "endash" => "–",
            "emdash" => "—",
            "lquote" => "‘",
            "rquote" => "’",
            "ldblquote" => "“",
            "rdblquote" => "”",
            "bullet" => "•",
            "\\" or "{" or "}" => word,
            _ => null,
        };

    [GeneratedRegex(
        """
              \\(?<word>[a-zA-Z]+)(?<number>-?[0-9]{1,9})?[ ]?  # a control word
            | \\'[0-9a-fA-F]{2}                                 # a byte
            | \\(?<word>[^a-zA-Z])                              # a control symbol
            | [{}]
            | [^\\{}\r\n\0]+                                    # text
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Piece();

    private void Read(string piece, string word, int? number)
    {
        if (word.Length == 0 && piece is not ("{" or "}"))
        {
            ReadText(piece[0] == '\\' ? Convert.FromHexString(piece[2..]) : Encoding.Latin1.GetBytes(piece));
            return;
        }

        Flush();
        substitutesLeft = 0;
        switch (piece)
        {
            case "{" when outerGroups.Count == Limits.NestingDepth:
                throw LimitErrors.Nesting(new(path));
            case "{":
                outerGroups.Push(group);
                break;
            case "}":
                group = outerGroups.TryPop(out var outer) ? outer : group;
                break;
            // Some programs mark a footnote as a group that may be skipped.
            case var _ when word == "footnote" && outerGroups.TryPeek(out var text) && !text.IsUnseen:
                notes.EndParagraph();
                group = group with { IsNote = true, IsUnseen = false };
                break;
            case var _ when !group.IsUnseen:
                Obey(word, number);
                break;
        }
    }

    /// <summary>After a Unicode character comes a substitute for older programs, as in <c>\u345?</c>.</summary>
    private void ReadText(byte[] bytes)
    {
        var skipped = Math.Clamp(substitutesLeft, 0, bytes.Length);
        substitutesLeft -= skipped;
        if (!group.IsUnseen)
        {
            pending.AddRange(bytes.AsSpan(skipped));
        }
    }

    private void Obey(string word, int? number)
    {
        switch (word)
        {
            case "par" or "sect" or "page" or "nestcell" or "\r" or "\n":
                Paragraphs.EndParagraph();
                break;
            case "line":
                Paragraphs.BreakLine();
                break;
            case "cell":
                row.Add(cell.Take());
                break;
            case "row":
                body.AddRow(row);
                row.Clear();
                break;
            case "u" when number is { } code:
                var typed = ((char)code).ToString();
                Write(fonts.IsSymbol(group.Font) ? SymbolFont.Decode(typed) : typed);
                substitutesLeft = group.SubstituteLength;
                break;
            case "ansicpg" when Encodings.Find(FormattableString.Invariant($"{number}")) is { } codePage:
                fonts.CodePage = codePage;
                break;
            case "fcharset":
                fonts.SetCharacterSet(group.Font, number ?? 0);
                break;
            case "deff":
                group.Font = defaultFont = number ?? 0;
                break;
            case var _ when CharacterNamed(word) is { } character:
                Write(character);
                break;
            default:
                group = Changed(word, number);
                break;
        }
    }

    /// <summary>A switch such as <c>\b</c> is turned off by <c>\b0</c>.</summary>
    private RtfGroup Changed(string word, int? number) =>
        word switch
        {
            _ when word == "*" || UnseenGroups.Contains(word) => group with { IsUnseen = true },
            "fonttbl" => group with { IsFontTable = true },
            "pard" => group with { IsInTable = false },
            "intbl" => group with { IsInTable = true },
            "uc" => group with { SubstituteLength = number ?? 1 },
            "f" => group with { Font = number ?? 0 },
            "plain" => group with { Style = default, Font = defaultFont, IsHidden = false },
            "v" or "deleted" => group with { IsHidden = number != 0 },
            "b" => group with { Style = group.Style with { IsBold = number != 0 } },
            "i" => group with { Style = group.Style with { IsItalic = number != 0 } },
            "fs" => group with { Style = group.Style with { HalfPoints = number } },
            "super" or "sub" or "nosupersub" => group with { Style = group.Style with { IsRaised = word == "super" } },
            _ => group,
        };

    private void Flush()
    {
        if (pending.Count > 0)
        {
            Write(fonts.Decode(group.Font, [.. pending]));
            pending.Clear();
        }
    }

    private void Write(string text)
    {
        if (group.IsFontTable)
        {
            fonts.SetName(group.Font, text);
        }
        else if (!group.IsHidden)
        {
            Paragraphs.Write(text, group.Style);
        }
    }

    /// <summary>The settings that last until the closing brace.</summary>
    private struct RtfGroup
    {
        public ImportedStyle Style;
        public int Font;
        public int SubstituteLength;
        public bool IsUnseen;
        public bool IsHidden;
        public bool IsFontTable;
        public bool IsNote;
        public bool IsInTable;
    }
}
