using System.Text;
using System.Text.RegularExpressions;

namespace MetaExtract.Formats.BibTeX;

/// <summary>
/// Gives the <c>@preamble</c> definitions that one file needs, each once. LaTeX's default font lacks some letters and
/// signs, such as ę, ð and «, so they are borrowed from another font or drawn. A document that has them keeps its own.
/// </summary>
internal sealed partial class LatexPreamble
{
    private const string MissingLetters = "dh DH th TH dj DJ ng NG";
    private const string MissingQuotes = "guilsinglleft guilsinglright quotesinglbase quotedblbase";

    /// <summary>Prints the named accent on an invisible â, set back over the last letter.</summary>
    private const string OverLastLetter = @"[1]{\llap{\makebox[.5em]{\csname#1\endcsname{\kern0pt\vphantom{\^a}}}}}";

    /// <summary>pdflatex knows the accented letters of Unicode up to this one.</summary>
    private const char LastKnownLetter = 'ž';

    private static readonly Dictionary<string, string> Defaults = new(
        $"{MissingLetters} {MissingQuotes}".Split(' ').Select(name => KeyValuePair.Create(name, Borrow(name)))
    )
    {
        // biber turns the first spelling into « and LaTeX turns that into the second.
        ["guillemotleft"] = Borrow("guillemotleft") + Borrow("guillemetleft"),
        ["guillemotright"] = Borrow("guillemotright") + Borrow("guillemetright"),
        ["k"] = Provide("k", @"{\UseTextAccent{T1}{\k}}"),
        ["h"] = Provide("h", @"[1]{\shortstack{\tiny?\\[-2.5pt]#1}}"),
        ["addaccent"] = Provide("addaccent", OverLastLetter),
        ["texthorn"] = Provide("texthorn", @"{\kern-.15em\raisebox{-.3ex}{'}}"),
    };

    private readonly HashSet<string> seen = [];
    private readonly HashSet<string> written = [];

    /// <summary>The definitions that the value of a field needs, and that no earlier value did.</summary>
    public List<string> NewDefinitions(string latex)
    {
        List<string> definitions = [];
        foreach (var place in CommandInUse().EnumerateMatches(latex))
        {
            var use = latex.Substring(place.Index, place.Length);
            if (seen.Add(use))
            {
                definitions.AddRange(DefinitionsFor(use).Where(written.Add));
            }
        }

        return definitions;
    }

    private static IEnumerable<string> DefinitionsFor(string use)
    {
        var commands = Command().Matches(use).Select(command => Defaults.GetValueOrDefault(command.Value));
        var letters = AccentedLetter().Matches(use).Select(ForBiber);
        return commands.Concat(letters).OfType<string>();
    }

    private static string Provide(string name, string body) => $@"\ProvideTextCommandDefault{{\{name}}}{body}";

    private static string Borrow(string name) => Provide(name, $@"{{\UseTextSymbol{{T1}}{{\{name}}}}}");

    /// <summary>biber turns <c>\d a</c> into ạ, so pdflatex is told what the UTF-8 bytes of that letter mean.</summary>
    private static string? ForBiber(Match accented)
    {
        var accent = accented.Groups["accent"].Value.TrimEnd();
        var mark = LatexSymbols.Accents.FirstOrDefault(known => known.Value == accent).Key;
        if ($"{accented.Groups["letter"]}{mark}".Normalize() is not [> LastKnownLetter] letter)
        {
            return null;
        }

        var bytes = string.Concat(Encoding.UTF8.GetBytes(letter).Select(value => $"^^{value:x2}"));
        return $@"\expandafter\providecommand\csname u8:\detokenize{{{bytes}}}\endcsname{{{accented.Value}}}";
    }

    /// <summary>A command, with as much of what follows as its definitions depend on.</summary>
    [GeneratedRegex("""\\(?:addaccent\{[A-Za-z]+|[A-Za-z]+(?: [A-Za-z])?|[`'^~=."][A-Za-z])""")]
    private static partial Regex CommandInUse();

    /// <summary>The name of a command, also where <c>\addaccent</c> calls it.</summary>
    [GeneratedRegex(@"(?<=\\|\\addaccent\{)[A-Za-z]+")]
    private static partial Regex Command();

    [GeneratedRegex("""(?<accent>\\(?:[`'^~=."]|[A-Za-z]+ ))(?<letter>[A-Za-z])""")]
    private static partial Regex AccentedLetter();
}
