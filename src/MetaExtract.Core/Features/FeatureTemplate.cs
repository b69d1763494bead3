using System.Globalization;
using System.Text.RegularExpressions;
using MetaExtract.Text;

namespace MetaExtract.Features;

/// <summary>A CRF++ or Wapiti template: which cells of a column file make each feature.</summary>
public sealed partial class FeatureTemplate
{
    private readonly string path;
    private readonly List<CellReading> readings = [];

    /// <param name="lines">Without comments; blank ones are skipped.</param>
    internal FeatureTemplate(IEnumerable<string> lines, string path)
    {
        this.path = path;
        var filled = lines.Index().Where(line => line.Item.Length > 0);
        Lines = [.. filled.Select(line => ParseLine(line.Item, line.Index + 1))];
        if (Lines.Length == 0)
        {
            throw new InputException("InvalidTemplate", "The template has no lines.", new(path));
        }
    }

    internal TemplateLine[] Lines { get; }

    internal IReadOnlyList<CellReading> Readings => readings;

    /// <summary>How many columns the template reads.</summary>
    internal int Width => readings.Count == 0 ? 0 : readings.Max(reading => reading.Column) + 1;

    /// <exception cref="InputException">The file cannot be read, or a line is not valid.</exception>
    public static FeatureTemplate Load(string path) => new(TextFile.ReadLines(path).Select(WithoutComment), path);

    /// <exception cref="InputException">A line is not valid.</exception>
    public static FeatureTemplate Parse(string text) =>
        new(text.ReplaceLineEndings("\n").Split('\n').Select(WithoutComment), "template");

    public override string ToString() => string.Join('\n', Lines.Select(line => line.Source));

    /// <summary>The error for a sequence that has only so many columns.</summary>
    internal InputException MissingColumn(int columns, SourceLocation? data)
    {
        var line = Lines.First(line => line.Macros.Any(macro => readings[macro.Reading].Column >= columns));
        var column = line.Macros.Max(macro => readings[macro.Reading].Column);
        var place = $"Line {line.Number} of {path}, '{line.Source}'";
        var present = columns == 1 ? "column 0" : $"columns 0 to {columns - 1}";
        var cause = $"{place}, reads column {column}, but the data has only {present} to read.";
        return new InputException("MissingColumn", cause, data);
    }

    private static string WithoutComment(string line) => line.Split('#')[0].Trim();

    /// <summary><c>%x[row,column]</c>, or <c>%t[row,column,"expression"]</c>; a row may start with <c>@</c>.</summary>
    [GeneratedRegex(
        """
            \G % (?<command>[xXtTmMn]) \[
            \s* (?<absolute>@)? (?<row>[-+]?[0-9]{1,6}) ,
            \s* (?<column>[0-9]{1,6})
            ( ," (?<expression> (\\.|[^"\\])* ) " )?
            \] (?<after>[^%]*)  # the plain text up to the next macro
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Macro { get; }

    private TemplateLine ParseLine(string text, int number)
    {
        text = char.ToLowerInvariant(text[0]) + text[1..];
        var start = text.Split('%')[0];
        var macros = new List<TemplateMacro>();
        try
        {
            if (text[0] is not ('u' or 'b' or '*'))
            {
                throw new FormatException("A line must start with U, B or *.");
            }

            for (var at = start.Length; at < text.Length; )
            {
                var match = Macro.Match(text, at);
                if (!match.Success)
                {
                    throw new FormatException($"'{text[at..]}' is not a macro such as %x[0,1].");
                }

                macros.Add(ParseMacro(match.Groups));
                at += match.Length;
            }

            var isNumeric = macros.Exists(macro => readings[macro.Reading].IsNumber);
            return isNumeric && text[0] != 'u'
                ? throw new FormatException("%n belongs on a U line.")
                : new(text, number, start, [.. macros], isNumeric);
        }
        catch (FormatException error)
        {
            throw new InputException("InvalidTemplate", error.Message, new(path, number), error);
        }
    }

    private TemplateMacro ParseMacro(GroupCollection parts)
    {
        var command = parts["command"].Value[0];
        if (parts["expression"].Success != "tTmM".Contains(command))
        {
            throw new FormatException("%t and %m take an expression in quotes, and %x and %n take none.");
        }

        var expression = parts["expression"].Success ? parts["expression"].Value : null;
        var reading = new CellReading(command, Number("column"), expression);
        var index = readings.FindIndex(known => known.Identity == reading.Identity);
        if (index < 0)
        {
            index = readings.Count;
            readings.Add(reading);
        }

        return new TemplateMacro(index, Number("row"), parts["absolute"].Success, parts["after"].Value);

        int Number(string name) => int.Parse(parts[name].ValueSpan, CultureInfo.InvariantCulture);
    }
}
