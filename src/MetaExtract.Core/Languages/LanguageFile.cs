using System.Globalization;
using System.Text;

namespace MetaExtract.Languages;

/// <summary>
/// Reads a language file, as docs/maintainers/languages.md describes it. This runs before the first reference is
/// parsed, so it uses no regular expressions, which are slow to start.
/// </summary>
internal static class LanguageFile
{
    private const char NotUtf8 = '\uFFFD';
    private static readonly string[] Keys = Enum.GetNames<WordList>();

    /// <exception cref="InputException">A line is not valid.</exception>
    public static Language Read(string path) => Parse(Encoding.UTF8.GetString(File.ReadAllBytes(path)), path);

    /// <exception cref="InputException">A line is not valid.</exception>
    public static Language Parse(string text, string path)
    {
        var groups = new List<WordGroup>();
        var lines = text.TrimStart('\uFEFF').Split('\n');
        for (var index = 0; index < lines.Length; index++)
        {
            var first = index;
            try
            {
                if (!IsBlankOrComment(lines[index]))
                {
                    groups.Add(ParseGroup(JoinLines(lines, ref index)));
                }
            }
            catch (FormatException error)
            {
                throw new InputException("InvalidLanguageFile", error.Message, new(path, first + 1), error);
            }
        }

        return new Language(Path.GetFileNameWithoutExtension(path), groups);
    }

    private static bool IsBlankOrComment(string line) => line.AsSpan().TrimStart() is [] or ['#', ..];

    private static bool ContinuesList(string line) => line is [' ' or '\t', ..] && !IsBlankOrComment(line);

    /// <summary>A line with the indented lines that follow it. Moves the index to the last of them.</summary>
    private static string JoinLines(string[] lines, ref int index)
    {
        if (ContinuesList(lines[index]))
        {
            throw new FormatException("An indented line continues a list, but there is no list right above it.");
        }

        var joined = lines[index].TrimEnd();
        while (index + 1 < lines.Length && ContinuesList(lines[index + 1]))
        {
            if (joined[^1] is not (',' or ':'))
            {
                throw new FormatException("A list that goes on in the next line needs a comma at the line's end.");
            }

            joined += lines[++index].Trim();
        }

        return joined;
    }

    private static WordGroup ParseGroup(string line)
    {
        if (line.Contains(NotUtf8))
        {
            throw new FormatException("The line is not in UTF-8. Save the file in that encoding.");
        }

        if (line.Split(':', 2) is not [var head, var body])
        {
            throw new FormatException("A list has a key, a colon and its entries, as in 'Volume: vol., volume'.");
        }

        var bracket = head.IndexOf('(');
        var list = ParseKey(bracket < 0 ? head.Trim() : head[..bracket].Trim());
        int? version = bracket < 0 ? null : ParseVersion(head[bracket..].Trim());
        return new WordGroup(list, version, ParseEntries(body, list));
    }

    private static WordList ParseKey(string key)
    {
        var index = Array.IndexOf(Keys, key);
        return index >= 0
            ? (WordList)index
            : throw new FormatException($"There is no key '{key}'. The keys are {string.Join(", ", Keys.Order())}.");
    }

    private static int ParseVersion(string text)
    {
        var digits = text is ['(', .. var inside, ')'] ? inside : "";
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var version) && version > 0
            ? version
            : throw new FormatException($"'{text}' is not a version such as (1).");
    }

    private static string[] ParseEntries(string text, WordList list)
    {
        var entries = text.Split(',', StringSplitOptions.TrimEntries);
        if (Array.IndexOf(entries, "") >= 0)
        {
            throw new FormatException("An entry is empty. Look for a comma too many.");
        }

        if (text.Contains('#') && !TakesNumbers(list))
        {
            throw new FormatException("A comment needs a line of its own.");
        }

        if (list == WordList.Months && entries.Length != MonthNames.InAYear)
        {
            throw new FormatException($"Months needs {MonthNames.InAYear} entries, and has {entries.Length}.");
        }

        return entries;
    }

    /// <summary>In these lists # stands for a number: "page # of #".</summary>
    private static bool TakesNumbers(WordList list) =>
        list is WordList.PageFooters or WordList.CitedOnPageSentences or WordList.BiographyFacts;
}
